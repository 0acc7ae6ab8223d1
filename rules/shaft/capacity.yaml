format: 1
title: {en: Capacities, ja: 耐力と許容値}
cite: {standard: shosa, clause: {en: capacity given by the user, ja: 入力された耐力・許容値との比較}, evidence: derived}

inputs:
  capacity.moment:
    {title: {en: Moment capacity of the whole section, ja: 立坑全断面の曲げ耐力}, symbol: M_a, unit: kN*m, above: 0 kN*m, example: 30000 kN*m}
  capacity.shear:
    {title: {en: Shear capacity of the whole section, ja: 立坑全断面のせん断耐力}, symbol: Q_a, unit: kN, above: 0 kN, example: 8000 kN}
  capacity.joint_tension:
    {title: {en: Tension capacity of one joint, ja: 継手 1 個の引張耐力}, symbol: P_a, unit: kN, above: 0 kN, example: 220 kN, optional: true}
  capacity.joint_opening:
    {title: {en: Allowable opening of a joint, ja: 継手の許容目開き量}, symbol: δ_a, unit: mm, above: 0 mm, example: 10 mm, optional: true}
  capacity.${what}_level2:
    for:
      - {what: moment, S: M, unit: kN*m, example: 60000 kN*m, en: Moment capacity, ja: 曲げ耐力}
      - {what: shear, S: Q, unit: kN, example: 16000 kN, en: Shear capacity, ja: せん断耐力}
      - {what: joint_tension, S: P, unit: kN, example: 400 kN, en: Tension capacity of one joint, ja: 継手 1 個の引張耐力}
      - {what: joint_opening, S: δ, unit: mm, example: 20 mm, en: Allowable opening of a joint, ja: 継手の許容目開き量}
    title: {en: "$en at level 2", ja: "${ja}（レベル2）"}
    symbol: ${S}_a2
    unit: $unit
    above: 0 $unit
    example: $example
    optional: true

rules:
  capacity.${what}_level2:
    for:
      - {what: moment, needed: level2.requested}
      - {what: shear, needed: level2.requested}
      - {what: joint_tension, needed: shaft.jointed}
      - {what: joint_opening, needed: shaft.jointed}
    applies: [level2.requested, $needed]
    formula: capacity.$what
    note: {en: Level 2 has the same capacity unless the case gives it its own., ja: レベル2 の値の入力がなければ、同じ値を用います。}
    examples: [{given: {capacity.moment: 30000 kN*m}, expect: 30000 kN*m}]

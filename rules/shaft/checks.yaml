format: 1
title: {en: "Checks, level $n", ja: 照査（レベル$n）}
cite: {standard: shosa, clause: {en: capacity given by the user, ja: 入力された耐力・許容値との比較}, evidence: derived}
applies: $level.requested
for:
  - {level: level1, n: 1, Ma: moment, Qa: shear, Pa: joint_tension, da: joint_opening}
  - {level: level2, n: 2, Ma: moment_level2, Qa: shear_level2, Pa: joint_tension_level2, da: joint_opening_level2}
with: {M: $level.moment, P: $level.joint_tension}

rules:
  $level.joint_tension:
    title: {en: Largest force in one joint, ja: 継手 1 個の最大引張力}
    symbol: P
    unit: kN
    applies: shaft.jointed
    with: {n: ring_joint.count, r: shaft.wall_radius}
    formula: 2 * M / (n * r)
    note:
      en: It takes the wall's largest moment, wherever that lies, and no relief from the shaft's weight.
      ja: 位置によらず側壁の最大曲げモーメントを用い、自重による圧縮力は見込みません。
    cite: {standard: shosa, clause: {en: ring joints of a shaft, ja: 立坑のリング継手}, evidence: derived}
    examples: [{given: {M: 600 kN*m, n: 4, r: 3 m}, expect: 100.0 kN}]
  $level.joint_opening:
    title: {en: Largest opening of a joint, ja: 継手の最大目開き量}
    symbol: δ
    unit: mm
    applies: shaft.jointed
    with: {k: ring_joint.axial_stiffness}
    formula: P / k
    cite: {standard: shosa, clause: {en: ring joints of a shaft, ja: 立坑のリング継手}, evidence: derived}
    examples: [{given: {P: 60 kN, k: 1e4 kN/m}, expect: 6.000 mm}]

checks:
  $level.moment:
    title: {en: "Moment, level $n", ja: 曲げモーメント（レベル$n）}
    limit: capacity.$Ma
    examples: [{given: {M: 36195.1 kN*m, capacity.moment: 30000 kN*m}, expect: "1.2065"}]
  $level.shear:
    title: {en: "Shear, level $n", ja: せん断力（レベル$n）}
    limit: capacity.$Qa
    examples: [{given: {level1.shear: 7184.94 kN, capacity.shear: 8000 kN}, expect: "0.8981"}]
  $level.joint_tension:
    title: {en: "Joint tension, level $n", ja: 継手の引張力（レベル$n）}
    applies: shaft.jointed
    limit: capacity.$Pa
    examples: [{given: {P: 110 kN, capacity.joint_tension: 220 kN}, expect: "0.500"}]
  $level.joint_opening:
    title: {en: "Joint opening, level $n", ja: 継手の目開き量（レベル$n）}
    applies: shaft.jointed
    limit: capacity.$da
    examples: [{given: {level1.joint_opening: 12 mm, capacity.joint_opening: 10 mm}, expect: fail}]

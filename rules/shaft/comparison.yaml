format: 1
title: {en: "The jointed shaft against a continuous one, level $n", ja: 連続立坑との比較（レベル$n）}
cite: {standard: kunichika-sato-2004, clause: "4.3", evidence: published}
applies: [$level.requested, shaft.jointed]
for: [{level: level1, n: 1}, {level: level2, n: 2}]

rules:
  $level.continuous_$what:
    for:
      - {what: moment, peak: moment, S: M, unit: kN*m, ja: 曲げモーメント}
      - {what: shear, peak: shear, S: Q, unit: kN, ja: せん断力}
      - {what: displacement, peak: max_displacement, S: u, unit: mm, ja: 水平変位}
    title: {en: Largest $what of the continuous shaft, ja: "連続立坑の最大${ja}"}
    symbol: ${S}_cmax
    unit: $unit
    with: {wall: shaft.in_wall, beam: $level.beam.continuous.$what, shell: $level.shell.continuous.$what}
    cases:
      - {when: shaft.as_beam, formula: "max(where(wall, abs(beam), 0))", name: {en: beam, ja: はりモデル}}
      - {formula: "max(where(wall, abs(shell), 0))", name: {en: shell, ja: シェルモデル}}
    examples: [{given: {shaft.as_beam: true, wall: [true, false], beam: [-5 kN*m, 9 kN*m]}, expect: 5.000 kN*m}]
  $level.${what}_ratio:
    for:
      - {what: moment, peak: moment, S: M, unit: kN*m, ja: 曲げモーメント}
      - {what: shear, peak: shear, S: Q, unit: kN, ja: せん断力}
      - {what: displacement, peak: max_displacement, S: u, unit: mm, ja: 水平変位}
    title: {en: Ratio of the $what to the continuous shaft's, ja: "連続立坑に対する最大${ja}の比率"}
    symbol: R_$S
    with: {jointed: $level.$peak, continuous: $level.continuous_$what}
    formula: jointed / continuous
    examples: [{given: {jointed: 1535.55 kN*m, continuous: 36195.1 kN*m}, expect: "0.04242"}]

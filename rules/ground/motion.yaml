# Used with `for`: level and n name the earthquake level, and depth is the structure's.
format: 1
title: {en: "Ground displacement, level $n", ja: 地盤の応答変位（レベル$n）}
applies: [$level.requested, earthquake.from_spectrum]
with: {Sv: $level.sv, Ts: ground.period, H: ground.thickness, z: $depth}

rules:
  $level.surface_displacement:
    title: {en: "Displacement at the surface, level $n", ja: 地表面の水平変位振幅（レベル$n）}
    symbol: U_h0
    unit: mm
    formula: 2 / pi**2 * Sv * Ts
    cite: {standard: liner-worked-example, clause: "2(8)", evidence: worked_example}
    examples: [{given: {Sv: 0.24 m/s, Ts: 0.854 s}, expect: 0.04153 m}]

  $level.displacement:
    title: {en: "Displacement at the structure's depth, level $n", ja: 構造物位置の水平変位振幅（レベル$n）}
    symbol: U_h
    unit: mm
    formula: 2 / pi**2 * Sv * Ts * cos(pi * z / (2 * H))
    cite: {standard: liner-worked-example, clause: "2(6)1)", evidence: worked_example}
    examples: [{given: {Sv: 0.24 m/s, Ts: 0.854 s, H: 24.7 m, z: 3.125 m}, expect: 40.72 mm}]

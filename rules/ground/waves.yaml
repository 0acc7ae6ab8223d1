format: 1
title: {en: Wavelength of the ground motion, ja: 地盤振動の波長}
with: {Ts: ground.period, L1: ground.surface_wavelength, L2: ground.base_wavelength}
cite: {standard: liner-worked-example, clause: "2(5)", evidence: worked_example}

rules:
  ground.surface_wavelength:
    title: {en: Wavelength in the surface deposit, ja: 表層地盤の地盤振動の波長}
    symbol: L_1
    unit: m
    formula: Ts * ground.dynamic_vs
    examples: [{given: {Ts: 0.854 s, ground.dynamic_vs: 115.691 m/s}, expect: 98.800 m}]

  ground.base_wavelength:
    title: {en: Wavelength in the basement, ja: 基盤面の地盤振動の波長}
    symbol: L_2
    unit: m
    formula: Ts * ground.basement_vs
    examples: [{given: {Ts: 0.854 s, ground.basement_vs: 300 m/s}, expect: 256.200 m}]

  ground.wavelength:
    title: {en: Wavelength of the ground motion, ja: 地盤振動の波長}
    symbol: L
    unit: m
    formula: 2 * L1 * L2 / (L1 + L2)
    examples: [{given: {L1: 98.800 m, L2: 256.200 m}, expect: 142.606 m}]

  ground.apparent_wavelength:
    title: {en: Apparent wavelength, ja: 地盤振動の見かけの波長}
    symbol: L'
    unit: m
    formula: sqrt(2) * ground.wavelength
    cite: {standard: liner-worked-example, clause: "2(6)3)", evidence: worked_example}
    examples: [{given: {ground.wavelength: 142.606 m}, expect: 201.675 m}]

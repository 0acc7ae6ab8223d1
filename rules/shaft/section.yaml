format: 1
title: {en: Section of the shaft, ja: 立坑の断面性能}
cite: {standard: kunichika-sato-2004, clause: {en: table 2, ja: 表2}, evidence: worked_example}
with:
  D: shaft.outer_diameter
  T: shaft.thickness
  L: shaft.length
  Tb: shaft.slab_thickness
  E: shaft.modulus
  nu: shaft.poisson_ratio
  A: shaft.area
  I: shaft.inertia

rules:
  shaft.area:
    title: {en: Area of the wall, ja: 側壁の断面積}
    symbol: A
    unit: m2
    formula: pi / 4 * (D**2 - (D - 2 * T)**2)
    examples: [{given: {D: 6.55 m, T: 275 mm}, expect: 5.42 m2}]
  shaft.inertia:
    title: {en: Second moment of area, ja: 断面二次モーメント}
    symbol: I
    unit: m4
    formula: pi / 64 * (D**4 - (D - 2 * T)**4)
    examples: [{given: {D: 6.55 m, T: 275 mm}, expect: 26.7 m4}]
  shaft.gross_area:
    title: {en: Area of the ground that the shaft replaces, ja: 立坑によって取り除かれる地盤の断面積}
    symbol: A_b
    unit: m2
    formula: pi * D**2 / 4
    cite: {standard: kunichika-sato-2004, clause: 3.2(1), evidence: published}
    examples: [{given: {D: 2 m}, expect: 3.1416 m2}]
  shaft.wall_radius:
    title: {en: Radius to the middle of the wall, ja: 側壁の図心半径}
    symbol: r
    unit: m
    formula: (D - T) / 2
    cite: {standard: shosa, clause: {en: shaft geometry, ja: 立坑の形状}, evidence: derived}
    examples: [{given: {D: 6.55 m, T: 275 mm}, expect: 3.1375 m}]
  shaft.wall_length:
    title: {en: Height of the wall, ja: 側壁の高さ}
    symbol: L_w
    unit: m
    formula: L - Tb
    cite: {standard: shosa, clause: {en: shaft geometry, ja: 立坑の形状}, evidence: derived}
    examples: [{given: {L: 40 m, Tb: 2 m}, expect: 38.0 m}]
  shaft.shear_modulus:
    title: {en: Shear modulus of the shaft, ja: 立坑のせん断弾性係数}
    symbol: G_c
    unit: kN/m2
    formula: E / (2 * (1 + nu))
    cite: {standard: shosa, clause: {en: isotropic elasticity, ja: 等方弾性体の関係}, evidence: derived}
    examples: [{given: {E: 3.6e7 kN/m2, nu: 0.2}, expect: 1.500e7 kN/m2}]
  shaft.bending_stiffness:
    title: {en: Bending stiffness of the wall, ja: 側壁の曲げ剛性}
    symbol: EI
    unit: kN*m2
    formula: E * I
    cite: {standard: kunichika-sato-2004, clause: {en: table 7, ja: 表7}, evidence: worked_example}
    examples: [{given: {E: 3.6e7 kN/m2, I: 26.73 m4}, expect: 9.62e8 kN*m2}]
  shaft.shear_stiffness:
    title: {en: Shear stiffness of the wall, ja: 側壁のせん断剛性}
    symbol: S
    unit: kN
    with: {G: shaft.shear_modulus}
    formula: G * A / 2
    note: {en: Half the area of a thin tube carries its shear., ja: 薄肉円筒のせん断有効断面積は全断面の 1/2 です。}
    cite: {standard: shosa, clause: {en: shaft as a beam, ja: 立坑のはりモデル}, evidence: derived}
    examples: [{given: {G: 1.5e7 kN/m2, A: 5.42 m2}, expect: 4.065e7 kN}]
  shaft.wall_mass:
    title: {en: Mass of the wall per metre, ja: 側壁の単位長さあたり質量}
    symbol: μ_w
    unit: t/m
    with: {gamma: shaft.unit_weight}
    formula: gamma * A / gravity
    cite: {standard: kunichika-sato-2004, clause: {en: equation 5, ja: 式(5)}, evidence: published}
    examples: [{given: {gamma: 24.5 kN/m3, A: 4 m2, gravity: 9.8 m/s2}, expect: 10.00 t/m}]
  shaft.slab_mass:
    title: {en: Mass of the slab per metre, ja: 底版の単位長さあたり質量}
    symbol: μ_b
    unit: t/m
    with: {gamma: shaft.unit_weight, Ab: shaft.gross_area}
    formula: gamma * Ab / gravity
    cite: {standard: kunichika-sato-2004, clause: {en: equation 5, ja: 式(5)}, evidence: published}
    examples: [{given: {gamma: 24.5 kN/m3, Ab: 30 m2, gravity: 9.8 m/s2}, expect: 75.00 t/m}]

# Nothing here decides a verdict.
format: 1
title: {en: "Winkler springs, approximate formulas and strains", ja: Winkler型ばね・近似計算式・正規化ひずみ}
with:
  R: lining.radius
  h: lining.thickness
  E: lining.modulus
  eta: lining.stiffness_ratio
  EI: ring.bending_stiffness
  kappa: ring.kappa
  Uh: earthquake.surface_displacement
  H: tunnel.depth
  Hg: ground.thickness
  G: ground.shear_modulus
  nu: ground.poisson_ratio
  C: ring.interaction
  Sv: ring.sv

solvers:
  ring.winkler:
    title: {en: The series with uncoupled springs, ja: Winkler型ばねとした級数解}
    solver: ring.peaks
    args:
      radius: R
      axial_stiffness: E * h
      kappa: eta * kappa
      spring: ring.spring
      coupling: 0 kN/m3
      depth: H
      wave_number: ring.wave_number
      displacement: Uh
      stress: ring.base_stress
    cite:
      standard: shiba-okamoto-1991
      clause: {en: "3(2), eq. 5 with K′n = 0", ja: 3(2)、式(5)で K′n = 0}
      evidence: published
    outputs:
      ring.winkler_moment:
        {output: moment, title: {en: Peak moment on Winkler springs, ja: Winkler型ばねの最大曲げモーメント}, symbol: M_W, unit: kN*m/m}
      ring.winkler_shear:
        {output: shear, title: {en: Peak shear on Winkler springs, ja: Winkler型ばねの最大せん断力}, symbol: Q_W, unit: kN/m}
      ring.winkler_axial:
        {output: axial, title: {en: Peak axial force on Winkler springs, ja: Winkler型ばねの最大軸力}, symbol: N_W, unit: kN/m}

rules:
  ring.bending_stiffness:
    title: {en: Bending stiffness per unit length of tunnel, ja: 単位奥行き当たりの曲げ剛性}
    symbol: EI
    unit: kN*m2/m
    formula: eta * E * h**3 / 12
    cite: {standard: shiba-okamoto-1991, clause: {en: "2(2), eq. 28", ja: 2(2)、式(28)}, evidence: published}

  ring.interaction:
    title: {en: Interaction factor, ja: 近似計算式の係数}
    symbol: C
    formula: 4 * (1 - nu) * G * R**3 / ((3 - 2 * nu) * G * R**3 + 6 * (3 - 4 * nu) * EI)
    cite: {standard: shiba-okamoto-1991, clause: {en: eq. 29d, ja: 式(29d)}, evidence: published}
    examples:
      - {given: {nu: 0.5, G: 6 kN/m2, R: 1 m, EI: 2 kN*m2/m}, expect: 0.5000}

  ring.approximate_moment:
    title: {en: Approximate peak moment, ja: 最大曲げモーメント（近似式）}
    symbol: M_ap
    unit: kN*m/m
    formula: 3 * pi * EI / (2 * R * Hg) * Uh * sin(pi * H / (2 * Hg)) * C
    note:
      en: Equation 29 runs up to 20 % below the series, so it decides no verdict.
      ja: 式(29)は級数解より最大 20 % 小さくなるため、照査には用いません。
    cite: {standard: shiba-okamoto-1991, clause: {en: eq. 29a, ja: 式(29a)}, evidence: published}

  ring.approximate_shear:
    title: {en: Approximate peak shear, ja: 最大せん断力（近似式）}
    symbol: Q_ap
    unit: kN/m
    formula: 3 * pi * EI / (R**2 * Hg) * Uh * sin(pi * H / (2 * Hg)) * C
    note:
      en: Equation 29 runs up to 20 % below the series, so it decides no verdict.
      ja: 式(29)は級数解より最大 20 % 小さくなるため、照査には用いません。
    cite: {standard: shiba-okamoto-1991, clause: {en: eq. 29b, ja: 式(29b)}, evidence: published}

  ring.approximate_axial:
    title: {en: Approximate peak axial force, ja: 最大軸力（近似式）}
    symbol: N_ap
    unit: kN/m
    formula: 3 * pi * EI / (R**2 * Hg) * Uh * sin(pi * H / (2 * Hg)) * (1 + G * R**3 / (6 * EI)) * C
    note:
      en: Equation 29 runs up to 20 % below the series, so it decides no verdict.
      ja: 式(29)は級数解より最大 20 % 小さくなるため、照査には用いません。
    cite: {standard: shiba-okamoto-1991, clause: {en: eq. 29c, ja: 式(29c)}, evidence: published}

  ring.${method}_${force}_ratio:
    for:
      - {method: winkler, force: moment, en: Winkler moment, ja: Winkler型ばねの曲げモーメント, symbol: r_MW, clause: "4"}
      - {method: winkler, force: shear, en: Winkler shear, ja: Winkler型ばねのせん断力, symbol: r_QW, clause: "4"}
      - {method: winkler, force: axial, en: Winkler axial force, ja: Winkler型ばねの軸力, symbol: r_NW, clause: "4"}
      - {method: approximate, force: moment, en: Approximate moment, ja: 近似式の曲げモーメント, symbol: r_Map, clause: "6"}
      - {method: approximate, force: shear, en: Approximate shear, ja: 近似式のせん断力, symbol: r_Qap, clause: "6"}
      - {method: approximate, force: axial, en: Approximate axial force, ja: 近似式の軸力, symbol: r_Nap, clause: "6"}
    title: {en: $en over the series, ja: "${ja}の級数解に対する比"}
    symbol: $symbol
    with: {other: "ring.${method}_$force", series: ring.$force}
    formula: other / series
    cite: {standard: shiba-okamoto-1991, clause: {en: section $clause, ja: "${clause}章"}, evidence: published}
    examples:
      - {given: {other: 90 kN*m/m, series: 100 kN*m/m}, expect: 0.900}

  ring.moment_strain:
    title: {en: Bending strain per unit Sv, ja: 曲げモーメントによる正規化ひずみ}
    symbol: M*
    unit: s/m
    with: {M: ring.moment}
    formula: M / (E * h * kappa * R) * (h / (2 * R - h) - kappa) / Sv
    cite: {standard: shiba-okamoto-1991, clause: {en: eq. 25a, ja: 式(25a)}, evidence: published}
    examples:
      # A thin ring is a straight beam: 6·M/(E·h²).
      - {given: {M: 1 kN*m/m, E: 30 GPa, h: 0.01 m, R: 10 m, kappa: 8.3333e-8, Sv: 1 m/s}, expect: 0.002000 s/m}

  ring.${force}_strain:
    for:
      - {force: shear, en: Shear, ja: せん断力, symbol: Q, equation: 25b}
      - {force: axial, en: Axial, ja: 軸力, symbol: N, equation: 25c}
    title: {en: $en strain per unit Sv, ja: "${ja}による正規化ひずみ"}
    symbol: $symbol*
    unit: s/m
    with: {F: ring.$force}
    formula: F / (E * h * Sv)
    cite: {standard: shiba-okamoto-1991, clause: {en: eq. $equation, ja: 式($equation)}, evidence: published}
    examples:
      - {given: {F: 600 kN/m, E: 30 GPa, h: 0.5 m, Sv: 0.8 m/s}, expect: 0.00005000 s/m}

examples:
  # Case 1: the approximate values are those of table 3, the Winkler value that of a separate implementation.
  - given: {earthquake.surface_displacement: 25 cm, ground.thickness: 50 m, ground.density: 1.6 t/m3, ground.vs: 120 m/s,
            ground.poisson_ratio: 0.45, tunnel.depth: 25 m, lining.diameter: 16 m, lining.thickness: 0.8 m,
            lining.modulus: 34.3 GPa}
    expect:
      ring.bending_stiffness: 1463467 kN*m2/m
      ring.approximate_moment: 2240 kN*m/m
      ring.approximate_shear: 560 kN/m
      ring.approximate_axial: 1312 kN/m
      ring.winkler_axial: 1201.57 kN/m

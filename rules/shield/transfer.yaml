format: 1
title: {en: Transfer of ground strain to the tunnel, ja: 地盤ひずみの伝達率と補正係数}
cite: {standard: shield-worked-example, clause: "5-2", evidence: worked_example}
with:
  L: ground.wavelength
  Li: ground.apparent_wavelength
  lambda_C: transfer.compression.axial_lambda
  lambda_T: transfer.tension.axial_lambda
  alpha_C: transfer.compression.axial
  alpha_T: transfer.tension.axial

rules:
  transfer.$side.axial_lambda:
    for:
      - {side: compression, S: C, ja: 圧縮}
      - {side: tension, S: T, ja: 引張}
    title: {en: Axial stiffness parameter in $side, ja: 軸方向の特性値（$ja）}
    symbol: λ_${S}1
    unit: 1/m
    with: {Kg: springs.axial, EA: stiffness.axial_$side}
    formula: sqrt(Kg / EA)
  transfer.$side.axial:
    for:
      - {side: compression, S: C, ja: 圧縮}
      - {side: tension, S: T, ja: 引張}
    title: {en: Axial transfer ratio in $side, ja: 軸方向の伝達率（$ja）}
    symbol: α_${S}1
    with: {lam: transfer.$side.axial_lambda}
    formula: 1 / (1 + (2 * pi / (lam * Li))**2)
  transfer.$side.${plane}_lambda:
    for:
      - {side: compression, plane: horizontal, spring: transverse, S: C2, ja: 水平面内・圧縮}
      - {side: tension, plane: horizontal, spring: transverse, S: T2, ja: 水平面内・引張}
      - {side: compression, plane: vertical, spring: vertical, S: C3, ja: 鉛直面内・圧縮}
      - {side: tension, plane: vertical, spring: vertical, S: T3, ja: 鉛直面内・引張}
    title: {en: "Bending stiffness parameter in $side, $plane plane", ja: 曲げの特性値（$ja）}
    symbol: λ_$S
    unit: 1/m
    with: {Kg: springs.$spring, EI: stiffness.bending_$side}
    formula: (Kg / EI)**(1/4)
  transfer.$side.$plane:
    for:
      - {side: compression, plane: horizontal, spring: transverse, S: C2, ja: 水平面内・圧縮}
      - {side: tension, plane: horizontal, spring: transverse, S: T2, ja: 水平面内・引張}
      - {side: compression, plane: vertical, spring: vertical, S: C3, ja: 鉛直面内・圧縮}
      - {side: tension, plane: vertical, spring: vertical, S: T3, ja: 鉛直面内・引張}
    title: {en: "Bending transfer ratio in $side, $plane plane", ja: 曲げの伝達率（$ja）}
    symbol: α_$S
    with: {lam: "transfer.$side.${plane}_lambda"}
    formula: 1 / (1 + (2 * pi / (lam * L))**4)
  transfer.tension_length:
    title: {en: Half-length of the zone in tension, ja: 軸引張を受ける区間長}
    symbol: η
    unit: m
    root:
      of: eta
      unit: m
      equation: >-
        2 * pi / Li * (alpha_T / lambda_T * tanh(lambda_T * eta) + alpha_C / lambda_C * tanh(lambda_C * (Li / 2 - eta)))
        * cos(2 * pi / Li * eta) == (alpha_T - alpha_C) * sin(2 * pi / Li * eta)
      between: [0 m, Li / 4]
    note:
      en: The source's equation is multiplied by the cosine, so that it stays finite at the end of the bracket.
      ja: 区間の端で発散しないよう、出典の式の両辺に余弦を乗じています。
    cite: {standard: shield-worked-example, clause: "5-4(1)", evidence: worked_example}
  # cosh overflows near 710, long after its term has ceased to count.
  transfer.compression.correction:
    title: {en: Correction of the compressive force, ja: 圧縮側軸力の補正係数}
    symbol: ξ_C
    with: {eta: transfer.tension_length}
    formula: 1 + cos(2 * pi * eta / Li) / cosh(min(lambda_C * (Li / 2 - eta), 700))
    cite: {standard: shield-worked-example, clause: "5-4(1)", evidence: worked_example}
  transfer.tension.correction:
    title: {en: Correction of the tensile force, ja: 引張側軸力の補正係数}
    symbol: ξ_T
    with: {eta: transfer.tension_length, EA_T: stiffness.axial_tension, EA_C: stiffness.axial_compression}
    formula: EA_T / EA_C * alpha_T / alpha_C * (1 - cos(2 * pi * eta / Li) / cosh(min(lambda_T * eta, 700)))
    cite: {standard: shield-worked-example, clause: "5-4(1)", evidence: worked_example}

examples:
  - given:
      springs.axial: 71429 kN/m2
      springs.transverse: 71429 kN/m2
      springs.vertical: 214287 kN/m2
      stiffness.axial_compression: 66363000 kN
      stiffness.axial_tension: 998740 kN
      stiffness.bending_compression: 85272000 kN*m2
      stiffness.bending_tension: 3496242 kN*m2
      ground.wavelength: 89.0 m
      ground.apparent_wavelength: 125.9 m
    expect:
      transfer.compression.axial_lambda: 0.033 1/m
      transfer.tension.axial_lambda: 0.267 1/m
      transfer.tension.axial: 0.966
      transfer.compression.horizontal_lambda: 0.170 1/m
      transfer.tension.vertical_lambda: 0.498 1/m
      transfer.compression.horizontal: 0.971
      transfer.compression.vertical: 0.990
  - given:
      transfer.compression.axial_lambda: 0.033 1/m
      transfer.tension.axial_lambda: 0.267 1/m
      stiffness.axial_compression: 66363000 kN
      stiffness.axial_tension: 998740 kN
      ground.apparent_wavelength: 125.9 m
    expect:
      transfer.compression.axial: 0.304
      transfer.tension_length: 14.802 m
      transfer.compression.correction: 1.290
      transfer.tension.correction: 0.046
    tolerance: 0.5 %

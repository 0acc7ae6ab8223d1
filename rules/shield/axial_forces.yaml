format: 1
title: {en: Section forces along the axis, ja: 管軸方向の地震時断面力}
cite: {standard: shield-worked-example, clause: "5-2", evidence: worked_example}
applies: level1.requested
with:
  L: ground.wavelength
  Uh: level1.displacement
  Uv: level1.vertical_displacement

variants:
  tension_basis:
    title: {en: The force that ξT multiplies, ja: ξT を乗じる軸力}
    default: compressive_force
    options:
      compressive_force:
        title: {en: "The compressive force, as the mechanics require", ja: 圧縮軸力（力学的に整合する読み方）}
      tensile_force:
        title: {en: "The tensile force, as in the worked example", ja: 引張軸力（計算例の読み方）}
        less_safe: true

rules:
  level1.vertical_displacement:
    title: {en: Vertical ground displacement at the tunnel, ja: 地震時鉛直地盤変位}
    symbol: U_v
    unit: mm
    formula: 1 / 2 * Uh
    cite: {standard: shield-worked-example, clause: "5-1", evidence: worked_example}
  level1.$side.horizontal_force:
    for:
      - {side: compression, S: C, ja: 圧縮}
      - {side: tension, S: T, ja: 引張}
    title: {en: "Axial force in $side, horizontal plane", ja: "水平面内の地震振動による${ja}軸力"}
    symbol: P_${S}h
    unit: kN
    with: {alpha: transfer.$side.axial, EA: stiffness.axial_$side}
    formula: alpha * pi * Uh / L * EA
  level1.$side.vertical_force:
    for:
      - {side: compression, S: C, ja: 圧縮}
      - {side: tension, S: T, ja: 引張}
    title: {en: "Axial force in $side, vertical plane", ja: "鉛直面内の地震振動による${ja}軸力"}
    symbol: P_${S}v
    unit: kN
    with: {alpha: transfer.$side.axial, EA: stiffness.axial_$side}
    formula: alpha * pi * (Uh + Uv) / (2 * L) * EA
  level1.$side.${plane}_moment:
    for:
      - {side: compression, plane: horizontal, U: Uh, S: Ch, ja: 水平面内の地震振動による圧縮}
      - {side: tension, plane: horizontal, U: Uh, S: Th, ja: 水平面内の地震振動による引張}
      - {side: compression, plane: vertical, U: Uv, S: Cv, ja: 鉛直面内の地震振動による圧縮}
      - {side: tension, plane: vertical, U: Uv, S: Tv, ja: 鉛直面内の地震振動による引張}
    title: {en: "Moment in $side, $plane plane", ja: "${ja}曲げモーメント"}
    symbol: M_$S
    unit: kN*m
    with: {alpha: transfer.$side.$plane, EI: stiffness.bending_$side}
    formula: alpha * 4 * pi**2 * $U / L**2 * EI
  level1.$side.${plane}_shear:
    for:
      - {side: compression, plane: horizontal, U: Uh, S: Ch, ja: 水平面内の地震振動による圧縮}
      - {side: tension, plane: horizontal, U: Uh, S: Th, ja: 水平面内の地震振動による引張}
      - {side: compression, plane: vertical, U: Uv, S: Cv, ja: 鉛直面内の地震振動による圧縮}
      - {side: tension, plane: vertical, U: Uv, S: Tv, ja: 鉛直面内の地震振動による引張}
    title: {en: "Shear in $side, $plane plane", ja: "${ja}せん断力"}
    symbol: Q_$S
    unit: kN
    with: {alpha: transfer.$side.$plane, EI: stiffness.bending_$side}
    formula: alpha * 8 * pi**3 * $U / L**3 * EI
  level1.$side.combined_force:
    for:
      - {side: compression, S: C, ja: 圧縮}
      - {side: tension, S: T, ja: 引張}
    title: {en: Superposed axial force in $side, ja: "水平・鉛直面内の合成${ja}軸力の重畳"}
    symbol: P_${S}0′
    unit: kN
    with: {Ph: level1.$side.horizontal_force, Pv: level1.$side.vertical_force}
    formula: 1 / sqrt(2) * sqrt(2 * Ph**2 + 2 * Pv**2)
    cite: {standard: shield-worked-example, clause: "5-3", evidence: worked_example}
  level1.$side.design_moment:
    for:
      - {side: compression, S: C, ja: 圧縮}
      - {side: tension, S: T, ja: 引張}
    title: {en: Largest superposed moment in $side, ja: "最大${ja}曲げモーメント"}
    symbol: M_${S}max
    unit: kN*m
    with: {Mh: level1.$side.horizontal_moment, Mv: level1.$side.vertical_moment}
    formula: 1 / sqrt(2) * max(Mh, Mv)
    cite: {standard: shield-worked-example, clause: "5-3, 5-4(2)", evidence: worked_example}
  level1.compression.design_force:
    title: {en: Largest compressive force, ja: 圧縮側最大軸力}
    symbol: P_Cmax
    unit: kN
    with: {xi_C: transfer.compression.correction, PC0: level1.compression.combined_force}
    formula: xi_C * PC0
    cite: {standard: shield-worked-example, clause: "5-4(1)", evidence: worked_example}
  level1.tension.design_force:
    title: {en: Largest tensile force, ja: 引張側最大軸力}
    symbol: P_Tmax
    unit: kN
    with:
      basis: variants.tension_basis
      xi_T: transfer.tension.correction
      PC0: level1.compression.combined_force
      PT0: level1.tension.combined_force
    cases:
      - {when: basis == "compressive_force", formula: xi_T * PC0}
      - when: basis == "tensile_force"
        formula: xi_T * PT0
        cite: {standard: shield-worked-example, clause: "5-4(1)", evidence: worked_example}
    note:
      en: >-
        ξT already holds the ratio of the tensile to the compressive stiffness, so it multiplies the compressive force.
        On the tensile force it counts that ratio twice.
      ja: ξT は引張・圧縮の剛性比をすでに含むため、圧縮軸力に乗じます。引張軸力に乗じると剛性比を二重に数えることになります。
    hint:
      en: >-
        ξT already holds the ratio of the tensile to the compressive stiffness, so it multiplies the compressive force.
        On the tensile force it counts that ratio twice.
      ja: ξT は引張・圧縮の剛性比をすでに含むため、圧縮軸力に乗じます。引張軸力に乗じると剛性比を二重に数えることになります。
    cite: {standard: shosa, clause: {en: bar with two stiffnesses on ground springs, ja: 引張と圧縮で剛性の異なる弾性床上の棒}, evidence: derived}

examples:
  - given:
      level1.displacement: 0.00933 m
      ground.wavelength: 89.0 m
      stiffness.axial_compression: 66363000 kN
      stiffness.axial_tension: 998740 kN
      stiffness.bending_compression: 85272000 kN*m2
      stiffness.bending_tension: 3496242 kN*m2
      transfer.compression.axial: 0.304
      transfer.tension.axial: 0.966
      transfer.compression.horizontal: 0.971
      transfer.tension.horizontal: 0.999
      transfer.compression.vertical: 0.990
      transfer.tension.vertical: 1.000
      transfer.compression.correction: 1.290
      transfer.tension.correction: 0.046
      variants.tension_basis: tensile_force
    expect:
      level1.vertical_displacement: 0.00467 m
      level1.compression.horizontal_force: 6644.176 kN
      level1.compression.vertical_force: 4984.912 kN
      level1.compression.horizontal_moment: 3850.233 kN*m
      level1.compression.horizontal_shear: 271.817 kN
      level1.compression.combined_force: 8306.288 kN
      level1.compression.design_moment: 2722.526 kN*m
      level1.compression.design_force: 10715.112 kN
      level1.tension.horizontal_force: 317.739 kN
      level1.tension.design_moment: 114.845 kN*m
      level1.tension.design_force: 18.272 kN

# The coating counts for stiffness (the gross section), and not for stress (the net section).
format: 1
title: {en: Equivalent stiffness along the axis, ja: 管軸方向の等価剛性}
cite: {standard: shield-worked-example, clause: "4-4", evidence: worked_example}
for:
  - {section: gross, net: "", mark: "′", h: segment.gross_thickness, clause: "4-3(1)", en: with, ja: 防食層を含む}
  - {section: net, net: net_, mark: "", h: segment.thickness, clause: "5-5", en: without, ja: 防食層を除く}
with:
  D0: segment.outer_diameter
  B: segment.width
  Ec: segment.modulus
  Kj: stiffness.joints

rules:
  segment.gross_thickness:
    title: {en: Thickness with the coating, ja: セグメント厚（防食層を含む）}
    symbol: h′
    unit: mm
    with: {h: segment.thickness, tc: segment.coating}
    formula: h + tc
    cite: {standard: shield-worked-example, clause: "2-1(1)", evidence: worked_example}
  stiffness.joints:
    title: {en: Axial stiffness of all ring joints, ja: リング継手全体の軸剛性}
    symbol: K_j
    unit: kN/m
    with: {kj: ring_joint.stiffness, nbr: ring_joint.count}
    formula: kj * nbr
    cite: {standard: shield-worked-example, clause: "4-3(2)", evidence: worked_example}
  segment.${section}_area:
    title: {en: Area of the ring $en the coating, ja: リングの断面積（$ja）}
    symbol: A_s$mark
    unit: m2
    with: {h: $h}
    formula: pi * (D0**2 - (D0 - 2 * h)**2) / 4
    cite: {standard: shield-worked-example, clause: $clause, evidence: worked_example}
  segment.${section}_inertia:
    title: {en: Second moment of the ring $en the coating, ja: リングの断面二次モーメント（$ja）}
    symbol: I_s$mark
    unit: m4
    with: {h: $h}
    formula: pi * (D0**4 - (D0 - 2 * h)**4) / 64
    cite: {standard: shield-worked-example, clause: $clause, evidence: worked_example}
  stiffness.${net}segment:
    title: {en: Axial stiffness of one ring $en the coating, ja: セグメントの軸剛性（$ja）}
    symbol: K_s$mark
    unit: kN/m
    with: {As: "segment.${section}_area"}
    formula: Ec * As / B
    cite: {standard: shield-worked-example, clause: $clause, evidence: worked_example}
  stiffness.${net}neutral_angle:
    title: {en: Angle of the neutral axis $en the coating, ja: 断面中央軸から中立軸までの角度（$ja）}
    symbol: φ$mark
    unit: rad
    with: {Ks: "stiffness.${net}segment"}
    root:
      of: phi
      unit: rad
      equation: cos(phi) == (pi * (1 / 2 + Kj / Ks) - phi) * sin(phi)
      between: ["0", pi / 2]
    note:
      en: This is φ + cot φ = π·(1/2 + Kj/Ks), multiplied by sin φ.
      ja: φ + cot φ = π·(1/2 + Kj/Ks) の両辺に sin φ を乗じた式です。
  stiffness.axial_compression:
    title: {en: Equivalent axial stiffness in compression, ja: 等価軸圧縮剛性}
    symbol: EA_Ceq
    unit: kN
    with: {As: segment.gross_area}
    formula: Ec * As
  stiffness.axial_tension:
    title: {en: Equivalent axial stiffness in tension, ja: 等価軸引張剛性}
    symbol: EA_Teq
    unit: kN
    with: {As: segment.gross_area, Ks: stiffness.segment}
    formula: 1 / (Ks / Kj + 1) * Ec * As
  stiffness.bending_compression:
    title: {en: Equivalent bending stiffness in compression, ja: 等価圧縮曲げ剛性}
    symbol: EI_Ceq
    unit: kN*m2
    with: {Is: segment.gross_inertia}
    formula: Ec * Is
  stiffness.bending_tension:
    title: {en: Equivalent bending stiffness in tension, ja: 等価引張曲げ剛性}
    symbol: EI_Teq
    unit: kN*m2
    with: {Is: segment.gross_inertia, phi: stiffness.neutral_angle}
    formula: cos(phi)**3 / (cos(phi) + (pi / 2 + phi) * sin(phi)) * Ec * Is

examples:
  - given:
      segment.outer_diameter: 3.4 m
      segment.thickness: 150 mm
      segment.coating: 50 mm
      segment.width: 1.2 m
      segment.modulus: 33000000 kN/m2
      ring_joint.stiffness: 65000 kN/m
      ring_joint.count: 13
    expect:
      segment.gross_thickness: 200 mm
      segment.gross_area: 2.011 m2
      segment.gross_inertia: 2.584 m4
      segment.net_area: 1.532 m2
      segment.net_inertia: 2.026 m4
      stiffness.segment: 55302500 kN/m
      stiffness.net_segment: 42130000 kN/m
      stiffness.joints: 845000 kN/m
      stiffness.neutral_angle: 1.064 rad
      stiffness.axial_compression: 66363000 kN
      stiffness.axial_tension: 998740 kN
      stiffness.bending_compression: 85272000 kN*m2
  - given: {segment.modulus: 33000000 kN/m2, segment.gross_inertia: 2.584 m4, stiffness.neutral_angle: 1.064 rad}
    expect: {stiffness.bending_tension: 3496242 kN*m2}

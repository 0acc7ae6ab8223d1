# The states of a joint that its moment-rotation curves pass through. All are magnitudes.
format: 1
title: {en: "States of a joint, $en", ja: "継手の回転角と曲げモーメント（$ja）"}
for:
  - {j: joint.positive, side: positive, axial: joint.axial, en: positive bending, ja: 正曲げ}
  - {j: joint.negative, side: negative, axial: joint.axial, en: negative bending, ja: 負曲げ}
  - {j: service.joint.positive, side: positive, axial: service.joint.axial,
     en: "positive bending, load factors of 1.0", ja: 正曲げ、作用係数 1.0}
  - {j: service.joint.negative, side: negative, axial: service.joint.axial,
     en: "negative bending, load factors of 1.0", ja: 負曲げ、作用係数 1.0}
with:
  N: $axial
  b: segment.width
  h: segment.thickness
  Ec: segment.modulus
  sigma_a: segment.concrete_stress_limit
  fck: segment.concrete_strength
  k1: concrete.strength_ratio
  e0: concrete.peak_strain
  ecu: concrete.ultimate_strain
  theta_u: joint.ultimate_rotation
  d: segment_joint.$side.depth
  kj: segment_joint.$side.stiffness
  Ty: segment_joint.$side.yield_force
  theta_a: $j.limit_rotation
  xa: $j.limit_axis
  xu: $j.crushing_axis
  ec: $j.yield_strain
  theta_y: $j.yield_rotation
  xy: $j.yield_axis
cite: {standard: tsuno-2021, clause: {en: eqs. 1 to 5, ja: 式(1)〜(5)}, evidence: published}

rules:
  $j.edge_rotation:
    title: {en: Rotation with the neutral axis at the far edge, ja: 中立軸がセグメント縁にあるときの回転角}
    symbol: θ_1
    unit: rad
    cases:
      - {when: N > 0, formula: 4 * N / (b * h * Ec)}
      - undetermined:
          en: "The mean thrust is {N}. The joint springs need a ring in compression."
          ja: "平均軸力が {N} です。継手の回転ばねは、リングに軸圧縮力が作用する場合にのみ算定できます。"
  $j.edge_moment:
    title: {en: Moment with the neutral axis at the far edge, ja: 中立軸がセグメント縁にあるときの曲げモーメント}
    symbol: M_1
    unit: kN*m
    formula: N * h / 6
  $j.bolt_rotation:
    title: {en: Rotation with the neutral axis at the bolts, ja: 中立軸がボルト位置にあるときの回転角}
    symbol: θ_2
    unit: rad
    formula: 4 * N / (b * d * Ec)
  $j.bolt_moment:
    title: {en: Moment with the neutral axis at the bolts, ja: 中立軸がボルト位置にあるときの曲げモーメント}
    symbol: M_2
    unit: kN*m
    formula: N * (h / 2 - d / 3)

  $j.limit_rotation:
    title: {en: Rotation at the stress limit, ja: 応力度の制限に達するときの回転角}
    symbol: θ_a
    unit: rad
    formula: 2 * sigma_a / Ec
    cite: {standard: tsuno-2021, clause: {en: eq. 3 with l = 2x, ja: 式(3)、l = 2x}, evidence: published}
  $j.limit_axis:
    title: {en: Neutral axis at the stress limit, ja: 応力度の制限に達するときの中立軸}
    symbol: x_a
    unit: mm
    cases:
      - name: {en: The bolts are in tension, ja: 引張部材に引張力が生じる}
        when: N < b * d * sigma_a / 2
        formula: (N + d * theta_a * kj) / (b * sigma_a / 2 + theta_a * kj)
      - name: {en: The bolts are slack, ja: 引張部材に引張力が生じない}
        formula: 2 * N / (b * sigma_a)
    cite: {standard: tsuno-2021, clause: {en: "eqs. 1, 2 and 4", ja: 式(1)、(2)、(4)}, evidence: published}
  $j.limit_tension:
    title: {en: Bolt force at the stress limit, ja: 応力度の制限に達するときの引張力}
    symbol: T_a
    unit: kN
    formula: max(d - xa, 0 mm) * theta_a * kj
    cite: {standard: tsuno-2021, clause: {en: eq. 1, ja: 式(1)}, evidence: published}
  $j.limit_compression:
    title: {en: Concrete force at the stress limit, ja: 応力度の制限に達するときの圧縮力}
    symbol: C_a
    unit: kN
    formula: b * xa * sigma_a / 2
    cite: {standard: tsuno-2021, clause: {en: eq. 2, ja: 式(2)}, evidence: published}
  $j.limit_moment:
    title: {en: Moment at the stress limit, ja: 応力度の制限に達するときの曲げモーメント}
    symbol: M_a
    unit: kN*m
    with: {C: $j.limit_compression, T: $j.limit_tension}
    first_match: true
    cases:
      - when: N <= 0
        undetermined:
          en: "The mean thrust is {N}. The joint springs need a ring in compression."
          ja: "平均軸力が {N} です。継手の回転ばねは、リングに軸圧縮力が作用する場合にのみ算定できます。"
      - {when: xa < 1.5 * h, formula: C * (h / 2 - xa / 3) + T * (d - h / 2)}
      - undetermined:
          en: "The mean thrust ({N}) is outside the joint's capacity: it leaves no moment within the stress limit ({sigma_a})."
          ja: "平均軸力（{N}）が継手断面の耐力を超えており、応力度の制限（{sigma_a}）内で曲げモーメントを負担できません。"
    cite: {standard: tsuno-2021, clause: {en: eq. 5, ja: 式(5)}, evidence: published}
    examples:
      - {given: {N: 5000 kN, xa: 521 mm, h: 300 mm, d: 150 mm, C: 5000 kN, T: 0 kN, sigma_a: 19.2 N/mm2}, expect: undetermined}

  $j.crushing_axis:
    title: {en: Neutral axis at the ultimate strain with elastic bolts, ja: 引張部材を弾性としたときの終局ひずみ時の中立軸}
    symbol: x_u
    unit: mm
    with: {alpha: concrete.block_fullness}
    cases:
      - {when: N < alpha * k1 * fck * b * d, formula: (N + d * theta_u * kj) / (alpha * k1 * fck * b + theta_u * kj)}
      - {formula: N / (alpha * k1 * fck * b)}
    cite: {standard: shosa, clause: {en: joint that crushes before it yields, ja: 降伏より先に圧壊する継手}, evidence: unconfirmed}
  $j.yield_strain:
    title: {en: Edge strain at the last point of the curve, ja: 降伏点における圧縮縁のひずみ}
    symbol: ε_c
    first_match: true
    cases:
      - when: xu > h
        undetermined:
          en: "The mean thrust ({N}) is outside the joint's capacity: the face would crush before it opens."
          ja: "平均軸力（{N}）が継手断面の耐力を超えており、継手が開く前にコンクリートが圧壊します。"
      - name: {en: The concrete crushes first, ja: コンクリートが先に終局ひずみに達する}
        when: (d - xu) * theta_u * kj <= Ty
        formula: ecu
        cite:
          standard: shosa
          clause: {en: joint that crushes before it yields, ja: 降伏より先に圧壊する継手}
          evidence: unconfirmed
      - name: {en: The bolts yield first, ja: 継手部材が先に降伏する}
        root:
          of: e
          equation: >-
            where(e < e0, e / e0 - (e / e0)**2 / 3, 1 - e0 / (3 * e)) * k1 * fck * b * (d - Ty / (2 * e * kj)) - Ty == N
          between: [Ty / (2 * d * kj), ecu]
    cite: {standard: tsuno-2021, clause: {en: "eqs. 1, 4 and 6", ja: 式(1)、(4)、(6)}, evidence: published}
  $j.yield_rotation:
    title: {en: Rotation at yield, ja: 降伏点の回転角}
    symbol: θ_y
    unit: rad
    formula: 2 * ec
    cite: {standard: tsuno-2021, clause: {en: eq. 6 with l = 2x, ja: 式(6)、l = 2x}, evidence: published}
  $j.yield_axis:
    title: {en: Neutral axis at yield, ja: 降伏点の中立軸}
    symbol: x_y
    unit: mm
    cases:
      - {when: ec < ecu, formula: d - Ty / (theta_y * kj)}
      - formula: xu
        cite:
          standard: shosa
          clause: {en: joint that crushes before it yields, ja: 降伏より先に圧壊する継手}
          evidence: unconfirmed
    cite: {standard: tsuno-2021, clause: {en: eq. 1, ja: 式(1)}, evidence: published}
  $j.yield_tension:
    title: {en: Bolt force at yield, ja: 降伏点の引張力}
    symbol: T
    unit: kN
    formula: max(d - xy, 0 mm) * theta_y * kj
    cite: {standard: tsuno-2021, clause: {en: eq. 1, ja: 式(1)}, evidence: published}
  $j.yield_centre:
    title: {en: Centre of the stress block over its depth, ja: 降伏点の応力ブロックの合力位置の比}
    symbol: β_y
    cases:
      - {when: ec < e0, formula: (4 - ec / e0) / (12 - 4 * ec / e0)}
      - {when: ec >= e0, formula: 1 - (1 / 2 - (e0 / ec)**2 / 12) / (1 - e0 / (3 * ec))}
    cite:
      standard: shosa
      clause: {en: integral of the concrete's stress block, ja: コンクリートの応力ブロックの積分}
      evidence: derived
    examples:
      - {given: {ec: 0.002, e0: 0.002}, expect: 0.3750}  # a parabola
      - {given: {ec: 0.0000001, e0: 0.002}, expect: 0.3333}  # a triangle
  $j.yield_moment:
    title: {en: Moment at yield, ja: 降伏点の曲げモーメント}
    symbol: M_y
    unit: kN*m
    with: {T: $j.yield_tension, beta: $j.yield_centre}
    formula: (N + T) * (h / 2 - beta * xy) + T * (d - h / 2)
    cite: {standard: tsuno-2021, clause: {en: "2, eqs. 4 and 6", ja: 2章、式(4)、(6)}, evidence: published}

examples:
  # The paper's one-pass joint. The points are those of a separate implementation; the rest follows by hand.
  - given: {joint.axial: 793.063 kN, segment.width: 1 m, segment.thickness: 300 mm, segment.modulus: 32.6 kN/mm2,
            segment.concrete_strength: 48 N/mm2, segment.concrete_stress_limit: 19.2 N/mm2,
            segment_joint.positive.depth: 150 mm, segment_joint.positive.stiffness: 496000 kN/m,
            segment_joint.positive.yield_force: 395.37 kN}
    expect:
      joint.positive.edge_rotation: 0.000324361 rad
      joint.positive.edge_moment: 39.6531 kN*m
      joint.positive.bolt_rotation: 0.000648722 rad
      joint.positive.bolt_moment: 79.3063 kN*m
      joint.positive.limit_rotation: 0.00117791 rad
      joint.positive.limit_axis: 86.48 mm
      joint.positive.limit_tension: 37.1 kN
      joint.positive.limit_compression: 830.2 kN
      joint.positive.limit_moment: 100.596 kN*m
      joint.positive.crushing_axis: 36.00 mm
      joint.positive.yield_strain: 0.00349588
      joint.positive.yield_rotation: 0.00699176 rad
      joint.positive.yield_axis: 35.99 mm
      joint.positive.yield_tension: 395.37 kN
      joint.positive.yield_moment: 160.476 kN*m

format: 1
title: {en: Design conditions, ja: 設計条件}

inputs:
  tunnel.depth:
    title: {en: Depth of the tunnel's centre, ja: トンネル中心までの深さ}
    symbol: Z
    unit: m
    above: 0 m
    example: 11 m
  ground.poisson_ratio:
    title: {en: Dynamic Poisson's ratio of the deposit, ja: 表層地盤の動的ポアソン比}
    symbol: ν_D
    min: 0
    max: 0.5
    optional: true
    example: 0.495
  segment.outer_diameter:
    title: {en: Outer diameter, ja: セグメント外径}
    symbol: D_0
    unit: m
    above: 0 m
    example: 3.4 m
  segment.thickness:
    title: {en: Thickness without the coating, ja: セグメント厚（防食層を除く）}
    symbol: h
    unit: mm
    above: 0 mm
    example: 150 mm
  segment.coating:
    title: {en: Thickness of the coating (0 mm for none), ja: 防食層の厚さ（ない場合は 0 mm）}
    symbol: t_c
    unit: mm
    min: 0 mm
    example: 50 mm
  segment.width:
    title: {en: Width of a segment, ja: セグメント幅}
    symbol: B
    unit: m
    above: 0 m
    example: 1.2 m
  segment.modulus:
    title: {en: Young's modulus of the concrete, ja: セグメントの弾性係数}
    symbol: E_c
    unit: kN/m2
    above: 0 kN/m2
    example: 33000000 kN/m2
  segment.concrete_strength:
    title: {en: Design strength of the concrete, ja: コンクリートの設計基準強度}
    symbol: σ_ck
    unit: N/mm2
    above: 0 N/mm2
    example: 42 N/mm2
  segment.rebar_grade:
    title: {en: Grade of the bars and anchors, ja: 鉄筋（アンカー筋を含む）の種類}
    type: text
    choices: [SD345]
    example: SD345
  segment.modular_ratio:
    title: {en: Modular ratio, ja: ヤング係数比}
    symbol: n
    min: 1
    example: 15
  segment.outer_rebar:
    title: {en: Outer hoop bars in one ring, ja: 外側鉄筋量（1 リング当り）}
    symbol: A_s1
    unit: cm2
    above: 0 cm2
    example: 15.888 cm2
  segment.inner_rebar:
    title: {en: Inner hoop bars in one ring, ja: 内側鉄筋量（1 リング当り）}
    symbol: A_s2
    unit: cm2
    above: 0 cm2
    example: 15.888 cm2
  segment.outer_cover:
    title: {en: Outer face to the centre of the outer bars, ja: 外側鉄筋のかぶり（鉄筋中心まで）}
    symbol: d_1
    unit: mm
    above: 0 mm
    example: 35 mm
  segment.inner_cover:
    title:
      en: Inner face to the centre of the inner bars, without the coating
      ja: 内側鉄筋のかぶり（鉄筋中心まで、防食層を除く）
    symbol: d_2
    unit: mm
    above: 0 mm
    example: 35 mm
  segment.stiffness_ratio:
    title: {en: Effective ratio of bending stiffness, ja: 曲げ剛性の有効率}
    symbol: η
    above: 0
    max: 1
    example: 0.8
  segment.moment_transfer:
    title: {en: Share of the moment passed from the joint to the body, ja: 曲げモーメントの割増率}
    symbol: ζ
    min: 0
    below: 1
    example: 0.25
  ring_joint.bolt_grade:
    title: {en: Strength class of the ring bolts, ja: リング継手ボルトの強度区分}
    type: text
    choices: ["6.8"]
    example: "6.8"
  ring_joint.count:
    title: {en: Number of ring joints in one ring, ja: リング継手ボルトの本数（1 リング当り）}
    symbol: n_br
    type: integer
    min: 1
    example: 13
  ring_joint.stiffness:
    title: {en: Tensile stiffness of one ring joint, ja: リング継手 1 本当りの引張ばね定数}
    symbol: k_j
    unit: kN/m
    above: 0 kN/m
    example: 65000 kN/m
  ring_joint.shank_area:
    title: {en: Shank area of one bolt, ja: ボルトの軸部断面積}
    symbol: A_b
    unit: mm2
    above: 0 mm2
    example: 153.9 mm2
  ring_joint.thread_area:
    title: {en: Effective thread area of one bolt, ja: ボルトのねじ切り部有効断面積}
    symbol: A_n
    unit: mm2
    above: 0 mm2
    example: 192 mm2
  ring_joint.allowable_opening:
    title: {en: Allowable opening between rings, ja: リング間の許容目開き量}
    symbol: δ_a
    unit: mm
    above: 0 mm
    optional: true
    example: 2 mm
  segment_joint.connector_grade:
    title: {en: Grade of the connectors, ja: セグメント継手金物の材質}
    type: text
    choices: [FCD500]
    example: FCD500
  segment_joint.connector_count:
    title: {en: Number of connectors in one joint, ja: 継手 1 箇所当りの金物数}
    symbol: m_b
    type: integer
    min: 1
    example: 2
  segment_joint.connector_area:
    title: {en: Effective area of one connector, ja: 金物 1 個の有効断面積}
    symbol: A_M
    unit: mm2
    above: 0 mm2
    example: 925 mm2
  segment_joint.anchor_area:
    title: {en: Area of all anchors in one joint, ja: 継手 1 箇所当りのアンカー筋断面積}
    symbol: A_sb
    unit: mm2
    above: 0 mm2
    example: 1548.4 mm2
  segment_joint.anchor_depth:
    title: {en: Depth of the anchors from the outer face, ja: 外縁からアンカー筋までの距離}
    symbol: l_o
    unit: mm
    above: 0 mm
    example: 85 mm
  static_loads.vertical:
    title: {en: Vertical pressure, ja: 鉛直荷重}
    symbol: P_V1
    unit: kN/m2
    min: 0 kN/m2
    example: 132.459 kN/m2
  static_loads.lateral_top:
    title: {en: Lateral pressure at the crown, ja: 頂部水平荷重}
    symbol: P_H1
    unit: kN/m2
    min: 0 kN/m2
    example: 98.844 kN/m2
  static_loads.lateral_bottom:
    title: {en: Lateral pressure at the invert, ja: 底部水平荷重}
    symbol: P_H2
    unit: kN/m2
    min: 0 kN/m2
    example: 143.644 kN/m2
  static_loads.self_weight:
    title: {en: Self weight per area of lining, ja: セグメントの円周単位当り重量}
    symbol: W_g
    unit: kN/m2
    min: 0 kN/m2
    example: 5.081 kN/m2
  static_loads.ground_reaction:
    title: {en: Ground reaction at the springline, ja: 地盤反力（スプリングライン位置）}
    symbol: q
    unit: kN/m2
    min: 0 kN/m2
    example: 8.32 kN/m2

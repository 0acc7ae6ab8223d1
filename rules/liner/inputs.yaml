format: 1

inputs:
  host_pipe.outer_diameter:
    title: {en: Outer diameter of the host pipe, ja: 既設管の外径}
    symbol: B_c
    unit: mm
    above: 0 mm
    example: 306 mm
  host_pipe.cover:
    title: {en: Cover over the host pipe, ja: 既設管の土被り}
    symbol: H_0
    unit: m
    min: 0 m
    example: 2.972 m
  liner.outer_diameter:
    title: {en: Outer diameter of the liner, ja: 更生管の外径}
    symbol: D
    unit: mm
    above: 0 mm
    example: 250 mm
  liner.thickness:
    title: {en: Wall thickness of the liner, ja: 更生管の管厚}
    symbol: T
    unit: mm
    above: 0 mm
    example: 10.3 mm
  liner.tensile_modulus:
    title: {en: "Tensile modulus, short term", ja: 引張弾性係数（短期）}
    symbol: E_t
    unit: N/mm2
    above: 0 N/mm2
    example: 1760 N/mm2
  liner.compressive_modulus:
    title: {en: "Compressive modulus, short term", ja: 圧縮弾性係数（短期）}
    symbol: E
    unit: N/mm2
    above: 0 N/mm2
    example: 1760 N/mm2
  liner.flexural_modulus:
    title: {en: "Flexural modulus, short term", ja: 曲げ弾性係数（短期）}
    symbol: E_m
    unit: N/mm2
    above: 0 N/mm2
    example: 1760 N/mm2
  liner.tensile_strength:
    title: {en: Ultimate tensile strength, ja: 終局限界引張強度}
    symbol: σ_a1
    unit: N/mm2
    above: 0 N/mm2
    example: 31.9 N/mm2
  liner.flexural_strength:
    title: {en: Ultimate flexural strength, ja: 終局限界曲げ強度}
    symbol: σ_a2
    unit: N/mm2
    above: 0 N/mm2
    example: 50 N/mm2
  liner.compressive_strength:
    title: {en: Ultimate compressive strength, ja: 終局限界圧縮強度}
    symbol: σ_a3
    unit: N/mm2
    above: 0 N/mm2
    example: 40 N/mm2
  manhole.depth:
    title: {en: Depth of the manhole, ja: マンホールの深さ}
    symbol: h
    unit: m
    above: 0 m
    example: 4 m
  manhole.span:
    title: {en: Span between manholes, ja: マンホールスパン}
    symbol: L_p
    unit: m
    above: 0 m
    example: 30 m
  manhole.use_angle:
    title: {en: Use limit of the joint's angle, ja: 使用限界屈曲角}
    symbol: θ_a1
    unit: deg
    above: 0 deg
    max: 90 deg
    example: 1°39′45″
  manhole.use_pullout:
    title: {en: Use limit of pull-out, ja: 使用限界抜出し量}
    symbol: δ_a1
    unit: mm
    above: 0 mm
    example: 37.5 mm
  manhole.ultimate_angle:
    title: {en: Ultimate limit of the joint's angle, ja: 終局限界屈曲角}
    symbol: θ_a2
    unit: deg
    above: 0 deg
    max: 90 deg
    example: 8°18′28″
  manhole.ultimate_pullout:
    title: {en: Ultimate limit of pull-out, ja: 終局限界抜出し量}
    symbol: δ_a2
    unit: mm
    above: 0 mm
    example: 75 mm
  liquefaction.occurs:
    title: {en: The ground liquefies, ja: 液状化の発生}
    symbol: liquefies
    type: flag
    example: false
    note:
      en: Write false where it does not; the five liquefaction checks are then not applicable.
      ja: 液状化しない場合は false とします。液状化に関する 5 項目は対象外になります。
  liquefaction.settlement:
    title: {en: Settlement from liquefaction, ja: 液状化による地盤沈下量}
    symbol: h_o
    unit: m
    min: 0 m
    example: 0.3 m
  liquefaction.friction:
    title: {en: Largest friction of the liquefied ground, ja: 液状化した地盤の最大摩擦力}
    symbol: τ'
    unit: N/mm2
    min: 0 N/mm2
    example: 0.001 N/mm2

constraints:
  liner.wall_fits:
    with: {T: liner.thickness, D: liner.outer_diameter}
    require: T < D / 2
    input: liner.thickness
    message:
      en: "The wall ({T}) must be thinner than the radius, half of {D}. Check both values and their units."
      ja: 管厚（{T}）は半径（外径 {D} の半分）未満にしてください。値と単位を確認してください。
  liner.fits_host:
    with: {D: liner.outer_diameter, Bc: host_pipe.outer_diameter}
    require: D <= Bc
    input: liner.outer_diameter
    message:
      en: "The liner ({D}) is wider than its host pipe ({Bc}). Check both diameters."
      ja: 更生管の外径（{D}）が既設管の外径（{Bc}）を超えています。両方の値を確認してください。
  host_pipe.above_basement:
    with: {z: host_pipe.depth, H: ground.thickness}
    require: z < H
    input: host_pipe.cover
    message:
      en: "The pipe's centre ({z}) is not above the basement ({H}). Check the cover and the layers, or give ground.base_depth."
      ja: 管の中心（深さ {z}）が基盤面（深さ {H}）より上にありません。土被りと土層を確認するか、ground.base_depth を指定してください。

advisories:
  manhole.above_pipe:
    with: {z: host_pipe.depth, h: manhole.depth}
    when: h < z
    message:
      en: "The manhole ({h}) ends above the pipe's centre ({z}). A shallower manhole gives a smaller angle, so check its depth."
      ja: マンホールの深さ（{h}）が管の中心（{z}）より浅くなっています。浅いほど屈曲角は小さく出るため、値を確認してください。

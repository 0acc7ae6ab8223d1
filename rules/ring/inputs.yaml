format: 1
title: {en: Ground and lining, ja: 地盤と覆工}
with:
  D: lining.diameter
  R: lining.radius
  h: lining.thickness
  Hg: ground.thickness
  Vs: ground.vs
  Ts: ground.period

inputs:
  earthquake.surface_displacement:
    title: {en: Displacement amplitude at the surface, ja: 地表面の変位振幅}
    symbol: U_h
    unit: cm
    min: 0 cm
    example: 25 cm
    optional: true
  earthquake.sv:
    title: {en: "Response velocity, in place of the displacement", ja: 応答速度スペクトル値（地表面変位を与えない場合）}
    symbol: S_v
    unit: m/s
    above: 0 m/s
    example: 0.74 m/s
    optional: true
  ground.thickness:
    {title: {en: Thickness of the surface layer, ja: 表層地盤の層厚}, symbol: H_g, unit: m, above: 0 m, example: 50 m}
  ground.density:
    {title: {en: Density of the ground, ja: 表層地盤の密度}, symbol: ρ, unit: t/m3, above: 0 t/m3, example: 1.6 t/m3}
  ground.vs:
    {title: {en: Shear-wave velocity, ja: 表層地盤のせん断波速度}, symbol: V_s, unit: m/s, above: 0 m/s, example: 120 m/s}
  ground.poisson_ratio:
    {title: {en: Poisson's ratio of the ground, ja: 表層地盤のポアソン比}, symbol: ν, min: 0, max: 0.5, example: 0.45}
  tunnel.depth:
    {title: {en: Depth of the tunnel's centre, ja: トンネル中心の深度}, symbol: H, unit: m, above: 0 m, example: 25 m}
  lining.diameter:
    {title: {en: Diameter of the centroid line, ja: 覆工の図心直径（口径）}, symbol: D, unit: m, above: 0 m, example: 16 m}
  lining.thickness:
    {title: {en: Thickness of the lining, ja: 覆工厚}, symbol: h, unit: m, above: 0 m, example: 0.8 m}
  lining.modulus:
    {title: {en: Young's modulus of the lining, ja: 覆工の弾性係数}, symbol: E, unit: GPa, above: 0 GPa, example: 34.3 GPa}
  lining.stiffness_ratio:
    title: {en: Effective ratio of bending stiffness, ja: 曲げ剛性の有効率}
    symbol: η
    above: 0
    max: 1
    example: 1.0
    optional: true
  capacity.moment:
    title: {en: Moment capacity left for the earthquake, ja: 地震時増分に対する曲げ耐力}
    symbol: M_a
    unit: kN*m/m
    above: 0 kN*m/m
    example: 3000 kN*m/m
  capacity.shear:
    title: {en: Shear capacity left for the earthquake, ja: 地震時増分に対するせん断耐力}
    symbol: Q_a
    unit: kN/m
    above: 0 kN/m
    example: 900 kN/m
  capacity.axial:
    title: {en: Axial capacity left for the earthquake, ja: 地震時増分に対する軸方向耐力}
    symbol: N_a
    unit: kN/m
    above: 0 kN/m
    example: 4000 kN/m

rules:
  lining.radius:
    title: {en: Radius of the centroid line, ja: 覆工の図心半径}
    symbol: R
    unit: m
    formula: D / 2
    cite: {standard: shiba-okamoto-1991, clause: "2(1)", evidence: published}
    examples:
      - {given: {D: 16 m}, expect: 8.000 m}

  lining.stiffness_ratio:
    title: {en: Effective ratio of bending stiffness, ja: 曲げ剛性の有効率}
    symbol: η
    formula: "1"
    note:
      en: The paper's cases take no reduction for joints, which gives the largest moment.
      ja: 論文の解析ケースと同じく継手による低減を見込みません。曲げモーメントは大きめになります。
    cite: {standard: shiba-okamoto-1991, clause: {en: "2(2), tables 1 to 3", ja: 2(2)、表-1〜3}, evidence: published}
    examples:
      - {given: {}, expect: 1.000}

  ground.shear_modulus:
    title: {en: Shear modulus of the ground, ja: 表層地盤のせん断弾性係数}
    symbol: G
    unit: kN/m2
    with: {rho: ground.density}
    formula: rho * Vs**2
    cite: {standard: shiba-okamoto-1991, clause: {en: eq. 22, ja: 式(22)}, evidence: published}
    examples:
      - {given: {rho: 1.6 t/m3, Vs: 120 m/s}, expect: 23040 kN/m2}

  ground.period:
    title: {en: Natural period of the ground, ja: 地盤の基本固有周期}
    symbol: T_s
    unit: s
    formula: 4 * Hg / Vs
    cite: {standard: shiba-okamoto-1991, clause: {en: eq. 24, ja: 式(24)}, evidence: published}
    examples:
      - {given: {Hg: 50 m, Vs: 120 m/s}, expect: 1.667 s}  # 0.60 Hz in table 1

  earthquake.surface_displacement:
    title: {en: Displacement amplitude at the surface, ja: 地表面の変位振幅}
    symbol: U_h
    unit: cm
    with: {Sv: earthquake.sv}
    cases:
      - {when: given(Sv), formula: 2 / pi**2 * Sv * Ts}
      - undetermined:
          en: Give earthquake.surface_displacement or earthquake.sv.
          ja: earthquake.surface_displacement または earthquake.sv を入力してください。
    cite: {standard: shiba-okamoto-1991, clause: {en: eq. 23, ja: 式(23)}, evidence: published}
    examples:
      - {given: {Sv: 0.8 m/s, Ts: 1 s}, expect: 16.211 cm}

  ring.sv:
    title: {en: Response velocity that gives this displacement, ja: 地表面変位に対応する応答速度スペクトル値}
    symbol: S_v
    unit: m/s
    with: {Uh: earthquake.surface_displacement}
    formula: pi**2 / 2 * Uh / Ts
    cite: {standard: shiba-okamoto-1991, clause: {en: eq. 23, ja: 式(23)}, evidence: published}
    examples:
      - {given: {Uh: 16.211 cm, Ts: 1 s}, expect: 0.8000 m/s}

advisories:
  earthquake.sv_unused:
    with: {Sv: earthquake.sv, used: ring.sv}
    when: given(Sv) and abs(used - Sv) > 0.001 * Sv
    message:
      en: "Both the surface displacement and Sv ({Sv}) are given. The displacement is used; it stands for Sv = {used}."
      ja: "地表面変位と Sv（{Sv}）の両方が入力されています。地表面変位（Sv = {used} に相当）を用います。"
    cite: {standard: shiba-okamoto-1991, clause: {en: eq. 23, ja: 式(23)}, evidence: published}
    examples:
      - {given: {Sv: 0.8 m/s, used: 0.74 m/s}, expect: true}
      - {given: {Sv: 0.8 m/s, used: 0.8 m/s}, expect: false}

constraints:
  lining.wall_fits:
    require: h < D
    input: lining.thickness
    message:
      en: "The lining ({h}) must be thinner than its centroid diameter ({D})."
      ja: "覆工厚（{h}）は図心直径（{D}）より小さくしてください。"
    examples:
      - {given: {h: 80 m, D: 16 m}, expect: false}

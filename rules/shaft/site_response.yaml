format: 1
title: {en: Site response to a record, ja: 地盤の地震応答解析}
cite: {standard: shosa, clause: {en: equivalent-linear site response, ja: 等価線形化法による地盤応答解析}, evidence: unconfirmed}
applies: earthquake.from_record
with: {i: site.layer, strain: site.peak_strain}

rules:
  earthquake.record_scale:
    formula: "1"
    examples: [{expect: "1.000"}]
  site_response.sublayer:
    formula: 1 m
    examples: [{expect: 1.000 m}]
  site_response.strain_ratio:
    formula: "0.65"
    examples: [{expect: "0.650"}]
  site_response.tolerance:
    formula: 0.1 %
    examples: [{expect: 0.100 %}]
  site_response.max_iterations:
    formula: "100"
    examples: [{expect: 100}]
  site_response.padding:
    formula: "4"
    examples: [{expect: "4.000"}]
  site.input_acceleration:
    title: {en: Peak acceleration of the input, ja: 入力地震動の最大加速度}
    symbol: a_in
    unit: m/s2
    with: {c: earthquake.record_scale, a: earthquake.record}
    formula: c * max(abs(a))
    examples: [{given: {c: 2, a: [0.5 m/s2, -1.5 m/s2]}, expect: 3.000 m/s2}]
  site.modulus_ratio:
    title: {en: Share of the small-strain modulus that is left, ja: せん断剛性比 G/G0}
    symbol: R_G
    over: sublayer
    with: {G: site.modulus, G0: ground.initial_shear_modulus}
    formula: G / G0[i]
    examples: [{given: {G: [30000 kN/m2], G0: [50000 kN/m2], i: [1]}, expect: ["0.600"]}]
  site.largest_strain:
    title: {en: Largest shear strain in the ground, ja: 地盤の最大せん断ひずみ}
    symbol: γ_peak
    unit: "%"
    formula: max(strain)
    examples: [{given: {strain: [0.1 %, 0.3 %]}, expect: 0.300 %}]

solvers:
  site.response:
    title: {en: Equivalent-linear site response, ja: 等価線形化法による一次元重複反射解析}
    solver: site_response.equivalent_linear
    args:
      acceleration: earthquake.record_scale * earthquake.record
      step: earthquake.record_step
      outcrop: where(earthquake.record_at == "outcrop", 1, 0)
      padding: site_response.padding
      thickness: site.thickness
      density: ground.layer_unit_weight[i] / gravity
      base_density: ground.base_unit_weight / gravity
      base_modulus: ground.base_shear_modulus
      base_damping: where(earthquake.record_at == "outcrop", site_response.base_damping, 0)
      initial_modulus: ground.initial_shear_modulus[i]
      layer: i
      reference_strain: ground.layers.reference_strain[i]
      min_damping: ground.layers.min_damping[i]
      max_damping: ground.layers.max_damping[i]
      table_layer: site_response.curves.layer
      table_strain: site_response.curves.strain
      table_modulus_ratio: site_response.curves.modulus_ratio
      table_damping: site_response.curves.damping
      strain_ratio: site_response.strain_ratio
      tolerance: site_response.tolerance
      most_iterations: site_response.max_iterations
    note:
      en: "G* = G·(√(1 − 4h²) + 2ih). Where no table is given, G/G0 = 1/(1 + γ/γr) and h = hmin + (hmax − hmin)·(1 − G/G0)."
      ja: "複素剛性は G* = G·(√(1 − 4h²) + 2ih)。表のない層は G/G0 = 1/(1 + γ/γr)、h = hmin + (hmax − hmin)·(1 − G/G0) とします。"
    outputs:
      site.modulus:
        {output: modulus, title: {en: Strain-compatible shear modulus, ja: 収束せん断剛性}, symbol: G_eq, unit: kN/m2, over: sublayer}
      site.damping:
        {output: damping, title: {en: Strain-compatible damping ratio, ja: 収束減衰定数}, symbol: h_eq, unit: "%", over: sublayer}
      site.peak_strain:
        {output: peak_strain, title: {en: Peak shear strain, ja: 最大せん断ひずみ}, symbol: γ_max, unit: "%", over: sublayer}
      site.beyond_curve:
        output: beyond_table
        title: {en: 1 where the strain lies past its table, ja: ひずみが表の範囲を超える層で 1}
        type: integer
        over: sublayer
      site.iterations: {output: iterations, title: {en: Iterations, ja: 反復回数}, type: integer}
      site.surface_acceleration:
        {output: surface_acceleration, title: {en: Peak acceleration at the surface, ja: 地表面の最大加速度}, symbol: a_max, unit: m/s2}
      site.surface_displacement:
        output: surface_displacement
        title: {en: Peak displacement of the surface against the basement, ja: 基盤面に対する地表面の最大相対変位}
        symbol: U_max
        unit: mm
      site.instant: {output: instant, title: {en: Time of that displacement, ja: 最大相対変位の発生時刻}, symbol: t_max, unit: s}
      site.ringing:
        {output: ringing, title: {en: Share of it left after the trailing zeros, ja: 後続のゼロの末尾に残る振幅の割合}, unit: "%"}
  site.snapshot:
    title: {en: The ground at the time of its largest displacement, ja: 最大相対変位の時刻における地盤の応答}
    solver: site_response.snapshot
    args:
      acceleration: earthquake.record_scale * earthquake.record
      step: earthquake.record_step
      outcrop: where(earthquake.record_at == "outcrop", 1, 0)
      padding: site_response.padding
      thickness: site.thickness
      density: ground.layer_unit_weight[i] / gravity
      base_density: ground.base_unit_weight / gravity
      base_modulus: ground.base_shear_modulus
      base_damping: where(earthquake.record_at == "outcrop", site_response.base_damping, 0)
      modulus: site.modulus
      damping: site.damping
      instant: site.instant
      depth: shaft.element_depth
      foot: shaft.length
    outputs:
      site.displacement:
        {output: displacement, title: {en: Displacement against the basement, ja: 基盤面に対する相対変位}, symbol: U_t, unit: mm, over: element}
      site.strain: {output: strain, title: {en: Shear strain, ja: せん断ひずみ}, symbol: γ_t, unit: "%", over: element}
      site.acceleration:
        {output: acceleration, title: {en: Absolute acceleration, ja: 絶対加速度}, symbol: a_t, unit: m/s2, over: element}
      site.foot_displacement:
        {output: foot_displacement, title: {en: Displacement at the foot, ja: 立坑下端での相対変位}, symbol: U_tb, unit: mm}
      site.foot_strain:
        {output: foot_strain, title: {en: Shear strain at the foot, ja: 立坑下端でのせん断ひずみ}, symbol: γ_tb, unit: "%"}

advisories:
  site.strain_beyond_range:
    with: {peak: site.largest_strain}
    when: peak > 1 %
    message:
      en: "The ground's strain reaches {peak}. Equivalent-linear analysis holds to about 1 %: confirm the result by a nonlinear analysis."
      ja: "地盤のせん断ひずみが {peak} に達しています。等価線形化法の適用範囲は 1 % 程度までのため、非線形解析で確認してください。"
    examples: [{given: {peak: 1.2 %}, expect: true}, {given: {peak: 0.9 %}, expect: false}]
  site.strain_beyond_curve:
    when: any(site.beyond_curve == 1)
    message:
      en: A layer strains past the end of its curve (see site.beyond_curve), whose last row was held. That can understate the displacement, so extend the curve.
      ja: ひずみが動的変形特性の表の範囲を超えた層（site.beyond_curve）では、最終行の値を用いました。変位を過小評価するおそれがあるため、表を延長してください。
    examples: [{given: {site.beyond_curve: [0, 1]}, expect: true}]
  site.wraps_round:
    with: {ringing: site.ringing}
    when: ringing > 2 %
    message:
      en: "When the trailing zeros end, the ground still moves by {ringing} of its peak, which spoils the result by as much. Raise site_response.padding, or check the damping."
      ja: "後続のゼロの末尾でも最大値の {ringing} の振動が残り、結果に同程度の誤差が生じます。site_response.padding を大きくするか、減衰定数を確認してください。"
    examples: [{given: {ringing: 10 %}, expect: true}]
  site.coarse:
    with: {h: site.thickness, Vs: ground.layer_vs}
    when: any(Vs[i] / (4 * h) < 10 Hz)
    message:
      en: A sublayer is thicker than a quarter wavelength at 10 Hz, so its middle may not show its strain. Reduce site_response.sublayer.
      ja: 10 Hz の 1/4 波長より厚い分割層があり、層中央のひずみでは代表できないおそれがあります。site_response.sublayer を小さくしてください。
    examples: [{given: {h: [10 m], Vs: [170 m/s], i: [1]}, expect: true}]
  site.weak_record:
    with: {peak: site.input_acceleration}
    when: peak < 0.2 m/s2
    message:
      en: "The record peaks at only {peak}, far below a design motion. Check its unit."
      ja: "入力地震動の最大加速度が {peak} で、設計地震動としては過小です。単位を確認してください。"
    examples: [{given: {peak: 1.4 Gal}, expect: true}]

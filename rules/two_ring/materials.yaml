format: 1
title: {en: Materials, ja: 材料の設計値}
with:
  fck: segment.concrete_strength
  k1: concrete.strength_ratio
  e0: concrete.peak_strain
  ecu: concrete.ultimate_strain
cite:
  standard: shosa
  clause: {en: stress-strain curve of concrete in railway practice, ja: 鉄道の設計で用いられるコンクリートの応力－ひずみ関係}
  evidence: unconfirmed

rules:
  concrete.strength_ratio:
    title: {en: Ratio of the peak stress to the strength, ja: コンクリート強度の低減係数}
    symbol: k_1
    formula: min(0.85, 1 - 0.003 * fck / 1 N/mm2)
    note:
      en: The stress is k1·f′c·r·(2 − r), with r = min(ε/ε0, 1).
      ja: 応力度は k1·f′c·r·(2 − r)、r = min(ε/ε0, 1) です。
    examples:
      - {given: {fck: 48 N/mm2}, expect: 0.850}
      - {given: {fck: 60 N/mm2}, expect: 0.820}

  concrete.peak_strain:
    title: {en: Strain at the peak stress, ja: 最大応力度に達するひずみ}
    symbol: ε_0
    formula: "0.002"
    examples:
      - {given: {}, expect: 0.002000}

  concrete.ultimate_strain:
    title: {en: Ultimate strain of the concrete, ja: コンクリートの終局ひずみ}
    symbol: ε_cu
    formula: min(max((155 - fck / 1 N/mm2) / 30000, 0.0025), 0.0035)
    examples:
      - {given: {fck: 48 N/mm2}, expect: 0.003500}
      - {given: {fck: 65 N/mm2}, expect: 0.003000}
      - {given: {fck: 100 N/mm2}, expect: 0.002500}

  concrete.block_fullness:
    title: {en: Mean over peak stress of the ultimate stress block, ja: 終局時の応力ブロックの平均応力度比}
    symbol: α_u
    formula: 1 - e0 / (3 * ecu)
    cite:
      standard: shosa
      clause: {en: integral of the concrete's stress block, ja: コンクリートの応力ブロックの積分}
      evidence: derived
    examples:
      - {given: {e0: 0.002, ecu: 0.0035}, expect: 0.8095}  # 17/21

  concrete.block_centre:
    title: {en: Centre of the ultimate stress block over its depth, ja: 終局時の応力ブロックの合力位置の比}
    symbol: β_u
    with: {alpha: concrete.block_fullness}
    formula: 1 - (1 / 2 - (e0 / ecu)**2 / 12) / alpha
    cite:
      standard: shosa
      clause: {en: integral of the concrete's stress block, ja: コンクリートの応力ブロックの積分}
      evidence: derived
    examples:
      - {given: {e0: 0.002, ecu: 0.0035, alpha: 0.809524}, expect: 0.4160}  # 99/238

  concrete.design_stress:
    title: {en: Design peak stress of the concrete, ja: コンクリートの設計最大応力度}
    symbol: σ_cd
    unit: N/mm2
    with: {gc: factors.concrete}
    formula: k1 * fck / gc
    examples:
      - {given: {k1: 0.85, fck: 39 N/mm2, gc: 1.3}, expect: 25.50 N/mm2}

  segment.rebar_design_strength:
    title: {en: Design yield strength of the bars, ja: 鉄筋の設計降伏強度}
    symbol: f_yd
    unit: N/mm2
    with: {fyk: segment.rebar_strength, gs: factors.steel}
    formula: fyk / gs
    cite:
      standard: shosa
      clause: {en: safety factors in railway practice, ja: 鉄道の設計で用いられる安全係数}
      evidence: unconfirmed
    examples:
      - {given: {fyk: 345 N/mm2, gs: 1.15}, expect: 300.0 N/mm2}

  segment.modular_ratio:
    title: {en: Modular ratio, ja: ヤング係数比}
    symbol: n
    with: {Es: segment.rebar_modulus, Ec: segment.modulus}
    formula: Es / Ec
    cite:
      standard: shosa
      clause: {en: elastic section for the stress limit, ja: 応力度の制限に用いる弾性断面}
      evidence: unconfirmed
    examples:
      - {given: {Es: 200 kN/mm2, Ec: 32 kN/mm2}, expect: 6.250}

  joint.ultimate_rotation:
    title: {en: Rotation at which a joint's edge crushes, ja: 継手の圧縮縁が終局ひずみに達する回転角}
    symbol: θ_u
    unit: rad
    formula: 2 * ecu
    cite: {standard: tsuno-2021, clause: {en: eq. 6 with l = 2x, ja: 式(6)、l = 2x}, evidence: published}
    examples:
      - {given: {ecu: 0.0035}, expect: 0.007000 rad}

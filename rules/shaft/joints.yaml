format: 1
title: {en: Ring joints, ja: リング継手}
cite: {standard: shosa, clause: {en: ring joints of a shaft, ja: 立坑のリング継手}, evidence: derived}
applies: shaft.jointed
with:
  B: ring_joint.ring_height
  n: ring_joint.count
  k: ring_joint.axial_stiffness
  r: shaft.wall_radius
  EI: shaft.bending_stiffness
  Kj: ring_joint.rotational_stiffness
  EIeq: shaft.jointed_bending_stiffness

rules:
  ring_joint.rotational_stiffness:
    title: {en: Rotational stiffness of a ring of joints, ja: リング継手面の回転ばね定数}
    symbol: K_j
    unit: kN*m/rad
    formula: n * k * r**2 / 2
    note:
      en: Each joint is as stiff in compression as in tension, as in the paper.
      ja: 論文と同じく、継手は圧縮側・引張側とも同じばね定数とします。
    examples: [{given: {n: 4, k: 1000 kN/m, r: 3 m}, expect: 18000 kN*m/rad}]
  ring_joint.slip_stiffness:
    title: {en: Shear stiffness of a ring of joints, ja: リング継手面のせん断ばね定数}
    symbol: K_q
    unit: kN/m
    with: {kq: ring_joint.shear_stiffness}
    formula: n * kq
    examples: [{given: {n: 16, kq: 1000 kN/m}, expect: 16000 kN/m}]
  shaft.jointed_bending_stiffness:
    title: {en: Bending stiffness of the jointed shaft, ja: 輪切立坑の曲げ剛性}
    symbol: EI_eq
    unit: kN*m2
    formula: 1 / (1 / EI + 1 / (B * Kj))
    note:
      en: A ring and its joints bend in series. This gives all six ratios of table 7 in Kunichika and Sato.
      ja: リングと継手の曲げ変形を直列に足し合わせます。國近・佐藤の表 7 の有効率 6 ケースすべてと一致します。
    examples: [{given: {EI: 9.62e8 kN*m2, B: 2 m, Kj: 7.875e8 kN*m/rad}, expect: 5.97e8 kN*m2}]
  shaft.stiffness_ratio:
    title: {en: Effective ratio of the bending stiffness, ja: 曲げ剛性の有効率}
    symbol: η
    unit: "%"
    formula: EIeq / EI
    cite: {standard: kunichika-sato-2004, clause: {en: table 7, ja: 表7}, evidence: worked_example}
    examples: [{given: {EIeq: 5.97e8 kN*m2, EI: 9.62e8 kN*m2}, expect: 62.1 %}]

# The shaft is linear, so each load is solved alone and the three are added. A jointed shaft is solved once more
# with its joints closed, for comparison.
format: 1
title: {en: "The shaft on its springs, level $n", ja: 応答変位法による立坑の解析（レベル$n）}
for: [{level: level1, n: 1}, {level: level2, n: 2}]
with:
  z: shaft.element_depth
  Lw: shaft.wall_length
  lam: springs.shear_ratio
  kx: springs.lateral
  ftheta: shaft.rotation_flexibility
  fq: shaft.slip_flexibility
  pU: $level.displacement_load
  FU: $level.displacement_foot_load
  mtau: $level.shear_couple
  Ftau: $level.shear_foot_load
  pI: $level.inertia_load

solvers:
  $level.beam.$case:
    for:
      - {case: displacement, mark: U, en: ground displacement, ja: 地盤変位, needed: $level.requested,
         lateral: pU, couple: 0, foot: FU, turning: ftheta, slipping: fq}
      - {case: peripheral_shear, mark: τ, en: peripheral shear, ja: 周面せん断力, needed: $level.requested,
         lateral: 0, couple: mtau, foot: Ftau, turning: ftheta, slipping: fq}
      - {case: inertia, mark: I, en: inertia, ja: 慣性力, needed: $level.requested,
         lateral: pI, couple: 0, foot: 0, turning: ftheta, slipping: fq}
      - {case: continuous, mark: c, en: all loads with no joints, ja: 継手なし・全荷重, needed: shaft.jointed,
         lateral: pU + pI, couple: mtau, foot: FU + Ftau, turning: 0, slipping: 0}
    title: {en: "Timoshenko beam on springs: $en", ja: "弾性床上のティモシェンコ梁（${ja}）"}
    applies: [$level.requested, shaft.as_beam, $needed]
    solver: timoshenko.beam_on_springs
    args:
      depth: shaft.depth
      bending_flexibility: where(z < Lw, 1 / shaft.bending_stiffness, 0)
      shear_flexibility: where(z < Lw, 1 / shaft.shear_stiffness, 0)
      joint_rotation_flexibility: $turning
      joint_slip_flexibility: $slipping
      lateral_spring: kx
      rotational_spring: springs.rotational
      foot_lateral_spring: springs.foot_lateral
      foot_rotational_spring: springs.foot_rotational
      lateral_load: $lateral
      couple: $couple
      foot_force: $foot
    note:
      en: "u′ = θ + Q/S, θ′ = M/EI, Q′ = kx·u − p, M′ = kθ·θ − Q − m. The top is free and the slab is rigid."
      ja: "u′ = θ + Q/S、θ′ = M/EI、Q′ = kx·u − p、M′ = kθ·θ − Q − m。上端は自由、底版は剛体とします。"
    cite: {standard: shosa, clause: {en: shaft as a beam, ja: 立坑のはりモデル}, evidence: derived}
    outputs:
      $level.beam.$case.displacement:
        {output: displacement, title: {en: "Displacement: $en", ja: "水平変位（${ja}）"}, symbol: u_$mark, unit: mm, over: station}
      $level.beam.$case.moment:
        {output: moment, title: {en: "Moment: $en", ja: "曲げモーメント（${ja}）"}, symbol: M_$mark, unit: kN*m, over: station}
      $level.beam.$case.shear:
        {output: shear, title: {en: "Shear: $en", ja: "せん断力（${ja}）"}, symbol: Q_$mark, unit: kN, over: station}

  $level.shell.$case:
    for:
      - {case: displacement, mark: U, en: ground displacement, ja: 地盤変位, needed: $level.requested,
         radial: pU / (1 + lam), tangential: lam * pU / (1 + lam),
         couple: 0, foot: FU, turning: ftheta, slipping: fq}
      - {case: peripheral_shear, mark: τ, en: peripheral shear, ja: 周面せん断力, needed: $level.requested,
         radial: 0, tangential: 0, couple: mtau, foot: Ftau, turning: ftheta, slipping: fq}
      - {case: inertia, mark: I, en: inertia, ja: 慣性力, needed: $level.requested,
         radial: pI / 2, tangential: pI / 2,
         couple: 0, foot: 0, turning: ftheta, slipping: fq}
      - {case: continuous, mark: c, en: all loads with no joints, ja: 継手なし・全荷重, needed: shaft.jointed,
         radial: pU / (1 + lam) + pI / 2, tangential: lam * pU / (1 + lam) + pI / 2,
         couple: mtau, foot: FU + Ftau, turning: 0, slipping: 0}
    title: {en: "Shell of revolution on springs: $en", ja: "地盤ばねで支持された回転シェル（${ja}）"}
    applies: [$level.requested, shaft.as_shell, $needed]
    solver: shell.cylinder_on_springs
    args:
      depth: shaft.depth
      wall_length: Lw
      radius: shaft.wall_radius
      thickness: shaft.thickness
      modulus: shaft.modulus
      poisson_ratio: shaft.poisson_ratio
      joint_rotation_flexibility: $turning
      joint_slip_flexibility: $slipping
      radial_spring: kx / (1 + lam)
      tangential_spring: lam * kx / (1 + lam)
      rotational_spring: springs.rotational
      foot_lateral_spring: springs.foot_lateral
      foot_rotational_spring: springs.foot_rotational
      radial_load: $radial
      tangential_load: $tangential
      couple: $couple
      foot_force: $foot
    note:
      en: A thin shell in its first Fourier harmonic, with the joints spread round the ring. The slab is rigid.
      ja: 薄肉シェルを周方向 1 次のフーリエ成分で解きます。継手は全周に分布させ、底版は剛体とします。
    cite: {standard: shosa, clause: {en: shaft as a shell of revolution, ja: 立坑の回転シェルモデル}, evidence: derived}
    outputs:
      $level.shell.$case.displacement:
        {output: displacement, title: {en: "Displacement: $en", ja: "水平変位（${ja}）"}, symbol: u_$mark, unit: mm, over: station}
      $level.shell.$case.moment:
        {output: moment, title: {en: "Moment: $en", ja: "曲げモーメント（${ja}）"}, symbol: M_$mark, unit: kN*m, over: station}
      $level.shell.$case.shear:
        {output: shear, title: {en: "Shear: $en", ja: "せん断力（${ja}）"}, symbol: Q_$mark, unit: kN, over: station}

format: 1
order:
  - ground.period
  - shaft.as_beam
  - earthquake.from_record
  - level1.sv
  - shaft.inertia
  - ring_joint.rotational_stiffness
  - shaft.depth
  - site.modulus
  - site.top
  - springs.lateral
  - level1.displacement
  - level1.ground_displacement
  - level1.beam.displacement.moment
  - level1.moment
  - level1.moment_ratio
  - level1.joint_tension
  - level2.displacement
  - level2.ground_displacement
  - level2.beam.displacement.moment
  - level2.moment
  - level2.moment_ratio
  - level2.joint_tension
keys: [shaft.depth, shaft.element_depth, site.top]
structure: {shape: shaft, title: {en: Shaft, ja: 立坑}, depth: shaft.length, diameter: shaft.outer_diameter}
figures:
  site:
    type: plot
    title: {en: The ground's response to the record, ja: 地盤の地震応答解析の結果}
    note: {en: Each sublayer is drawn at its top., ja: 各分割層の値を、その上端の深さに描いています。}
    downward: true
    panels:
      - {title: {en: Peak strain, ja: 最大ひずみ}, lines: [{x: site.peak_strain, y: site.top}]}
      - {title: {en: Shear modulus, ja: せん断剛性}, lines: [{x: site.modulus, y: site.top}]}
      - {title: {en: Damping, ja: 減衰定数}, lines: [{x: site.damping, y: site.top}]}
  level1:
    type: plot
    title: {en: "The shaft's response over its depth, level 1", ja: 立坑の変位と断面力の深さ方向分布（レベル1）}
    note: {en: "The marked peaks are over the whole depth, the base slab included. The checks take the wall's.", ja: 図中の値は底版を含む全深さでの最大値です。照査には側壁での最大値を用います。}
    downward: true
    panels:
      - title: {en: Displacement, ja: 変位}
        lines:
          - {x: level1.displacement_profile, y: shaft.depth, title: {en: The shaft, ja: 立坑}}
          - {x: level1.ground_displacement, y: shaft.element_depth, title: {en: The free field, ja: 地盤}}
          - {x: level1.beam.continuous.displacement, y: shaft.depth, title: {en: Without joints, ja: 継手がない場合}}
      - title: {en: Moment, ja: 曲げモーメント}
        lines:
          - {x: level1.moment_profile, y: shaft.depth, title: {en: The shaft, ja: 立坑}}
          - {x: level1.beam.continuous.moment, y: shaft.depth, title: {en: Without joints, ja: 継手がない場合}}
      - title: {en: Shear, ja: せん断力}
        lines:
          - {x: level1.shear_profile, y: shaft.depth, title: {en: The shaft, ja: 立坑}}
          - {x: level1.beam.continuous.shear, y: shaft.depth, title: {en: Without joints, ja: 継手がない場合}}
  level2:
    type: plot
    title: {en: "The shaft's response over its depth, level 2", ja: 立坑の変位と断面力の深さ方向分布（レベル2）}
    note: {en: "The marked peaks are over the whole depth, the base slab included. The checks take the wall's.", ja: 図中の値は底版を含む全深さでの最大値です。照査には側壁での最大値を用います。}
    downward: true
    panels:
      - title: {en: Displacement, ja: 変位}
        lines:
          - {x: level2.displacement_profile, y: shaft.depth, title: {en: The shaft, ja: 立坑}}
          - {x: level2.ground_displacement, y: shaft.element_depth, title: {en: The free field, ja: 地盤}}
          - {x: level2.beam.continuous.displacement, y: shaft.depth, title: {en: Without joints, ja: 継手がない場合}}
      - title: {en: Moment, ja: 曲げモーメント}
        lines:
          - {x: level2.moment_profile, y: shaft.depth, title: {en: The shaft, ja: 立坑}}
          - {x: level2.beam.continuous.moment, y: shaft.depth, title: {en: Without joints, ja: 継手がない場合}}
      - title: {en: Shear, ja: せん断力}
        lines:
          - {x: level2.shear_profile, y: shaft.depth, title: {en: The shaft, ja: 立坑}}
          - {x: level2.beam.continuous.shear, y: shaft.depth, title: {en: Without joints, ja: 継手がない場合}}

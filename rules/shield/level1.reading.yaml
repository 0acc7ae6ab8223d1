# What calculation reports on shield tunnels call their results under the level 1 earthquake.
format: 1
in: {level: level1}

values:
  $term.bolt_tension: {unit: N/mm2, labels: [^(許容|)引張(応力|), ボルト*引張(応力|)], in: {material: bolt}, says: [常時地震時, 長期短期]}
  $term.bolt_shear: {unit: N/mm2, labels: [せん断(応力|)], in: {material: bolt}, says: [常時地震時, 長期短期]}
  $term.connector_tension: {unit: N/mm2, labels: [引張(応力|)], in: {material: connector}, says: [常時地震時, 長期短期]}
  $term.connector_shear: {unit: N/mm2, labels: [せん断(応力|)], in: {material: connector}, says: [常時地震時, 長期短期]}
  $term.rebar_tension: {unit: N/mm2, labels: [引張(応力|)], in: {material: rebar}, says: [常時地震時, 長期短期]}
  $term.concrete_compression: {unit: N/mm2, labels: [圧縮(応力|)], in: {material: concrete}, says: [常時地震時, 長期短期]}
  $term.concrete_shear: {unit: N/mm2, labels: [せん断(応力|)], in: {material: concrete}, says: [常時地震時, 長期短期]}
  allowable.bolt_tension: {unit: N/mm2, stands_in: true}
  allowable.connector_tension: {unit: N/mm2, stands_in: true}
  allowable.rebar_tension: {unit: N/mm2, stands_in: true}
  allowable.concrete_compression: {unit: N/mm2, stands_in: true}
  allowable.concrete_shear: {unit: N/mm2, stands_in: true}
  level1.allowable.concrete_compression: {unit: N/mm2, symbols: [σca], in: {position: ["1", "2", "3"]}}
  level1.allowable.concrete_shear: {unit: N/mm2, symbols: [τa], in: {position: ["1", "2", "3"]}}
  level1.allowable.rebar_tension:
    - {unit: N/mm2, symbols: [σsa], in: {position: ["1", "2", "3"]}}
    - {symbols: [σta], in: {member: joint}}
  level1.allowable.connector_tension:
    - {unit: N/mm2, symbols: [σba], in: {position: ["1", "2", "3"]}}
    - {symbols: [σsa], in: {member: joint}, says: [FCD], not_in: {position: ["1", "2", "3"]}}

  level1.sv: {unit: m/s, labels: [設計(用|)応答速度, 速度応答スペクトル], symbols: [Sv]}
  level1.displacement: {unit: m, labels: [水平地盤変位, 水平変位振幅], symbols: [Uh(z), Uh]}
  level1.vertical_displacement: {unit: m, labels: [鉛直地盤変位, 鉛直変位振幅], symbols: [Uv]}

  level1.$side.horizontal_force: {unit: kN, labels: [水平面内の(地震振動による|)軸力]}
  level1.$side.vertical_force: {unit: kN, labels: [鉛直面内の(地震振動による|)軸力]}
  level1.$side.horizontal_moment: {unit: kN*m, labels: [水平面内の(地震振動による|)曲げモーメント]}
  level1.$side.vertical_moment: {unit: kN*m, labels: [鉛直面内の(地震振動による|)曲げモーメント]}
  level1.$side.horizontal_shear: {unit: kN, labels: [水平面内の(地震振動による|)せん断力]}
  level1.$side.vertical_shear: {unit: kN, labels: [鉛直面内の(地震振動による|)せん断力]}
  level1.$side.combined_force: {unit: kN, labels: [合成軸力の重畳]}
  level1.$side.design_force: {unit: kN, labels: [^(最大|設計)軸力]}
  level1.$side.design_moment: {unit: kN*m, labels: [^(最大|設計)曲げモーメント, 水平面内の曲げモーメントの重畳]}
  report.$side.vertical_design_moment: {unit: kN*m, labels: [鉛直面内の曲げモーメントの重畳]}
  level1.compression.horizontal_force: {unit: kN, symbols: [PCh]}
  level1.tension.horizontal_force: {unit: kN, symbols: [PTh]}
  level1.compression.vertical_force: {unit: kN, symbols: [PCV]}
  level1.tension.vertical_force: {unit: kN, symbols: [PTV]}
  level1.compression.horizontal_moment: {unit: kN*m, symbols: [MCh]}
  level1.tension.horizontal_moment: {unit: kN*m, symbols: [MTh]}
  level1.compression.vertical_moment: {unit: kN*m, symbols: [MCV]}
  level1.tension.vertical_moment: {unit: kN*m, symbols: [MTV]}
  level1.compression.horizontal_shear: {unit: kN, symbols: [QCh]}
  level1.tension.horizontal_shear: {unit: kN, symbols: [QTh]}
  level1.compression.vertical_shear: {unit: kN, symbols: [QCV]}
  level1.tension.vertical_shear: {unit: kN, symbols: [QTV]}
  level1.compression.combined_force: {unit: kN, symbols: ["PC0'"]}
  level1.tension.combined_force: {unit: kN, symbols: ["PT0'"]}
  level1.compression.design_force: {unit: kN, symbols: [PCmax]}
  level1.tension.design_force: {unit: kN, symbols: [PTmax]}
  level1.compression.design_moment: {unit: kN*m, symbols: [MCmax, "MCh'"], read_as: {kN: kN*m}}
  level1.tension.design_moment: {unit: kN*m, symbols: [MTmax, "MTh'"], read_as: {kN: kN*m}}
  report.compression.vertical_design_moment: {unit: kN*m, symbols: ["MCV'"], read_as: {kN: kN*m}}
  report.tension.vertical_design_moment: {unit: kN*m, symbols: ["MTV'"], read_as: {kN: kN*m}}

  level1.segment_stress: {unit: N/mm2, labels: [セグメントの(軸|)圧縮応力], symbols: ["σCP'", σSC], unless: [許容]}
  level1.bolt_axial_stress:
    - {unit: N/mm2, labels: [軸力による*ボルトの引張応力], symbols: [σB1], not_in: {member: joint}, unless: [金物]}
    - {labels: [^軸力], says: [ボルト引張応力]}
  level1.bolt_bending_force: {unit: kN, symbols: [fj]}
  level1.bolt_bending_stress:
    - {unit: N/mm2, labels: [モーメントによる*ボルトの引張応力], symbols: [σB2]}
    - {labels: [^(曲げ|)モーメント], says: [ボルト引張応力]}
  level1.bolt_stress:
    - {unit: N/mm2, labels: [ボルトの(合成|)引張応力], symbols: [σB], unless: [許容], not_in: {member: joint, position: ["1", "2", "3"]}}
    - {labels: [^合成], says: [ボルト引張応力]}
  level1.ring_opening: {unit: m, labels: [目開き(量|)], symbols: [δt], unless: [許容]}

  # The largest forces, each after the numbers of its element and node.
  element: {labels: [が発生する要素]}
  node: {labels: [が発生する節点]}
  $load.moment[$node]: {unit: kN*m/m, labels: [(正|負)の最大曲げモーメント], read_as: {kN*m: kN*m/m}}
  $load.axial[$element]: {unit: kN/m, labels: [最大曲げモーメント位置の軸力], read_as: {kN: kN/m}}
  $load.shear[$element]: {unit: kN/m, labels: [最大せん断力], read_as: {kN: kN/m}}

  level1.section.moment[$position]: {unit: kN*m, labels: [^曲げモーメント], symbols: [M], not_in: {member: joint}}
  level1.section.axial[$position]: {unit: kN, labels: [^軸力], symbols: [N, N0]}
  level1.section.shear[$position]: {unit: kN, labels: [^せん断力], symbols: [Q, S]}
  level1.section.eccentricity[$position]: {unit: mm, labels: [偏心(量|距離)], symbols: [e], not_in: {member: joint}}
  level1.section.neutral_axis[$position]: {unit: mm, labels: [中立軸(位置|)], symbols: [x], not_in: {member: joint}}
  level1.section.concrete_stress[$position]:
    {unit: N/mm2, labels: [コンクリートの(圧縮|)応力], symbols: [σc], unless: [許容], not_in: {member: joint}}
  level1.section.tension_stress[$position]: {unit: N/mm2, labels: [鉄筋の引張応力, 引張鉄筋の応力], symbols: [σs], unless: [許容]}
  level1.section.compression_stress[$position]:
    {unit: N/mm2, labels: [鉄筋の圧縮応力, 圧縮鉄筋の応力], symbols: ["σs'"], unless: [許容]}
  level1.section.shear_stress[$position]: {unit: N/mm2, labels: [せん断応力], symbols: [τc, τ], unless: [許容]}
  level1.joint.moment[$position]: {unit: kN*m, labels: [^曲げモーメント], symbols: [M0, M], in: {member: joint}}
  level1.joint.anchor_depth[$position]: {unit: mm, labels: [有効(高さ|高)], symbols: [db], in: {member: joint}}
  level1.joint.eccentricity[$position]: {unit: mm, labels: [偏心(量|距離)], symbols: [e], in: {member: joint}}
  level1.joint.neutral_axis[$position]: {unit: mm, labels: [中立軸(位置|)], symbols: [x], in: {member: joint}}
  level1.joint.concrete_stress[$position]:
    {unit: N/mm2, labels: [コンクリートの(圧縮|)応力], symbols: [σc], unless: [許容], in: {member: joint}}
  level1.joint.anchor_stress[$position]: {unit: N/mm2, symbols: [σb], in: {member: joint}}

  # The connector and its anchor bars are checked where the positive moment is largest.
  level1.joint.moment[1]: {labels: [^断面力], symbols: [M], both: true, read_as: {kN*m/m: kN*m}, in: {member: joint}, says: [Pb1, Pu1]}
  level1.section.axial[1]: {symbols: [N], read_as: {kN/m: kN}, in: {member: joint}, says: [Pb1, Pu1]}
  level1.joint.neutral_axis[1]: {symbols: [x1], in: {member: joint}}
  level1.joint.pull[1]: {unit: N, labels: [(金物|アンカー筋)に作用する引張力], symbols: [Pb1, Pu1]}
  level1.joint.connector_stress[1]:
    - {unit: N/mm2, labels: [金物に発生する応力]}
    - {symbols: [σb1], says: [金物に発生する応力]}
  level1.joint.anchor_bar_stress[1]: {unit: N/mm2, labels: [アンカー筋に発生する応力], symbols: [σu1]}

  level1.section.effective_depth[$position]: {unit: mm, symbols: [d]}
  level1.section.compression_depth[$position]: {unit: mm, symbols: ["d'"]}
  level1.section.tension_rebar[$position]: {unit: cm2, symbols: [As]}
  level1.section.compression_rebar[$position]: {unit: cm2, symbols: ["As'"]}
  section.area: {in: {position: ["1", "2", "3"]}, unit: mm2, symbols: [Ai]}
  level1.section.centroid[$position]: {unit: mm, symbols: [u]}
  section.inertia: {in: {position: ["1", "2", "3"]}, unit: mm4, symbols: [Ii]}
  level1.section.core[$position]: {unit: mm, symbols: [Ki], not_in: {member: joint}}
  report.joint_core[$position]: {unit: mm, symbols: [Ki], in: {member: joint}}
  level1.section.centroid_eccentricity[$position]: {unit: mm, symbols: [f]}

tables:
  forces:
    columns:
      element: {labels: [(要素|部材)(番号|No|)]}
      node: {labels: [節点(番号|No|)]}
      $load.moment[$node]:
        {unit: kN*m/m, labels: [曲げモーメント], symbols: [M], read_as: {kN*m: kN*m/m}, not_in: {member: [section, joint]}}
      $load.shear[$element]:
        {unit: kN/m, labels: [せん断力], symbols: [Q, S], read_as: {kN: kN/m}, not_in: {member: [section, joint]}}
      $load.axial[$element]:
        {unit: kN/m, labels: [軸力], symbols: [N], read_as: {kN: kN/m}, not_in: {member: [section, joint]}}
      level1.section.moment[$position]: {labels: [曲げモーメント], symbols: [M], in: {member: section}}
      level1.joint.moment[$position]: {labels: [曲げモーメント], symbols: [M], in: {member: joint}}
      level1.section.shear[$position]: {labels: [せん断力], symbols: [Q, S], in: {member: [section, joint]}}
      level1.section.axial[$position]: {labels: [軸力], symbols: [N], in: {member: [section, joint]}}

  nodes:
    columns:
      node: {labels: [節点(番号|No)]}
      frame.angle[$node]: {unit: deg, symbols: [θ]}
      frame.depth[$node]: {unit: m, labels: [深度]}
      layer: {labels: [土層番号]}
      frame.layer[$node]: {labels: [土層番号]}
      frame.x[$node]: {unit: m, labels: [X座標]}
      frame.y[$node]: {unit: m, labels: [Y座標]}
      $load.displacement_x[$node]: {unit: m, labels: [X(方向|)変位]}
      $load.displacement_y[$node]: {unit: m, labels: [Y(方向|)変位]}
      $load.rotation[$node]: {unit: rad, labels: [回転(変位|角)], read_as: {m: rad}}
      static.lateral_pressure[$node]: {unit: kN/m2, labels: [水平荷重], symbols: [PH]}
      static.ground_reaction[$node]: {unit: kN/m2, labels: [地盤反力], symbols: [q]}
      ground.poisson_ratio: {labels: [動的ポアソン比], symbols: [νD]}
      ground.dynamic_modulus: {labels: [動的変形係数], symbols: [ED]}
      frame.element_length: {unit: m, symbols: [ds]}
      springs.normal: {symbols: [Kh], read_as: {kN/m2: kN/m3}}
      springs.tangential: {symbols: [Ks], read_as: {kN/m2: kN/m3}}
      level1.node_displacement[$node]: {unit: m, labels: [水平変位], symbols: [Uh(Z)]}
      level1.node_relative_displacement[$node]: {unit: m, labels: [相対変位], symbols: [ΔU]}
      report.normal_displacement[$node]: {unit: m, symbols: [ΔU・sinθ]}
      report.tangential_displacement[$node]: {unit: m, symbols: [ΔU・cosθ]}
      report.normal_spring: {unit: kN/m2, symbols: [ds・Kh]}
      report.tangential_spring: {unit: kN/m2, symbols: [ds・Ks]}
      report.normal_force[$node]: {unit: kN/m, symbols: [qk]}
      report.tangential_force[$node]: {unit: kN/m, symbols: [qj]}
      report.slice[$node]: {unit: m, labels: [層厚]}
      report.node_unit_weight[$node]: {unit: kN/m3, symbols: [γ]}
      ground.layers.cohesion[$layer]: {symbols: [C]}
      ground.layers.friction_angle[$layer]: {symbols: [φ]}
      frame.overburden[$node]: {unit: kN/m2, labels: [有効上載圧], symbols: [σn]}
      frame.shear_strength[$node]: {unit: kN/m2, labels: [せん断強度], symbols: [τmax]}
      level1.ground_shear[$node]: {unit: kN/m2, labels: [τxτy]}
      level1.surface_shear[$node]: {unit: kN/m2, labels: [採用τx(τy|)]}
      report.tangential_shear[$node]: {unit: kN/m2, labels: [決定τ値], symbols: [τ]}
      report.decided_normal_shear[$node]: {unit: kN/m2, labels: [決定σ値]}
      report.normal_shear[$node]: {unit: kN/m2, symbols: [σ]}
      report.normal_shear_load[$node]: {unit: kN/m, symbols: [σ・ds]}
      report.tangential_shear_load[$node]: {unit: kN/m, symbols: [τ・ds]}
      level1.normal_load[$node]: {unit: kN/m, labels: [qk+(周面せん断力|)σ・ds, 法線方向荷重]}
      level1.tangential_load[$node]: {unit: kN/m, labels: [qj+(周面せん断力|)τ・ds, 接線方向荷重]}
    # A text layer gives the headings of these tables out of order, some of them after the rows.
    orders:
      - [node, "frame.angle[$node]", "static.lateral_pressure[$node]", "static.ground_reaction[$node]"]
      - [node, "frame.layer[$node]", ground.poisson_ratio, ground.dynamic_modulus, frame.element_length,
         springs.normal, springs.tangential]
      - [node, "frame.depth[$node]", "level1.node_displacement[$node]", "level1.node_relative_displacement[$node]",
         "report.normal_displacement[$node]", "report.tangential_displacement[$node]", report.normal_spring,
         report.tangential_spring, "report.normal_force[$node]", "report.tangential_force[$node]"]
      - [node, "frame.depth[$node]", "frame.layer[$node]", "report.slice[$node]",
         "report.node_unit_weight[$node]", "ground.layers.cohesion[$layer]", "ground.layers.friction_angle[$layer]",
         "frame.overburden[$node]", "frame.shear_strength[$node]", "level1.ground_shear[$node]",
         "level1.surface_shear[$node]", "report.tangential_shear[$node]", "report.decided_normal_shear[$node]"]

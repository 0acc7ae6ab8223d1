format: 1
title: {en: Section forces under static loads, ja: 常時断面力}
cite: {standard: shield-worked-example, clause: "6-1(1)", evidence: worked_example}
with:
  i: frame.node
  after: frame.next_node
  before: frame.previous_node
  theta: frame.angle
  X: frame.x
  Y: frame.y
  Wg: static_loads.self_weight

rules:
  static.weight_reaction:
    title: {en: Reaction to the self weight, ja: 自重による下部反力荷重}
    symbol: P_g
    unit: kN/m2
    formula: pi * Wg
  static.lateral_pressure:
    title: {en: Lateral pressure, ja: 水平荷重}
    symbol: P_H
    unit: kN/m2
    over: node
    with: {PH1: static_loads.lateral_top, PH2: static_loads.lateral_bottom}
    formula: PH1 + (PH2 - PH1) / 2 * (1 - cos(theta))
  static.ground_reaction:
    title: {en: Ground reaction, ja: 地盤反力}
    symbol: q_i
    unit: kN/m2
    over: node
    with: {q: static_loads.ground_reaction}
    formula: q * max(1 - sqrt(2) * abs(cos(theta)), 0)
  static.side_pressure:
    title: {en: Lateral pressure with the ground reaction, ja: 水平荷重と地盤反力の和}
    symbol: p
    unit: kN/m2
    exact: true
    over: node
    with: {PH: static.lateral_pressure, q: static.ground_reaction}
    formula: PH + q
  static.force_x:
    title: {en: Static load on the node in X, ja: 常時の節点荷重（X 方向）}
    symbol: F_x0
    unit: kN/m
    exact: true
    over: node
    with: {p: static.side_pressure}
    formula: ((Y[after] - Y) * (2 * p + p[after]) + (Y - Y[before]) * (2 * p + p[before])) / 6
    note:
      en: The pressure acts on each element's projection, and is shared between its nodes as a linear load.
      ja: 荷重は各要素の投影長さに作用させ、直線分布として両端の節点に配分します。
    cite: {standard: shosa, clause: {en: static loads lumped to the nodes, ja: 常時荷重の節点への集約}, evidence: derived}
  static.force_y:
    title: {en: Static load on the node in Y, ja: 常時の節点荷重（Y 方向）}
    symbol: F_y0
    unit: kN/m
    exact: true
    over: node
    with: {PV: static_loads.vertical, Pg: static.weight_reaction, ds: frame.element_length}
    formula: (X[before] - X[after]) / 2 * PV + (max(X[before] - X, 0 m) + max(X - X[after], 0 m)) / 2 * Pg - Wg * ds
    note:
      en: The vertical pressure acts from above and below, and the reaction to the self weight from below.
      ja: 鉛直荷重は上下から、自重による反力は下から、各要素の投影長さに作用させます。
    cite: {standard: shosa, clause: {en: static loads lumped to the nodes, ja: 常時荷重の節点への集約}, evidence: derived}

solvers:
  static.frame:
    title: {en: Frame under static loads, ja: 常時のフレーム解析}
    solver: frame.plane_frame
    args:
      x: X
      "y": Y
      start: i
      end: after
      axial_stiffness: segment.modulus * frame.area / 1 m
      bending_stiffness: frame.bending_stiffness / 1 m
      force_x: static.force_x
      force_y: static.force_y
      held_x: i == 28
      held_y: i == 28 or i == 10
    cite: {standard: shield-worked-example, clause: "6-1(2)", evidence: worked_example}
    outputs:
      static.moment:
        {output: start_moment, title: {en: Static moment, ja: 常時の曲げモーメント}, symbol: M_0, unit: kN*m/m, over: node}
      static.shear:
        {output: shear, title: {en: Static shear, ja: 常時のせん断力}, symbol: Q_0, unit: kN/m, over: element}
      static.axial:
        {output: axial, title: {en: Static thrust, ja: 常時の軸力}, symbol: N_0, unit: kN/m, over: element}
      static.displacement_x:
        {output: displacement_x, title: {en: Static displacement in X, ja: 常時の X 方向変位}, symbol: u_0, unit: mm, over: node}
      static.displacement_y:
        {output: displacement_y, title: {en: Static displacement in Y, ja: 常時の Y 方向変位}, symbol: v_0, unit: mm, over: node}
      static.rotation:
        {output: rotation, title: {en: Static rotation, ja: 常時の回転変位}, symbol: ω_0, unit: rad, over: node}

examples:
  - given:
      segment.outer_diameter: 3.4 m
      segment.gross_thickness: 200 mm
      segment.modulus: 33000000 kN/m2
      segment.stiffness_ratio: 0.8
      static_loads.vertical: 132.459 kN/m2
      static_loads.lateral_top: 98.844 kN/m2
      static_loads.lateral_bottom: 143.644 kN/m2
      static_loads.self_weight: 5.081 kN/m2
      static_loads.ground_reaction: 8.32 kN/m2
    expect:
      static.weight_reaction: 15.962 kN/m2
      static.lateral_pressure[7]: 110.0440 kN/m2
      static.ground_reaction[7]: 2.4369 kN/m2
      static.side_pressure[10]: 129.564 kN/m2
      # By hand, on projections of 0.27784 m and an arc of 0.27925 m.
      static.force_x[10]: -35.81 kN/m
      static.force_y[1]: -38.22 kN/m
  - given:
      segment.outer_diameter: 3.4 m
      segment.gross_thickness: 200 mm
      segment.modulus: 33000000 kN/m2
      segment.stiffness_ratio: 0.8
      static_loads.vertical: 132.459 kN/m2
      static_loads.lateral_top: 98.844 kN/m2
      static_loads.lateral_bottom: 143.644 kN/m2
      static_loads.self_weight: 5.081 kN/m2
      static_loads.ground_reaction: 8.32 kN/m2
    expect:
      static.moment[1]: 11.500 kN*m/m
      static.moment[9]: -9.451 kN*m/m
      static.shear[4]: -14.820 kN/m
      static.axial[10]: 224.059 kN/m
      static.displacement_x[10]: 0.000797 m
      static.displacement_y[1]: -0.000546 m
      static.rotation[5]: 0.000465 rad
    tolerance: 0.25 %

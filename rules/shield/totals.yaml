format: 1
title: {en: Static and seismic forces together, ja: 常時＋地震時の断面力}
cite: {standard: shield-worked-example, clause: "6-2(4)", evidence: worked_example}
applies: level1.requested
with:
  M_frame: level1.seismic.peak_moment
  M_ring: ring.moment

rules:
  level1.total.$what:
    for:
      - {what: moment, axis: node, symbol: M, unit: kN*m/m, en: moment, ja: 曲げモーメント}
      - {what: shear, axis: element, symbol: Q, unit: kN/m, en: shear, ja: せん断力}
      - {what: axial, axis: element, symbol: N, unit: kN/m, en: thrust, ja: 軸力}
      - {what: displacement_x, axis: node, symbol: u, unit: mm, en: displacement in X, ja: " X 方向変位"}
      - {what: displacement_y, axis: node, symbol: v, unit: mm, en: displacement in Y, ja: " Y 方向変位"}
      - {what: rotation, axis: node, symbol: ω, unit: rad, en: rotation, ja: 回転変位}
    title: {en: Total $en, ja: 常時＋地震時の$ja}
    symbol: $symbol
    unit: $unit
    over: $axis
    with: {static_part: static.$what, seismic_part: level1.seismic.$what}
    formula: static_part + seismic_part
    examples:
      - given: {static_part: [2.274 kN*m/m], seismic_part: [30.596 kN*m/m]}
        expect: [32.870 kN*m/m]
  level1.seismic.peak_moment:
    title: {en: Largest seismic moment in the frame, ja: フレーム解析による地震時の最大曲げモーメント}
    symbol: M_Emax
    unit: kN*m/m
    with: {M: level1.seismic.moment}
    formula: max(abs(M))
    examples:
      - {given: {M: [28.972 kN*m/m, -30.596 kN*m/m]}, expect: 30.596 kN*m/m}

advisories:
  level1.ring_solution_differs:
    when: max(M_frame, M_ring) > 1.25 * min(M_frame, M_ring)
    message:
      en: >-
        The frame's seismic moment ({M_frame}) and that of a ring in elastic ground ({M_ring}) differ by more than
        25 %. Review the ground springs and the cap on the peripheral shear.
      ja: >-
        フレーム解析の地震時曲げモーメント（{M_frame}）と弾性地盤中の円環の解（{M_ring}）が 25 %
        を超えて異なります。地盤ばねと周面せん断力の上限値を確認してください。
    cite: {standard: shosa, clause: {en: second opinion from the ring solution, ja: 円環の解析解との比較}, evidence: derived}
    examples:
      - {given: {M_frame: 31.3 kN*m/m, M_ring: 31.7 kN*m/m}, expect: false}
      - {given: {M_frame: 20 kN*m/m, M_ring: 31.7 kN*m/m}, expect: true}

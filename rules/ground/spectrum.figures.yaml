format: 1
figures:
  level1.sv:
    type: curve
    title: {en: "Design response velocity, level 1", ja: 設計応答速度（レベル1）}
    note: {en: "The curve is drawn where the rules know it, with the zone factor.", ja: 曲線はルールに収録した範囲を示します（地域別補正後）。}
    x: ground.period
    y: level1.sv
    from: 0.1 s
    to: 5 s
    log: true
    without: [earthquake.sv_level1]
  level2.sv:
    type: curve
    title: {en: "Design response velocity, level 2", ja: 設計応答速度（レベル2）}
    note: {en: The shape of the curve is unconfirmed., ja: 曲線の形状は未確認です。}
    x: ground.period
    y: level2.sv
    from: 0.1 s
    to: 5 s
    log: true
    without: [earthquake.sv_level2]

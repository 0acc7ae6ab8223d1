format: 1
order: [lining.radius, ring.moment, ring.angle, ring.winkler_moment]
keys: [ring.angle]
structure: {shape: circle, title: {en: Tunnel, ja: トンネル}, depth: tunnel.depth, diameter: lining.diameter}
figures:
  ground:
    type: column
    title: {en: The ground and the structure, ja: 地盤と構造物の位置}
    bottom: ground.thickness
    beside: [ground.vs, ground.density, ground.poisson_ratio]
    basement: ground.thickness
  forces:
    type: ring
    title: {en: Seismic section forces, ja: 地震時の断面力図}
    note:
      en: Moments are drawn on the side in tension. The axial force is positive in tension. The peaks marked are among the points drawn.
      ja: 曲げモーメントは引張側に描いています。軸力は引張が正です。最大・最小は描いた点のうちの値です。
    angle: ring.angle
    panels:
      - {value: ring.moment_at, title: {en: Moment, ja: 曲げモーメント}, inward: true}
      - {value: ring.shear_at, title: {en: Shear, ja: せん断力}}
      - {value: ring.axial_at, title: {en: Axial force, ja: 軸力}}

format: 1
order:
  - ground.period
  - ground.wavelength
  - level1.sv
  - level1.displacement
  - allowable.bolt_tension
  - level1.allowable.bolt_tension
  - stiffness.segment
  - frame.radius
  - springs.axial
  - transfer.tension_length
  - level1.compression.design_force
  - level1.segment_stress
  - static.moment
  - level1.seismic.moment
  - ring.moment
  - level1.total.moment
  - level1.section.moment
  - section.area
  - level1.section.concrete_stress
  - level1.joint.concrete_stress
  - level1.ends.section.concrete_stress
  - level1.ends.joint.concrete_stress
keys: [frame.angle, level1.ends.element, level1.ends.node]
structure: {shape: circle, title: {en: Tunnel, ja: トンネル}, depth: tunnel.depth, diameter: segment.outer_diameter}
figures:
  static:
    type: ring
    title: {en: Section forces under static loads, ja: 常時の断面力図}
    note: {en: Moments are drawn on the side in tension. Thrust is positive in compression., ja: 曲げモーメントは引張側に描いています。軸力は圧縮が正です。}
    angle: frame.angle
    panels:
      - {value: static.moment, title: {en: Moment, ja: 曲げモーメント}, inward: true}
      - {value: static.shear, title: {en: Shear, ja: せん断力}, midway: true}
      - {value: static.axial, title: {en: Thrust, ja: 軸力}, midway: true}
  seismic:
    type: ring
    title: {en: Section forces from the earthquake alone, ja: 地震時増分の断面力図}
    note: {en: Moments are drawn on the side in tension. Thrust is positive in compression., ja: 曲げモーメントは引張側に描いています。軸力は圧縮が正です。}
    angle: frame.angle
    panels:
      - {value: level1.seismic.moment, title: {en: Moment, ja: 曲げモーメント}, inward: true}
      - {value: level1.seismic.shear, title: {en: Shear, ja: せん断力}, midway: true}
      - {value: level1.seismic.axial, title: {en: Thrust, ja: 軸力}, midway: true}
  total:
    type: ring
    title: {en: Static and seismic section forces together, ja: 常時と地震時を重ね合わせた断面力図}
    note: {en: Moments are drawn on the side in tension. Thrust is positive in compression., ja: 曲げモーメントは引張側に描いています。軸力は圧縮が正です。}
    angle: frame.angle
    panels:
      - {value: level1.total.moment, title: {en: Moment, ja: 曲げモーメント}, inward: true}
      - {value: level1.total.shear, title: {en: Shear, ja: せん断力}, midway: true}
      - {value: level1.total.axial, title: {en: Thrust, ja: 軸力}, midway: true}

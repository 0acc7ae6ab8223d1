format: 1
order:
  - factors.vertical_load
  - concrete.ultimate_strain
  - frame.radius
  - loads.crown
  - joint.positive.limit_moment
  - joint.positive.conventional_moment
  - joint.negative.limit_moment
  - joint.negative.conventional_moment
  - conventional.frame.moment
  - yielding.frame.moment
  - conventional.body.positive.safety
  - conventional.body.negative.safety
  - yielding.body.positive.safety
  - yielding.body.negative.safety
  - body.positive.safety
  - service.loads.crown
  - service.joint.positive.limit_moment
  - service.joint.positive.conventional_moment
  - service.joint.negative.limit_moment
  - service.joint.negative.conventional_moment
  - service.frame.moment
  - section.area
  - service.section.concrete_stress
keys: [frame.angle]
figures:
  joints:
    type: plot
    title: {en: Moment and rotation of the segment joints, ja: セグメント継手の曲げモーメントと回転角の関係}
    note: {en: The points are the joints' states under the factored loads., ja: 点は設計作用に対する各継手の応答値です。}
    panels:
      - title: {en: Rotation of a joint, ja: 継手の回転角}
        lines:
          - {x: conventional.frame.joint_rotation, y: conventional.frame.joint_moment, points: true, title: {en: Conventional, ja: 従来モデル}}
          - x: joint.positive.conventional_rotation
            y: joint.positive.conventional_moment
            slope: joint.positive.conventional_slope
            from_origin: true
            title: {en: Conventional, ja: 従来モデル}
          - x: joint.negative.conventional_rotation
            y: joint.negative.conventional_moment
            slope: joint.negative.conventional_slope
            from_origin: true
            mirrored: true
            title: {en: Conventional, ja: 従来モデル}
          - {x: yielding.frame.joint_rotation, y: yielding.frame.joint_moment, points: true, title: {en: Yielding, ja: 降伏考慮モデル}}
          - x: joint.positive.yielding_rotation
            y: joint.positive.yielding_moment
            slope: joint.positive.yielding_slope
            from_origin: true
            title: {en: Yielding, ja: 降伏考慮モデル}
          - x: joint.negative.yielding_rotation
            y: joint.negative.yielding_moment
            slope: joint.negative.yielding_slope
            from_origin: true
            mirrored: true
            title: {en: Yielding, ja: 降伏考慮モデル}
  ring_a:
    type: ring
    title: {en: Section forces in ring A, ja: A リングの断面力図}
    note:
      en: For the chosen joint model. Black dots are joints. Moments are drawn on the side in tension.
      ja: 選択した継手モデルによる値です。黒丸は継手の位置で、曲げモーメントは引張側に描いています。
    angle: frame.angle
    joints: segment_joint.ring_a
    panels:
      - {value: ring_a.moment, title: {en: Moment, ja: 曲げモーメント}, inward: true}
      - {value: ring_a.shear, title: {en: Shear, ja: せん断力}, midway: true}
      - {value: ring_a.axial, title: {en: Thrust, ja: 軸力}}
  ring_b:
    type: ring
    title: {en: Section forces in ring B, ja: B リングの断面力図}
    note:
      en: For the chosen joint model. Black dots are joints. Moments are drawn on the side in tension.
      ja: 選択した継手モデルによる値です。黒丸は継手の位置で、曲げモーメントは引張側に描いています。
    angle: frame.angle
    joints: segment_joint.ring_b
    panels:
      - {value: ring_b.moment, title: {en: Moment, ja: 曲げモーメント}, inward: true}
      - {value: ring_b.shear, title: {en: Shear, ja: せん断力}, midway: true}
      - {value: ring_b.axial, title: {en: Thrust, ja: 軸力}}

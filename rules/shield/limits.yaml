format: 1
title: {en: Limits of the method, ja: 適用範囲}
cite: {standard: shosa, clause: {en: scope of the shield check, ja: シールドの照査範囲}, evidence: derived}
with:
  Z: tunnel.depth
  D: segment.outer_diameter
  B: segment.width
  h: segment.thickness
  tc: segment.coating
  co: segment.outer_cover
  ci: segment.inner_cover
  Ao: segment.outer_rebar
  Ain: segment.inner_rebar
  lo: segment_joint.anchor_depth

rules:
  level2.safety:
    title: {en: Safety under level 2 ground motion, ja: レベル2地震動に対する安全性}
    symbol: S_2
    applies: level2.requested
    cases:
      - undetermined:
          en: The source of the shield rules covers level 1 only. Check level 2 by other means.
          ja: シールドの照査の出典はレベル1地震動のみを扱っています。レベル2は別途照査してください。

checks:
  level2.safety:
    title: {en: Level 2 ground motion, ja: レベル2地震動に対する照査}
    applies: level2.requested
    limit: "1"

constraints:
  tunnel.below_ground:
    require: Z >= D / 2
    input: tunnel.depth
    message:
      en: "The ring stands above the ground: its centre is {Z} deep and its diameter is {D}. Give the depth of the centre."
      ja: "リングが地表面より上に出ています（中心深さ {Z}、外径 {D}）。トンネル中心までの深さを入力してください。"
  segment.wall_fits:
    require: h + where(given(tc), tc, 0 mm) < D / 2
    input: segment.thickness
    message:
      en: "The segment ({h}) and its coating must together be thinner than half the outer diameter ({D})."
      ja: "セグメント厚（{h}）と防食層の厚さの合計は、外径（{D}）の半分未満にしてください。"
  segment.${face}_cover_fits:
    for: [{face: outer, ja: 外側}, {face: inner, ja: 内側}]
    with: {cover: "segment.${face}_cover"}
    require: cover < h
    input: segment.${face}_cover
    message:
      en: "The $face cover ({cover}) must be less than the segment's thickness ({h})."
      ja: "${ja}鉄筋のかぶり（{cover}）は、セグメント厚（{h}）未満にしてください。"
  segment.bars_apart:
    require: co + ci < h or co >= h or ci >= h
    input: segment.inner_cover
    message:
      en: "The two covers ({co} and {ci}) must together be less than the segment's thickness ({h})."
      ja: "外側と内側のかぶり（{co}、{ci}）の合計は、セグメント厚（{h}）未満にしてください。"
  segment.bars_fit:
    require: Ao + Ain < B * h
    input: segment.outer_rebar
    message:
      en: "The bars ({Ao} and {Ain}) do not fit in a section of {B} by {h}. Check the units."
      ja: "鉄筋量（{Ao}、{Ain}）が断面（幅 {B}、厚さ {h}）に収まりません。単位を確認してください。"
  segment_joint.anchors_inside:
    require: lo < h
    input: segment_joint.anchor_depth
    message:
      en: "The anchors' depth ({lo}) must be less than the segment's thickness ({h})."
      ja: "外縁からアンカー筋までの距離（{lo}）は、セグメント厚（{h}）未満にしてください。"

examples:
  - given: {level2.requested: true}
    expect: {level2.safety: undetermined, "check:level2.safety": undetermined}

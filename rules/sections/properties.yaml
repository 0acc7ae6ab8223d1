# A rectangular RC segment with a layer of bars near each face. The kind declares the segment.* values named here.
format: 1
title: {en: Properties of the RC section, ja: RC 断面の諸量}
cite: {standard: shield-worked-example, clause: "6-4(1)", evidence: worked_example}
with:
  B: segment.width
  h: segment.thickness
  n: segment.modular_ratio
  Ao: segment.outer_rebar
  Ain: segment.inner_rebar
  co: segment.outer_cover
  ci: segment.inner_cover
  Ai: section.area
  u: section.centroid

rules:
  section.area:
    title: {en: Area of the transformed section, ja: 換算等値断面積}
    symbol: A_i
    unit: mm2
    formula: B * h + n * (Ao + Ain)
  section.centroid:
    title: {en: Centroid of the transformed section from the outer face, ja: 外縁から換算等値断面の図心までの距離}
    symbol: u_o
    unit: mm
    formula: (0.5 * B * h**2 + n * (Ain * (h - ci) + Ao * co)) / Ai
  section.inertia:
    title: {en: Second moment of the transformed section, ja: 換算等値断面の断面二次モーメント}
    symbol: I_i
    unit: mm4
    formula: B * (u**3 + (h - u)**3) / 3 + n * (Ain * (h - ci - u)**2 + Ao * (u - co)**2)
  section.rebar_centroid:
    title: {en: Centroid of the bars from the outer face, ja: 外縁から鉄筋の図心までの距離}
    symbol: u_s
    unit: mm
    formula: (Ain * (h - ci) + Ao * co) / (Ao + Ain)
    cite: {standard: shosa, clause: {en: RC section under net tension, ja: 軸引張を受けるRC断面}, evidence: derived}

examples:
  - given:
      segment.width: 1.2 m
      segment.thickness: 150 mm
      segment.modular_ratio: 15
      segment.outer_rebar: 15.888 cm2
      segment.inner_rebar: 15.888 cm2
      segment.outer_cover: 35 mm
      segment.inner_cover: 35 mm
    expect:
      section.area: 227664 mm2
      section.centroid: 75.00 mm
      section.inertia: 413762400 mm4
      section.rebar_centroid: 75.00 mm

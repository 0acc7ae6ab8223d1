title: {en: Guideline for seismic measures for sewerage facilities, ja: 下水道施設の耐震対策指針と解説}
publisher: {en: Japan Sewage Works Association, ja: 日本下水道協会}
edition: "2014"
read: false
covered:
  - {en: "Only as the shield worked example applies it; no rule cites its clauses", ja: シールドの計算例が適用している範囲のみ（条項を直接引用するルールはありません）}
not_covered:
  - {en: "The 2025 edition, which changes the level 2 motion", ja: 2025年版（レベル2地震動が改定されています）}
  - {en: "Manholes, jointed pipes, box culverts, treatment plants and the assessment of liquefaction", ja: マンホール、差し込み継手管きょ、ボックスカルバート、処理場、液状化の判定}

title:
  en: Trial calculation for investigation of modelling of radial joints for performance based design method
  ja: 性能照査型設計法におけるセグメント継手のモデル化に関する試算例
publisher: {en: "Kiwamu Tsuno, Ryo Takigawa and Takashi Ushida", ja: 津野究・滝川遼・牛田貴士}
edition: "2021"
read: true
covered:
  - {en: "2: conventional and yielding joint springs (equations 1 to 6)", ja: "2 従来の継手モデルと降伏を考慮した継手モデル（式(1)〜(6)）"}
  - {en: "3(1): the two-ring beam-spring model and its load factors", ja: "3(1) 2リングはり－ばねモデルと作用係数"}
  - {en: "3(2): safety against failure, the stress limit, and the ratios of the two models", ja: "3(2) 安全性（破壊）、コンクリート応力度の制限、両モデルの比"}
not_covered:
  - {en: "The numbers in tables 2, 3, 5 and 6: their loads and joint layout are in figures that the text that was read lacks", ja: "表-2、3、5、6 の数値（作用と継手配置を示す図が、参照したテキストに含まれていません）"}
  - {en: Restorability and crack widths, ja: 復旧性（損傷）、曲げひび割れの検討}
  - {en: The subgrade modulus by Muir Wood's solution, ja: Muir Wood の理論解による地盤反力係数の算出}

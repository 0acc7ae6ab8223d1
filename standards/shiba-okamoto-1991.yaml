title:
  en: A practical evaluation method of seismic stresses developed in the cross section of shield tunnels
  ja: シールドトンネルの横断面方向の地震時断面力の計算法
publisher: {en: Yukio Shiba and Susumu Okamoto, ja: 志波由紀夫・岡本晋}
edition: "1991"
read: true
covered:
  - {en: "2(3): the conditions of the method", ja: "2(3) 仮定条件"}
  - {en: "3: coupled ground springs and the series (equations 1 to 21)", ja: "3 相互作用ばねと級数解（式(1)〜(21)）"}
  - {en: "4: table 3, and the comparison with Winkler springs", ja: "4 表-3、Winkler型ばねとの比較"}
  - {en: "5: surface displacement and normalised strains (equations 22 to 25)", ja: "5 地表面変位と正規化ひずみ（式(22)〜(25)）"}
  - {en: "6: the approximate formulas (equations 26 to 29)", ja: "6 近似計算式（式(26)〜(29)）"}
not_covered:
  - {en: The dynamic finite-element analysis, ja: 動的FEM解析}
  - {en: "The figures, which the text that was read lacks", ja: 図（参照したテキストに含まれていません）}

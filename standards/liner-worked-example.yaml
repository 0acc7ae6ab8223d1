title: {en: "Worked example, seismic check of a pipe liner along its axis", ja: 更生管の計算例「地震時 軸方向断面の検討」}
publisher: {en: A design software vendor's sample report; it names no standard, ja: 設計ソフトウェアの出力例（準拠基準の記載なし）}
read: true
covered:
  - {en: "1: design conditions", ja: "1: 設計条件"}
  - {en: "2: level 1 stress, joint angle and pull-out", ja: "2: レベル1の発生応力、屈曲角、抜出し量"}
  - {en: "3: level 2, with lateral spreading and settlement", ja: "3: レベル2（側方流動、地盤沈下を含む）"}
not_covered:
  - {en: "Its figures, among them both Sv curves, were not available", ja: 図（Sv の曲線を含む）は入手できていません}

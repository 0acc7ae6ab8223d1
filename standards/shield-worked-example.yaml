title: {en: "Worked example, level 1 seismic check of an RC segment with integral lining", ja: 計算例「二次覆工一体型RCセグメント耐震計算(L1)」}
publisher: {en: A vendor's sample report that follows the 2014 sewer guideline, ja: 下水道施設の耐震対策指針（2014年版）に準拠した計算書の例}
read: true
covered:
  - {en: "1-3: allowable stresses", ja: "1-3: 許容応力度"}
  - {en: "2 and 3: the ground and its model", ja: "2、3: 地盤条件と地盤モデル"}
  - {en: "4 and 5: along the axis", ja: "4、5: 管軸方向の検討"}
  - {en: "6: the frame, the sections and the joints", ja: "6: フレーム解析、主断面と継手の照査"}
not_covered:
  - {en: Level 2 and the manhole connection are not in it, ja: レベル2と躯体接続部は計算例に含まれません}
  - {en: Its figures were not available, ja: 図は入手できていません}

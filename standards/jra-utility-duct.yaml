title: {en: Design guideline for common utility ducts, ja: 共同溝設計指針}
publisher: {en: Japan Road Association, ja: 日本道路協会}
read: false
covered:
  - {en: "The natural period, the level 1 Sv from 0.25 s up and the spring factors, as the shield worked example quotes them", ja: 固有周期、0.25 s 以上のレベル1の Sv、地盤ばねの定数（シールドの計算例の引用による）}
not_covered:
  - {en: Sv below 0.25 s, ja: 0.25 s 未満の Sv}
  - {en: Everything else, ja: その他すべて}

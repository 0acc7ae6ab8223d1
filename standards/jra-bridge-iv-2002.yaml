title:
  en: Specifications for Highway Bridges, Part IV, Substructures
  ja: 道路橋示方書 IV 下部構造編
publisher: {en: Japan Road Association, ja: 日本道路協会}
edition: "2002"
read: false
note:
  en: Kunichika and Sato take their ground springs from it, but do not print the formula.
  ja: 國近・佐藤は地盤ばねを本書によるとしていますが、算出式は示していません。
covered:
  - en: The coefficient of subgrade reaction, in its commonly known form
    ja: 地盤反力係数（一般に知られている式の形による）
not_covered:
  - {en: "The values of α, limits on the ground reaction, and all else", ja: α の値、地盤反力度の上限値、その他の規定}

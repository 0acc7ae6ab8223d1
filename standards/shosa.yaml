title: {en: shosa's own derivations and assumptions, ja: shosa 独自の導出・仮定}
read: true
covered:
  - {en: "Steps that no source at hand gives: derived ones have a test, unconfirmed ones are common practice", ja: 手元の資料にない手順（導出したものはテストで検証、未確認のものは慣用による）}
not_covered:
  - {en: It is not a standard and has no authority, ja: 基準ではなく、規定としての効力はありません}

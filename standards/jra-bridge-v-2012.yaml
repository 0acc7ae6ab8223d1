title: {en: "Specifications for highway bridges, part V: seismic design", ja: 道路橋示方書・同解説 V 耐震設計編}
publisher: {en: Japan Road Association, ja: 日本道路協会}
edition: "2012"
read: false
covered:
  - {en: "Vs from the N value, as the shield worked example quotes it", ja: N値によるせん断弾性波速度の推定（シールドの計算例の引用による）}
not_covered:
  - {en: Everything else, ja: その他すべて}

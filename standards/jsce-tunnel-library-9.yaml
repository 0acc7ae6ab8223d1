title: {en: "Tunnel Library 9: seismic design of cut-and-cover tunnels", ja: トンネルライブラリー第9号 開削トンネルの耐震設計}
publisher: {en: Japan Society of Civil Engineers, ja: 土木学会}
edition: "1998"
read: false
covered:
  - {en: "The basement 5 m below a tunnel in firm ground, as the shield worked example quotes it", ja: 硬い地盤中のトンネルの基盤面を 5 m 下方とする規定（シールドの計算例の引用による）}
not_covered:
  - {en: Everything else, ja: その他すべて}

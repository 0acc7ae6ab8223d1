title:
  en: Standard Specifications for Tunnelling, Shield Tunnels
  ja: トンネル標準示方書［シールド工法編］・同解説
publisher: {en: Japan Society of Civil Engineers, ja: 公益社団法人 土木学会}
read: false
covered:
  - en: "Article 42, commentary (2): the allowable shear is the allowable tension over √3"
    ja: 第42条 解説(2)　許容せん断応力度は許容引張応力度の 1/√3 倍
  - en: "Article 43: the caps on the increase of allowable stresses under temporary loads"
    ja: 第43条　一時的荷重に対する許容応力度の割増しの上限
not_covered:
  - en: Its tables of allowable stresses, and every other article. The two above are known only as a worked example quotes them
    ja: 許容応力度の表、およびその他の条文。上記 2 項も計算例に引用された範囲でのみ確認しています

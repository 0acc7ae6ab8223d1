# How the soil names of a borehole log become classes. The last soil word of a name decides: 砂質シルト is a silt.
# A name with no word here is a gap for the case to fill. To teach more words, put a file of this name and shape
# in the ground/ folder of your own rules; its words are added to these. This classing is shosa's own.
format: 1
soils:
  clay: [
    粘土, 粘性土, 粘質土, 細粒土, シルト, ローム, 赤土, 黒ボク, 黒ぼく, 有機質土, 有機土, 腐植土, 腐食土, 泥炭, 黒泥, ピート,
    ヘドロ, へどろ, clay, silt, loam, peat]
  sand: [砂, 砂質土, まさ土, マサ土, 真砂土, sand]
  gravel: [礫, れき, レキ, 礫質土, 砂利, 玉石, 砕石, gravel]
  rock: [岩, チャート, ホルンフェルス, ドロマイト, rock, bedrock, mudstone, sandstone, siltstone, shale, granite]

# Materials that can be of any class. Where one comes last, the name is a gap.
undecided: [
  土砂, 火山灰, 軽石, 浮石, スコリア, しらす, シラス, 岩砕, 岩塊, 岩屑, 岩片, 転石, 廃棄物, 瓦礫, がれき, ガレキ, ガラ,
  改良土, コンクリート, アスファルト, 舗装, 空洞]

# Fill and topsoil count as the soil that their name gives: 盛土（砂）, 砂質盛土.
fills: [盛土, 盛り土, 埋土, 埋め土, 埋戻し土, 埋め戻し土, 埋立土, 表土, 客土, 耕作土, 耕土, 土]

# A word before one of these only describes another: 砂質, 礫混じり.
kind_of: [質]
mixed_in: [混, まじ, 交, 入, 含, を, 挟]

# What may follow the word that decides. After anything else it is part of an unknown word, such as 砂防堰堤.
endings: [層, 互層, の互層, との互層, 盤, 類, 主体, 優勢, 地盤, 土, 風化, 強風化, 弱風化]

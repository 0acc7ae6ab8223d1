title:
  en: An earthquake resistant design methodology for divisional shaft based on the response displacement method
  ja: 応答変位法を用いた分割立坑の耐震設計法
publisher: {en: M. Kunichika and T. Sato, ja: 國近光生・佐藤忠信}
edition: "2004"
read: true
note:
  en: Read without its figures, which hold its motion, its soil curves and its section forces.
  ja: 図（入力地震動、動的変形特性、断面力）を除く本文と表を確認しています。
covered:
  - {en: "3.2(1), (2): equivalent stiffness and mass", ja: "3.2(1), (2)　等価剛性と等価質量"}
  - {en: "3.2(3): the three seismic loads", ja: "3.2(3)　3 つの地震荷重"}
  - {en: "3.3: each load's share of the moment and the shear", ja: "3.3　曲げモーメントとせん断力への各荷重の寄与率"}
  - {en: "4.2: the stiffness and the period of a jointed shaft", ja: "4.2　輪切立坑の曲げ剛性と固有周期"}
  - {en: "4.3: the jointed shaft against the continuous one", ja: "4.3　連続立坑に対する輪切立坑の応答の比率"}
not_covered:
  - {en: "Its section forces and displacements, which stand only in its figures", ja: 図にのみ示された断面力と変位の値}
  - {en: Joints as points in a three-dimensional mesh, ja: 継手を個々のばねとして配置する 3 次元 FEM}

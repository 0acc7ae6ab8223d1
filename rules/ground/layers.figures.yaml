format: 1
figures:
  ground:
    type: column
    title: {en: The ground and the structure, ja: 地層構成と構造物の位置}
    bottom: ground.layer_bottom
    soil: ground.layers.soil
    name: ground.layers.name
    beside: [ground.layers.thickness, ground.layers.n_value, ground.layer_vs]
    basement: ground.thickness
    water_table: ground.water_table

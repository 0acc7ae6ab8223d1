# Whole cases that prove the solvers as the rules call them.
format: 1
examples:
  # The paper's continuous shaft. The forces are a separate implementation's, and the period is table 7's.
  - given:
      earthquake.levels: [1]
      earthquake.zone: A
      ground.poisson_ratio: 0.45
      ground.base_vs: 294.7 m/s
      ground.layers.soil: [sand, sand]
      ground.layers.thickness: [40 m, 10 m]
      ground.layers.n_value: [10, 50]
      ground.layers.unit_weight: [17 kN/m3, 17 kN/m3]
      shaft.outer_diameter: 6.55 m
      shaft.thickness: 275 mm
      shaft.length: 40 m
      shaft.slab_thickness: 2 m
      shaft.modulus: 3.6e7 kN/m2
      shaft.poisson_ratio: 0.2
      shaft.unit_weight: 25 kN/m3
      springs.alpha: 1
      springs.shear_ratio: 0.3
    expect:
      "site.thickness[1]": 40.0 m
      "shaft.depth[1]": 0.000 m
      "level1.displacement_profile[1]": 60.40 mm
      level1.moment: 36195 kN*m
      level1.shear: 7185 kN
      "level1.beam.displacement.moment[1]": 0.0 kN*m
      shaft.natural_period: 0.338 s
    tolerance: 1.5 %
  # The same as a shell, against a three-dimensional model in OpenSees.
  - given:
      shaft.model: shell
      earthquake.levels: [1]
      earthquake.zone: A
      ground.poisson_ratio: 0.45
      ground.base_vs: 294.7 m/s
      ground.layers.soil: [sand, sand]
      ground.layers.thickness: [40 m, 10 m]
      ground.layers.n_value: [10, 50]
      ground.layers.unit_weight: [17 kN/m3, 17 kN/m3]
      shaft.outer_diameter: 6.55 m
      shaft.thickness: 275 mm
      shaft.length: 40 m
      shaft.slab_thickness: 2 m
      shaft.modulus: 3.6e7 kN/m2
      shaft.poisson_ratio: 0.2
      shaft.unit_weight: 25 kN/m3
      springs.alpha: 1
      springs.shear_ratio: 0.3
    expect:
      level1.top_displacement: 60.4 mm
      level1.moment: 36500 kN*m
      level1.shear: 7200 kN
      "level1.shell.displacement.moment[1]": 0.0 kN*m
    tolerance: 0.5 %
  # A slow pulse under a thin stiff layer acts as a static load: U = a·H²/(2·Vs²) and γ = −a·z/Vs².
  - given:
      earthquake.levels: [1]
      earthquake.record: [0 m/s2, 0.25 m/s2, 0.75 m/s2, 1 m/s2, 0.75 m/s2, 0.25 m/s2, 0 m/s2]
      earthquake.record_step: 0.1 s
      earthquake.record_at: within
      ground.base_depth: 1 m
      ground.base_vs: 400 m/s
      ground.layers.soil: [sand]
      ground.layers.thickness: [1 m]
      ground.layers.vs: [200 m/s]
      ground.layers.unit_weight: [18 kN/m3]
      ground.layers.reference_strain: [0.1]
      ground.layers.min_damping: [0]
      ground.layers.max_damping: [0]
      shaft.outer_diameter: 1 m
      shaft.length: 1 m
      shaft.slab_thickness: 0 m
    expect:
      site.surface_acceleration: 1.000 m/s2
      site.surface_displacement: 0.01250 mm
      site.foot_strain: -0.002500 %
    tolerance: 0.5 %

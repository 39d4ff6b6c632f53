kind: dam
title: Concrete gravity section
dam:
  outline: [[0, 412], [47, 412], [44, 452], [44, 468], [37, 468], [37, 460]]
  unit_weight: 23.5
water: {level: 466, tail_level: 418}
uplift: {share: 0.5, shape: triangular}
base: {friction: 42}
joints: 6
exercise:
  vary:
    dam.outline.1.0: {from: 45, to: 56, step: 1}
    dam.unit_weight: {from: 22, to: 25, step: 0.5}
    water.level: {from: 452, to: 467, step: 1}
    uplift.share: {from: 0.2, to: 0.8, step: 0.1}
  ask: [normal, shear, stress_toe]

kind: dam
title: Slender dam with water in its open base
dam:
  outline: [[0, 0], [28, 0], [28, 40], [23, 40], [23, 33]]
  unit_weight: 24
water: {level: 39, tail_level: 3}
uplift: {share: 0.7, shape: triangular, in_crack: true}
base: {friction: 45}
joints: 4

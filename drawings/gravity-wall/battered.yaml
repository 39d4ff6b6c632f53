kind: gravity-wall
title: Battered wall below a yard
wall: {outline: [[0, 0], [&b 2.4, 0], [*b, 5], [1.4, 5]], unit_weight: 22, friction: 20}
soil: {unit_weight: 18, friction: 32}
loads:
  - {type: uniform, pressure: 10}
base: {friction: 30}
exercise:
  vary:
    wall.outline.1.0: {from: 2.2, to: 2.4, step: 0.1}
    wall.unit_weight: {from: 20, to: 24, step: 1}
    soil.unit_weight: {from: 17, to: 21, step: 1}
    soil.friction: {from: 26, to: 34, step: 1}
    loads.0.pressure: {from: 10, to: 30, step: 5}
  ask: [thrust, normal, eccentricity, stress_toe]

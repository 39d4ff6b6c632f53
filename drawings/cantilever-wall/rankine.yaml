kind: cantilever-wall
title: Concrete wall on Rankine's vertical
method: rankine
wall:
  outline: [[0, 0], [&b 4, 0], [*b, 0.7], [1.4, 0.7], [1.4, 6.7], [0.9, 6.7], [0.7, 0.7], [0, 0.7]]
  unit_weight: 23.6
soil: {unit_weight: 18, friction: 30}
ground: {slope: 10}
base: {friction: 28}
exercise:
  vary:
    wall.outline.1.0: {from: 3.4, to: 4.6, step: 0.2}
    soil.unit_weight: {from: 15, to: 22, step: 1}
    soil.friction: {from: 26, to: 34, step: 2}
    ground.slope: {from: 5, to: 20, step: 5}
  ask: [thrust, normal, eccentricity, stress_toe]

kind: sheet-pile
title: Anchored wall with water on both sides
retained_height: 7
soil: {unit_weight: 18, saturated_unit_weight: 20, friction: 33}
water: {level: 4, front_level: 3}
loads:
  - {type: uniform, pressure: 15}
anchor: {depth: 1.5}
passive_safety: 1.5
exercise:
  vary:
    retained_height: {from: 5, to: 10, step: 0.5}
    soil.friction: {from: 28, to: 38, step: 1}
    loads.0.pressure: {from: 5, to: 30, step: 5}
    anchor.depth: {from: 1, to: 2, step: 0.5}
  ask: [embedment, anchor_force, max_moment]

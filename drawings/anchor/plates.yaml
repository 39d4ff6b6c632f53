kind: anchor
title: Anchor plates behind a quay wall
soil: {unit_weight: 18, friction: 32}
plate: {top: 0.8, bottom: 2.8, width: 2, spacing: 3}
force: 60
wall: {depth: 6.5, distance: 8}
exercise:
  vary:
    soil.unit_weight: {from: 16, to: 21, step: 1}
    soil.friction: {from: 28, to: 38, step: 1}
    plate.bottom: {from: 2.2, to: 3.4, step: 0.2}
    wall.distance: {from: 7, to: 11, step: 0.5}
  ask: [resistance, capacity, deep_slip_force]

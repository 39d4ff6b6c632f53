kind: cable
title: Cable between supports at different heights
ends: [[0, 0], [30, 4]]
sag: 5
loads:
  - {type: point, at: 6, force: 20}
  - {type: point, at: 14, force: 35}
  - {type: point, at: 23, force: 25}
exercise:
  vary:
    sag: {from: 4, to: 8, step: 0.5}
    loads.0.force: {from: 10, to: 50, step: 5}
    loads.1.force: {from: 20, to: 70, step: 5}
    loads.2.force: {from: 10, to: 50, step: 5}
  ask: [horizontal_force, reaction_1, max_force]

kind: beam
title: Beam with an overhang
length: 10
supports: [0, 8]
loads:
  - {type: point, at: 2, force: 30}
  - {type: distributed, from: 4, to: 8, intensity: 10}
  - {type: point, at: 10, force: 15}
exercise:
  vary:
    loads.0.at: {from: 1, to: 3, step: 0.5}
    loads.0.force: {from: 20, to: 80, step: 5}
    loads.1.intensity: {from: 4, to: 20, step: 2}
    loads.2.force: {from: 10, to: 30, step: 5}
  ask: [reaction_1, reaction_2, max_moment]

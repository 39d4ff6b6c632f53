kind: arch
title: Bridge arch with fill and an axle load
arch: {span: 12, rise: 3, thickness: 0.7, voussoirs: 30, unit_weight: 22}
fill: {cover: 0.5, unit_weight: 18}
loads:
  - {type: point, at: -3, force: 100}
abutment: {width: 4.5, height: 3}
exercise:
  vary:
    arch.rise: {from: 2.5, to: 4.5, step: 0.25}
    arch.thickness: {from: 0.6, to: 1, step: 0.05}
    fill.cover: {from: 0.3, to: 1.2, step: 0.1}
    loads.0.force: {from: 40, to: 140, step: 10}
  ask: [weight, min_thrust, max_thrust]

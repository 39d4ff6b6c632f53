kind: pile
title: Timber pile in sand
units: tonne
pile: {length: 7, diameter: 0.35, friction: 30}
soil: {unit_weight: 1.8, friction: 35}
claims: {point_factor: 3.7}
exercise:
  vary:
    pile.length: {from: 5, to: 12, step: 0.5}
    pile.diameter: {from: 0.25, to: 0.5, step: 0.05}
    pile.friction: {from: 20, to: 30, step: 5}
    soil.friction: {from: 30, to: 38, step: 1}
  ask: [point_resistance, pull_out, bearing]

kind: cofferdam
title: Cofferdam with water on both sides
height: 7
width: 5
water: {level: 6.2, front_level: 2}
soil: {unit_weight: 14, friction: 28}
exercise:
  vary:
    height: {from: 7, to: 9, step: 0.5}
    water.level: {from: 4, to: 7, step: 0.2}
    water.front_level: {from: 1, to: 3, step: 0.5}
    soil.unit_weight: {from: 12, to: 18, step: 1}
    soil.friction: {from: 26, to: 36, step: 2}
  ask: [water_thrust, least_width]

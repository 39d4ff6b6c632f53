kind: earth-pressure
wall: {height: 6}
soil: {unit_weight: 18, friction: 30}
exercise:
  vary:
    wall.height: {from: 4, to: 8, step: 0.5}
    soil.friction: [25, 30, 35]
  ask: [thrust, slip_angle, thrust_height]

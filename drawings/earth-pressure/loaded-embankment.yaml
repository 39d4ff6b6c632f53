# The line load makes Culmann's line jump, and the greatest thrust lies at the jump.
kind: earth-pressure
title: Wall below a loaded embankment
wall: {height: 6, friction: 20}
soil: {unit_weight: 18, friction: 32}
ground:
  points: [[0, 6], [3, 7.2], [12, 7.2]]
loads:
  - {type: line, at: 4.5, force: 60}
exercise:
  vary:
    wall.friction: {from: 10, to: 20, step: 5}
    soil.unit_weight: {from: 16, to: 21, step: 1}
    soil.friction: {from: 26, to: 38, step: 2}
    loads.0.at: {from: 1.5, to: 5, step: 0.5}
    loads.0.force: {from: 30, to: 150, step: 10}
  ask: [thrust, slip_angle, wedge_weight]

kind: forces
title: Resultant of four forces
forces:
  - {at: [0, 3], force: [12, -20]}
  - {at: [2.5, 4], force: [0, -30]}
  - {at: [5, 4], force: [-8, -18]}
  - {at: [7, 2.5], force: [-20, -12]}
exercise:
  vary:
    forces.0.force.0: {from: 4, to: 40, step: 4}
    forces.1.force.1: {from: -70, to: -20, step: 5}
    forces.2.at.0: {from: 4, to: 6, step: 0.5}
    forces.3.force.0: {from: -40, to: -10, step: 5}
  ask: [resultant, resultant_angle, moment]

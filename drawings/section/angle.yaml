kind: section
title: Unequal angle
outline: [[0, 0], [&b 0.8, 0], [*b, 0.2], [0.2, 0.2], [0.2, &h 1.2], [0, *h]]
exercise:
  vary:
    outline.1.0: {from: 0.4, to: 1, step: 0.05}
    outline.4.1: {from: 1.05, to: 2, step: 0.05}
  ask: [centroid_x, centroid_y, principal_1, principal_angle]

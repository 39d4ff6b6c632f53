kind: cantilever-wall
title: Concrete wall on Rankine's vertical
method: rankine
wall:
  outline: [[0, 0], [4, 0], [4, 0.7], [1.4, 0.7], [1.4, 6.7], [0.9, 6.7], [0.7, 0.7], [0, 0.7]]
  unit_weight: 23.6
soil: {unit_weight: 18, friction: 30}
ground: {slope: 10}
base: {friction: 28}

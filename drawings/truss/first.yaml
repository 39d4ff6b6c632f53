kind: truss
title: A first truss
nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [2, 3], E: [6, 3]}
members: [[A, B], [B, C], [A, D], [D, B], [B, E], [E, C], [D, E]]
supports: {A: pin, C: roller}
loads: {D: [10, -20], B: [0, -30]}
exercise:
  vary:
    loads.D.0: {from: 5, to: 30, step: 5}
    loads.D.1: {from: -50, to: -10, step: 5}
    loads.B.1: {from: -70, to: -20, step: 5}
  ask: [reaction.C.y, force.A-B, force.A-D, force.D-B, force.D-E]

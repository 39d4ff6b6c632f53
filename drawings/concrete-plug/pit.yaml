kind: concrete-plug
title: Floor of a pit under 6 m of water
plug: {width: 7, unit_weight: 23, tension: 100, spread: 0.5}
head: 6
walls: {outer_depth: 9, inner_depth: 4.5, friction: 25}
soil: {unit_weight: 11, friction: 32}
exercise:
  vary:
    plug.width: {from: 5, to: 12, step: 0.5}
    plug.unit_weight: {from: 20, to: 25, step: 0.5}
    plug.tension: {from: 40, to: 240, step: 20}
    walls.inner_depth: {from: 3, to: 6, step: 0.5}
  ask: [thickness_by_weight, thickness_as_beam, thickness_with_arching]

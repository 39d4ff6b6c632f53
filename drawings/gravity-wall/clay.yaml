kind: gravity-wall
title: Wall before clay, with a crack full of rain
wall: {outline: [[0, 0], [2, 0], [2, 4.5], [1.2, 4.5]], unit_weight: 24}
soil: {unit_weight: 19, friction: 22, cohesion: 12}
water: {in_crack: true}
base: {friction: 28}
joints: 3

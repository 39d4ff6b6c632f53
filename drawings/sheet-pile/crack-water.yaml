kind: sheet-pile
title: Wall in stiff clay, with water in the crack
retained_height: 5
soil: {unit_weight: 19, friction: 0, cohesion: 40}
water: {in_crack: true}

kind: sheet-pile
title: Safety of a wall as it was driven
retained_height: 3.5
soil: {unit_weight: 18, friction: 32}
loads:
  - {type: uniform, pressure: 10}
driven_depth: 5

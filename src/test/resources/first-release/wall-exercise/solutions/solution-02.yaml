kind: earth-pressure
wall: {height: 4.5}
soil: {unit_weight: 18, friction: 25}

kind: earth-pressure
wall: {height: 7}
soil: {unit_weight: 18, friction: 30}

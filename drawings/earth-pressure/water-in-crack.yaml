# The claims are Rankine's and Bell's: the crack is 2c / (γ √Ka) deep.
kind: earth-pressure
title: Clay with a crack full of rain
wall: {height: 6}
soil: {unit_weight: 19, friction: 22, cohesion: 15}
water: {in_crack: true}
claims: {crack_depth: 2.34, water_thrust: 26.9}

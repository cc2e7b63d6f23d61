# A published design in ductility class B, with every second bar of the boundary zones tied.
osbridge: 1
name: Gemona walls, class B
include: [gemona/building.yaml, gemona/published-forces.yaml]

sections:
  wall:
    length: 2.8
    thickness: 0.25
    boundary: {length: 0.7, bars: 14d20, hoops: d10/100mm, legs: 4}
    web: {bars: 10d20, horizontal: d14/200mm}

design:
  force_based: {ductility_class: B}

# A published design in ductility class A. The strut makes the wall thicker than in class B.
osbridge: 1
name: Gemona walls, class A
include: [gemona/building.yaml, gemona/published-forces.yaml]

sections:
  wall:
    length: 2.8
    thickness: 0.30
    boundary: {length: 0.7, bars: 8d20, hoops: d10/100mm, legs: 4}
    web: {bars: 10d20, horizontal: d14/200mm}

design:
  force_based: {ductility_class: A}

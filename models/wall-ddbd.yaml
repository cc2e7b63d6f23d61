# A published displacement-based design. Its web ties fall 2 % short, which the source accepts and osbridge does not.
osbridge: 1
name: Gemona walls, displacement-based design
include: [gemona/building.yaml]

sections:
  wall:
    length: 2.4
    thickness: 0.25
    boundary: {length: 0.6, bars: 12d20, hoops: d10/100mm, legs: 6}
    web: {bars: 8d20, horizontal: d14/200mm}

design:
  ddbd: {drift_limit: 0.022, hinge_height: 8.88, n2_shear_span: 8}

checks: {gamma_el: 2}

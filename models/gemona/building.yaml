# Three storeys, with one cantilever wall in the middle of each side. The including file gives its size and steel.
osbridge: 1
code: NTC08
include: [site.yaml]

materials:  # as the published designs take them
  C25/30: {type: concrete, grade: C25/30, modulus_rule: mander}

sections:
  wall: {type: rc_wall, concrete: C25/30, rebar: B450C, cover: 30 mm}

building:
  grid: {x: [0, 7.5, 15], y: [0, 7.5, 15]}
  storeys:
    - {height: 4.0, mass: 180, repeat: 3}
  walls:
    - {section: wall, along: x, at: [B1, B3], axial_load: 540}
    - {section: wall, along: y, at: [A2, C2], axial_load: 540}

analyses:
  pushover: {}

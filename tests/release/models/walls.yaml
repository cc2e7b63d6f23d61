# What the sweep and the time history share.
osbridge: 1
site:
  soil: C
  hazard:
    SLD: {ag: 0.092, F0: 2.451, Tc_star: 0.258}
    SLV: {ag: 0.259, F0: 2.407, Tc_star: 0.331}
sections:
  W:
    type: rc_wall
    length: 2.0
    thickness: 0.25
    concrete: C25/30
    rebar: B450C
    cover: 30 mm
    boundary: {length: 0.5, bars: 8d18, hoops: d10/100mm, legs: 4}
    web: {bars: d12/200mm, horizontal: d12/150mm}
building:
  grid: {x: [0, 5, 10], y: [0, 5, 10]}
  storeys: [{height: 4, mass: 120, repeat: 2}]
  walls:
    - {section: W, along: x, at: [B1, B3], axial_load: 300}
    - {section: W, along: y, at: [A2, C2], axial_load: 300}

# Four storeys braced by a C-shaped stair core, two L-shaped corners and a wall that steps in above storey 2.
osbridge: 1
name: Four-storey building with a core
code: NTC08

site:
  soil: B
  topography: T1
  nominal_life: 50
  use_class: II
  hazard:
    SLD: {ag: 0.092, F0: 2.451, Tc_star: 0.258}
    SLV: {ag: 0.259, F0: 2.407, Tc_star: 0.331}

sections:
  core:
    type: rc_wall
    shape: C
    length: 3.0                # overall, along the web
    thickness: 0.3
    flange: {length: 2.0, web: {bars: d12/250mm, horizontal: d14/125mm}}  # otherwise as the web
    concrete: C30/37
    rebar: B450C
    cover: 30 mm
    boundary: {length: 0.5, bars: 8d16, hoops: d10/100mm, legs: 4}  # at the tips and corners
    web: {bars: d16/125mm, horizontal: d14/125mm}
  corner:
    type: rc_wall
    shape: L
    length: 2.0
    thickness: 0.3
    flange: {length: 2.0}
    concrete: C30/37
    rebar: B450C
    cover: 30 mm
    boundary: {length: 0.5, bars: 8d16, hoops: d10/100mm, legs: 4}
    web: {bars: d10/250mm, horizontal: d14/125mm}
  W300:
    type: rc_wall
    length: 3.0
    thickness: 0.3
    concrete: C30/37
    rebar: B450C
    cover: 30 mm
    boundary: {length: 0.6, bars: 10d18, hoops: d10/100mm, legs: 5}
    web: {bars: d12/250mm, horizontal: d14/150mm}
  W240:
    type: rc_wall
    length: 2.4
    thickness: 0.25
    concrete: C30/37
    rebar: B450C
    cover: 30 mm
    boundary: {length: 0.5, hoops: d8/100mm, legs: 3}
    web: {horizontal: d12/150mm}
    bars:  # a bar at every x with every y, from the lower left corner
      - {diameter: 18 mm, x: [0.05, 0.25, 0.45, 1.95, 2.15, 2.35], y: [0.05, 0.2]}
      - {diameter: 12 mm, x: [0.7, 0.95, 1.2, 1.45, 1.7], y: [0.05, 0.2]}

building:
  grid: {x: [0, 6, 12, 18], y: [0, 6, 12]}
  storeys:
    - {height: 3.2, mass: 220, repeat: 4}
  walls:  # `at` is the middle of the web; `towards` is where the free ends point
    - {section: core, along: y, at: {x: 16, y: 6}, towards: +x, axial_load: 1500}
    - {section: corner, along: x, at: {x: 1, y: 0.15}, towards: [+x, +y], axial_load: 600}
    - {section: corner, along: x, at: {x: 1, y: 11.85}, towards: [+x, -y], axial_load: 600}
    - {section: W300, along: x, at: [C1, C3], storeys: 1-2, axial_load: 700}
    - {section: W240, along: x, at: [C1, C3], storeys: 3-4, align: +x}

analyses:
  modal: {}
  pushover: {}

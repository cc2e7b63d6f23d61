osbridge: 1
name: A brick hut
site:
  soil: C
  hazard:
    SLD: {ag: 0.05, F0: 2.489, Tc_star: 0.212}
    SLV: {ag: 0.15, F0: 2.425, Tc_star: 0.270}
materials: {brick: {type: masonry, typology: solid_brick_lime}}
building:
  knowledge_level: LC1
  grid: {x: [0, 5], y: [0, 4]}
  storeys: [{height: 3, span: y, loads: {G1: 3, G2: 1.5}}]
  masonry_walls:
    - {name: south, from: A1, to: B1, material: brick, thickness: 0.38, openings: [{offset: 1.9, width: 1.2, sill: 0.9, height: 1.3}]}
    - {name: north, from: A2, to: B2, material: brick, thickness: 0.38}
    - {name: west, from: A1, to: A2, material: brick, thickness: 0.38}
    - {name: east, from: B1, to: B2, material: brick, thickness: 0.38}
analyses:
  pushover: {angles: [90], patterns: [uniform], eccentricities: [0]}
  local_mechanisms: [{wall: south, type: overturning}]

# A new three-storey frame. Its sections give only their sizes: osbridge chooses the steel, then tests its own design.
osbridge: 1
name: New three-storey RC frame, sized by osbridge
code: NTC08

site:
  soil: B
  topography: T1
  nominal_life: 50
  use_class: II
  hazard:
    SLO: {ag: 0.058, F0: 2.420, Tc_star: 0.286}
    SLD: {ag: 0.077, F0: 2.472, Tc_star: 0.297}
    SLV: {ag: 0.209, F0: 2.467, Tc_star: 0.344}
    SLC: {ag: 0.275, F0: 2.446, Tc_star: 0.352}

sections:
  column: {type: rc_column, width: 0.50, depth: 0.45, concrete: C28/35, rebar: B450C, cover: 30 mm, reinforcement: auto}
  beam: {type: rc_beam, width: 0.30, depth: 0.50, concrete: C28/35, rebar: B450C, cover: 30 mm, reinforcement: auto}

building:
  grid: {x: [0, 5, 10], y: [0, 5.5]}
  storeys:
    - {height: 3.2, span: both, loads: {G1: 3.0, G2: 2.5, Q: 2.0, psi2: 0.3}, repeat: 2}
    - {height: 3.2, span: both, loads: {G1: 3.0, G2: 2.0, Q: 0.5, psi2: 0}}
  columns:
    - {section: column, at: all}
  beams:
    - {section: beam, lines: all, storeys: 1-2, line_load: 6}  # the infills
    - {section: beam, lines: all, storeys: 3}

design:
  force_based: {ductility_class: B}

analyses:
  pushover: {}
  time_history: {records: {generate: 7, seed: 1}}

# The building of isolated-storey.yaml, with more braced bays above and the braces left for osbridge to size.
osbridge: 1
name: Five-storey steel building with sized braces, Bologna
code: NTC08

site:
  soil: C
  topography: T1
  nominal_life: 50
  use_class: II
  hazard:
    SLO: {ag: 0.053, F0: 2.478, Tc_star: 0.258}
    SLD: {ag: 0.067, F0: 2.482, Tc_star: 0.272}
    SLV: {ag: 0.166, F0: 2.404, Tc_star: 0.310}
    SLC: {ag: 0.212, F0: 2.436, Tc_star: 0.315}

materials:
  steel:
    type: steel
    grade: S355
    fy: 338.1  # analysed at its design strength
    fatigue: {coefficient: 0.131, exponent: -0.458}  # of wide-flange braces (Uriz and Mahin 2008); test your own

sections:
  column: {type: steel, profile: HE400B, steel: steel}
  beam: {type: steel, profile: IPE500, steel: steel}

building:
  self_weight: false  # the frame's weight is in G1
  grid: {x: [0, 6, 12, 18, 24, 30, 36], y: [0, 6, 12, 18]}
  storeys:
    - {height: 3.5, span: both, loads: {G1: 4.0, G2: 5.4, Q: 2.0, psi2: 0.3}, repeat: 4}
    - {height: 3.5, span: both, loads: {G1: 4.0, G2: 2.25}}
  columns:  # `strong` is the sway direction that bends the strong axis
    - {section: column, lines: [2, 3], base: pinned, strong: x}
    - {section: column, lines: [1, 4], base: pinned, strong: y}
  beams:
    - {section: beam, lines: all, ends: pinned}
  braces:  # a brace runs from the foot of the first column to the head of the second
    - type: crescent
      steel: steel  # in place of a section
      knee_restraint: true
      storeys: 1
      bays: [A1-B1, C1-B1, E1-F1, G1-F1, A4-B4, C4-B4, E4-F4, G4-F4,
             A1-A2, A4-A3, B1-B2, B4-B3, F1-F2, F4-F3, G1-G2, G4-G3]
    - type: cross  # elastic; only the diagonal in tension counts unless `tension_only: false`
      steel: steel
      storeys: 2-5
      bays: [A1-B1, B1-C1, C1-D1, D1-E1, E1-F1, F1-G1, A4-B4, B4-C4, C4-D4, D4-E4, E4-F4, F4-G4,
             A1-A2, A2-A3, A3-A4, B1-B2, B2-B3, B3-B4, F1-F2, F2-F3, F3-F4, G1-G2, G2-G3, G3-G4]

design:
  storey_isolation:
    objectives:
      SLO: {drift: 0.005, elastic: true}
      SLD: {elastic: true}
      SLV: {ductility: 4}
      SLC: {stable: true}

checks:
  drift_limit: 0.01  # the ground storey's infills are detailed to follow its sway

analyses:
  modal: {}
  pushover: {}
  time_history:
    limit_state: [SLV, SLC]
    records: {generate: 7, seed: 1}

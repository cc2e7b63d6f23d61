osbridge: 1
name: An existing frame
code: NTC18
site:
  soil: B
  use_class: III
  hazard:
    30: {ag: 0.040, F0: 2.42, Tc_star: 0.286}
    475: {ag: 0.135, F0: 2.467, Tc_star: 0.344}
    2475: {ag: 0.250, F0: 2.436, Tc_star: 0.367}
materials: {c: {type: concrete, fc: 20}, s: {type: rebar, fy: 380}}
sections:
  C: {type: rc_column, width: 0.35, depth: 0.35, concrete: c, rebar: s, cover: 25 mm, bars: 8d16, hoops: d8/150mm}
  B: {type: rc_beam, width: 0.3, depth: 0.5, concrete: c, rebar: s, cover: 25 mm, top: 4d14, bottom: 4d14, hoops: d8/150mm}
building:
  knowledge_level: LC2
  grid: {x: [0, 4.5], y: [0, 4]}
  storeys: [{height: 3, span: y, loads: {G1: 3, G2: 2, Q: 2, psi2: 0.3}}]
  columns: [{section: C, at: all}]
  beams: [{section: B, lines: all}]
analyses:
  modal: {}
  response_spectrum: {}
  pushover: {angles: [0], patterns: [uniform], eccentricities: [0.05], max_drift: 0.03}
checks: {intervention: {type: improvement, school: true}}

# Multiple-stripe analysis of the wall building: every pair at each of a few intensities.
osbridge: 1
include: wall-building.yaml
name: Wall building, multiple stripes

design: {ddbd: null}
analyses:
  pushover: null
  time_history: null
  stripes:
    records: {generate: 7, seed: 1}  # recorded motions give a truer dispersion: add --records DIR
    intensities: [1.0, 1.15, 1.6, 1.8, 2.0, 2.2]  # spectral acceleration at the fundamental period, in g
    drifts: [0.025, 0.04]
    member_checks: false
    damping_model: modal

# Incremental dynamic analysis of the wall building: each pair is scaled up until the building collapses.
osbridge: 1
include: wall-building.yaml
name: Wall building, incremental dynamic analysis

design: {ddbd: null}
analyses:
  pushover: null
  time_history: null
  ida:
    records: {generate: 5, seed: 1}  # recorded motions give a truer dispersion: add --records DIR
    runs: 8                          # for each pair
    drifts: [0.01, 0.025]            # damage states, beside the code's limit states and collapse

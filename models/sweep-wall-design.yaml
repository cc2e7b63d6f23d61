# How the displacement-based design of the wall building changes with its walls' length and its drift limit.
osbridge: 1
include: wall-building.yaml
name: Wall length and drift limit

analyses: {pushover: null, time_history: null}  # leave these in to analyse every variant as well

sweep:
  sections.W240.length: [2.0, 2.4, 2.8, 3.2]
  design.ddbd.drift_limit: [0.018, 0.022, 0.025]

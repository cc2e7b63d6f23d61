# Gemona del Friuli, with only the earthquake that the published designs consider.
osbridge: 1

site:
  soil: D
  topography: T1
  nominal_life: 50
  use_class: II
  hazard:
    SLV: {ag: 0.259, F0: 2.407, Tc_star: 0.331}

osbridge: 1
name: An imported curve
site: {soil: C, hazard: {SLV: {ag: 0.209, F0: 2.467, Tc_star: 0.344}}}
capacity_curve:
  system: rc_frame
  masses: [87, 86, 86, 83]
  shape: [0.28, 0.52, 0.76, 1.0]
  points: [[0, 0], [0.03, 520], [0.06, 900], [0.10, 1080], [0.20, 1110], [0.30, 900]]

# Published values of the seismic action. Accelerations in g, periods in s, return periods in years.
cases:
  # Outputs of the official workbook Spettri-NTC 1.0.3 (Consiglio Superiore dei Lavori Pubblici), weighted mean, as
  # recorded in github.com/Giulio-Itec/ANTHEA. Rows are ag, F0 and Tc*. The coastal cells have three corners.
  workbook-on-node-13111:
    location: {lat: 45.13446, lon: 6.544813}
    nodes: [13111]
    relative_tolerance: 0.0005
    by_return_period:
      30: [0.026297, 2.4951, 0.17895]
      50: [0.034013, 2.5099, 0.20544]
      72: [0.03944, 2.5455, 0.21943]
      101: [0.046949, 2.4898, 0.23635]
      140: [0.054488, 2.5002, 0.23866]
      201: [0.063955, 2.4941, 0.2528]
      475: [0.094255, 2.4352, 0.2666]
      975: [0.12666, 2.4202, 0.27439]
      2475: [0.17672, 2.4342, 0.28556]
  workbook-full-cell:
    location: {lat: 44.22468, lon: 7.149379}
    nodes: [17114, 17115, 17336, 17337]
    relative_tolerance: 0.0005
    by_return_period:
      30: [0.03447592, 2.489303, 0.1983484]
      50: [0.04641877, 2.476632, 0.2182346]
      72: [0.05639215, 2.48215, 0.2308567]
      101: [0.06728947, 2.46878, 0.2457482]
      140: [0.07890422, 2.47027, 0.2554553]
      201: [0.09374236, 2.464751, 0.2651094]
      475: [0.136768, 2.471733, 0.2851736]
      975: [0.1832371, 2.485626, 0.2998149]
      2475: [0.2624915, 2.501952, 0.3186166]
  workbook-edge-liguria:
    location: {lat: 44.26113, lon: 8.55138}
    nodes: [17356, 17357, 17578]
    relative_tolerance: 0.0005
    by_return_period:
      30: [0.01863203, 2.573562, 0.1583765]
      50: [0.02422169, 2.543096, 0.1867253]
      72: [0.0284794, 2.550251, 0.2056051]
      101: [0.03244083, 2.563904, 0.2221463]
      140: [0.03622913, 2.583961, 0.2463284]
      201: [0.0406229, 2.588977, 0.2746682]
      475: [0.05479787, 2.615541, 0.305548]
      975: [0.06867467, 2.685517, 0.3270869]
      2475: [0.09059389, 2.754182, 0.3463365]
  workbook-edge-mont-blanc:
    location: {lat: 45.94964, lon: 6.941637}
    nodes: [9566, 9787, 9788]
    relative_tolerance: 0.0005
    by_return_period:
      30: [0.03622633, 2.378479, 0.208027]
      50: [0.04835796, 2.367442, 0.2351242]
      72: [0.05787039, 2.41229, 0.2438499]
      101: [0.06878558, 2.390445, 0.2549516]
      140: [0.08003425, 2.3914, 0.2605624]
      201: [0.09448596, 2.383158, 0.2663206]
      475: [0.1352262, 2.362664, 0.2783428]
      975: [0.1782483, 2.333794, 0.2893759]
      2475: [0.2514046, 2.27637, 0.3060202]

  # An independent calculator, SismaSite (F. Duronio, github.com/fabio-duronio/geohub-sismasite): SLV on soil B.
  city-laquila:
    site: {soil: B, location: {lat: 42.3499, lon: 13.3995}}
    within:  # value, absolute tolerance
      ag: [0.261, 0.0015]
      F0: [2.36, 0.011]
      Tc_star: [0.347, 0.0015]
      SS: [1.154, 0.0015]
      pga: [0.301, 0.0015]
  city-milano:
    site: {soil: B, location: {lat: 45.4642, lon: 9.19}}
    within:  # value, absolute tolerance
      ag: [0.05, 0.0015]
      F0: [2.66, 0.011]
      Tc_star: [0.28, 0.0015]
      SS: [1.2, 0.0015]
      pga: [0.06, 0.0015]
  city-napoli:
    site: {soil: B, location: {lat: 40.8518, lon: 14.2681}}
    within:  # value, absolute tolerance
      ag: [0.168, 0.0015]
      F0: [2.37, 0.011]
      Tc_star: [0.338, 0.0015]
      SS: [1.2, 0.0015]
      pga: [0.201, 0.0015]
  city-cagliari:
    site: {soil: B, location: {lat: 39.2238, lon: 9.1217}, island: Sardegna}
    within:  # value, absolute tolerance
      ag: [0.05, 0.0015]
      F0: [2.88, 0.011]
      Tc_star: [0.34, 0.0015]
      SS: [1.2, 0.0015]
      pga: [0.06, 0.0015]

  # A thesis on the design of RC walls, Table 8.1 (Gemona del Friuli, SLV), recomputed to more digits.
  spectrum-gemona:
    hazard: [0.259, 2.407, 0.331]
    soil: D
    expected:
      SS: [1.4649, 0.01]
      CC: [2.1727, 0.01]
      TB: [0.23975, 0.01]
      TC: [0.71926, 0.01]
      TD: [2.636, 0.01]
      Se_0: [0.37918, 0.01]
      Se_plateau: [0.91268, 0.01]
      Se_TD: [0.24903, 0.01]
      Se_4s: [0.10815, 0.01]
      corner_displacement: [0.42999, 0.01]

  # The same thesis, section 4.2.2, for a reference period of 50 years.
  return-periods:
    exceedance: {SLD: 0.63, SLV: 0.1, SLC: 0.05, serviceability: 0.5, survival: 0.02}
    expected:
      SLD: [50.289, 0.01]
      SLV: [474.56, 0.01]
      SLC: [974.79, 0.01]
      serviceability: [72.135, 0.01]
      survival: [2474.9, 0.01]

  # A thesis on the pushover of RC frames: printed SLV ordinates. It does not print F0 and Tc*, which were fitted.
  design-spectrum-building-1:  # Table 6-4
    hazard: [0.35, 2.36, 0.355]
    soil: B
    q: 3.9
    periods: [0.3906, 0.3383, 0.3159, 0.1323, 0.1178, 0.1132, 0.0859, 0.0751, 0.0708, 0.0617]
    horizontal: [0.227, 0.227, 0.227, 0.252, 0.266, 0.27, 0.295, 0.305, 0.309, 0.317]
    vertical: [0.169, 0.195, 0.209, 0.44, 0.44, 0.44, 0.44, 0.44, 0.44, 0.44]
    absolute_tolerance: 0.001
  design-spectrum-building-3:  # Table 6-18
    hazard: [0.15, 2.485, 0.322]
    soil: B
    q: 3.9
    periods: [0.687, 0.5922, 0.5631, 0.2492, 0.2197, 0.2015, 0.1497, 0.1118, 0.0838, 0.0674]
    horizontal: [0.073, 0.085, 0.089, 0.114, 0.114, 0.114, 0.115, 0.131, 0.143, 0.151]
    vertical: [0.028, 0.033, 0.035, 0.078, 0.089, 0.097, 0.13, 0.13, 0.13, 0.13]
    absolute_tolerance: 0.002
  design-spectrum-building-4:  # Table 6-24
    hazard: [0.25, 2.4, 0.327]
    soil: B
    q: 5.85
    periods: [0.3392, 0.3038, 0.2766, 0.135, 0.1179, 0.1098, 0.0838, 0.0578, 0.0472, 0.0414]
    horizontal: [0.119, 0.119, 0.119, 0.136, 0.156, 0.165, 0.194, 0.224, 0.236, 0.243]
    vertical: [0.119, 0.133, 0.146, 0.27, 0.27, 0.27, 0.27, 0.27, 0.269, 0.267]
    absolute_tolerance: 0.001
  design-spectrum-building-6:  # Table 6-38
    hazard: [0.35, 2.36, 0.355]
    soil: B
    q: 3.9
    periods: [0.3436, 0.3232, 0.2763, 0.1228, 0.1114, 0.1033, 0.0967, 0.0667, 0.0523, 0.0437]
    horizontal: [0.227, 0.227, 0.227, 0.261, 0.272, 0.279, 0.285, 0.313, 0.326, 0.334]
    vertical: [0.192, 0.204, 0.239, 0.44, 0.44, 0.44, 0.44, 0.44, 0.44, 0.428]
    absolute_tolerance: 0.001
  design-spectrum-building-7:  # Table 6-44
    hazard: [0.25, 2.4, 0.34]
    soil: D
    q: 3.9
    periods: [0.5398, 0.4228, 0.4208, 0.1737, 0.172, 0.151, 0.104, 0.0776, 0.0649, 0.0546]
    horizontal: [0.233, 0.233, 0.233, 0.272, 0.273, 0.285, 0.313, 0.329, 0.336, 0.343]
    vertical: [0.075, 0.096, 0.096, 0.233, 0.235, 0.268, 0.27, 0.27, 0.27, 0.27]
    absolute_tolerance: 0.003

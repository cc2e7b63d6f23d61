# Masonry cases, in kN, m, t, s and kPa unless a key says otherwise. Boxes are [left, right, bottom, top].
material:
  source: Galasco and Frumento, Analisi sismica delle strutture murarie, table 5.4
  inputs: {typology: solid_brick_lime, knowledge_level: LC1, cracked_factor: 0.5}
  expected: {FC: 1.35, fd: 1777.8, tau0d: 44.444, E: 750000.0, G: 250000.0, w: 18.0}
carezzano:
  source: Galasco and Frumento, Analisi sismica delle strutture murarie, 5.3, 5.5 and table 5.12; `expected` is recomputed
    from the table
  inputs:
    level_mass_kg: [45473, 124467, 89367]
    phi: [0.0, 0.5, 1.0]
    base_shear_kN: [0.0, 38.6, 74.1, 111.9, 146.6, 184.2, 218.7, 256.2, 289.1, 323.0, 357.0, 391.0, 425.0, 458.0, 490.8,
      523.6, 556.5, 589.3, 621.9, 653.4, 684.7, 715.8, 747.0, 778.1, 809.3, 840.5, 869.9, 897.7, 924.9, 942.8, 953.7,
      963.5, 970.6, 975.1, 979.4, 983.6, 987.0, 990.3, 993.5, 996.6, 999.8, 1003.0, 1006.3, 1009.7, 1014.7, 1016.2, 1018.2,
      1020.9, 1022.3, 1022.6, 1022.7, 1022.9, 1023.1, 1022.8, 1023.5, 1023.3, 1024.1, 1023.9, 1024.2, 1024.5, 1025.3,
      1025.2, 1025.5, 1025.8, 1022.2, 1021.6, 1021.3, 1016.5, 1015.5, 1014.2, 1014.2, 1014.4, 1004.5, 1005.7, 1005.8,
      1005.5, 1006.2, 1006.1, 1006.3, 1007.1, 1007.0, 1007.3, 1007.6, 1008.0, 1008.8, 1008.7, 1009.0, 1009.8, 1009.7,
      1010.0, 1010.3, 1011.0, 1010.9, 1011.2, 1011.4, 1007.3, 1007.6, 1007.4, 1006.2, 1004.8, 1005.3, 1005.7, 1005.9,
      994.9, 996.5, 997.3, 997.1, 980.3, 980.2, 981.2, 981.3, 981.3, 981.3, 981.3, 981.3, 981.3, 981.4, 981.4, 981.5,
      981.5, 981.6, 959.1, 959.7, 960.1, 960.7, 961.6, 961.9, 962.4, 963.2, 963.4, 963.9, 964.6, 964.8, 965.3, 965.4,
      965.1, 965.1, 965.3, 965.1, 965.1, 965.3, 965.1, 965.2, 965.4, 965.0, 965.2, 965.6, 965.9, 965.9, 965.9, 966.1,
      966.0, 966.0, 966.1, 966.3, 966.2, 966.2, 966.3]
    roof_displacement_cm: [0.0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.11, 0.12, 0.13, 0.14,
      0.15, 0.16, 0.17, 0.18, 0.19, 0.2, 0.21, 0.22, 0.23, 0.24, 0.25, 0.26, 0.27, 0.28, 0.29, 0.3, 0.31, 0.32, 0.33,
      0.34, 0.35, 0.36, 0.37, 0.38, 0.39, 0.4, 0.41, 0.42, 0.43, 0.43, 0.44, 0.45, 0.46, 0.47, 0.48, 0.49, 0.5, 0.51,
      0.52, 0.53, 0.54, 0.55, 0.56, 0.57, 0.58, 0.59, 0.6, 0.61, 0.62, 0.63, 0.64, 0.65, 0.66, 0.67, 0.68, 0.69, 0.7,
      0.71, 0.72, 0.73, 0.74, 0.75, 0.76, 0.77, 0.78, 0.79, 0.8, 0.81, 0.82, 0.83, 0.84, 0.85, 0.86, 0.87, 0.88, 0.89,
      0.9, 0.91, 0.92, 0.92, 0.93, 0.94, 0.95, 0.96, 0.97, 0.98, 0.99, 1.01, 1.02, 1.02, 1.03, 1.05, 1.06, 1.07, 1.08,
      1.09, 1.1, 1.11, 1.12, 1.13, 1.14, 1.15, 1.16, 1.17, 1.18, 1.19, 1.2, 1.21, 1.22, 1.23, 1.24, 1.25, 1.26, 1.27,
      1.28, 1.29, 1.3, 1.31, 1.32, 1.33, 1.34, 1.35, 1.36, 1.37, 1.38, 1.39, 1.4, 1.41, 1.42, 1.43, 1.44, 1.45, 1.46,
      1.47, 1.48, 1.49, 1.5, 1.51, 1.52, 1.53, 1.54, 1.55]
  printed: {Gamma: 1.26, m_star: 151.6, Fy_star: 791.7, T_star: 0.13, q_star: 0.57, safety_index: 3.09}
  expected:
    curve_cut_at_printed_du: {Fy_star: 792.12, dy_star: 0.0022143, T_star: 0.12935, q_star: 0.575, d_max: 0.001602, ag_at_q3: 4.7088,
      safety_index: 3.0948}
    whole_curve: {Fy_star: 788.64, dy_star: 0.0022045, T_star: 0.12935, q_star: 0.57754, d_max: 0.001602, ag_at_q3: 4.6881,
      safety_index: 3.3122}
    SLD: {capacity: 0.0061, d_max: 0.00062302}
mass_shift:
  source: Closed form, worked independently of osbridge
  inputs:
    mass: [10.0, 25.0, 15.0, 10.0]
    x: [0.0, 4.0, 9.0, 12.0]
    e: 0.6
  expected:
    x_G: 5.9167
    alpha: 0.037713
    mass: [7.7687, 23.193, 16.744, 12.294]
single_piers:
  source: Closed form, worked independently of osbridge
  inputs:
    t: 0.36
    fd: 1777.8
    tau0d: 44.444
    E: 750000.0
    G: 250000.0
    criterion: diagonal
    drift_limits: {shear: 0.004, flexure: 0.006}
    self_weight: none
  expected:
  - {l: 1.0, h: 2.4, N: 60.0, ends: fixed_fixed, K: 12019.0, Mu: 26.691, V_flexure: 22.243, V_diagonal: 29.933, mode: flexure,
    du: 0.0144}
  - {l: 1.0, h: 2.4, N: 60.0, ends: cantilever, K: 4223.0, Mu: 26.691, V_flexure: 11.121, V_diagonal: 29.933, mode: flexure,
    du: 0.0144}
  - {l: 2.0, h: 2.0, N: 250.0, ends: fixed_fixed, K: 58696.0, Mu: 192.56, V_flexure: 192.56, V_diagonal: 119.6, mode: shear,
    du: 0.008}
  - {l: 2.0, h: 2.0, N: 250.0, ends: cantilever, K: 35526.0, Mu: 192.56, V_flexure: 96.278, V_diagonal: 119.6, mode: flexure,
    du: 0.012}
  - {l: 1.2, h: 2.4, N: 450.0, ends: fixed_fixed, K: 17763.0, Mu: 83.879, V_flexure: 69.899, V_diagonal: 78.286, mode: flexure,
    du: 0.0144}
  - {l: 1.2, h: 2.4, N: 20.0, ends: fixed_fixed, K: 17763.0, Mu: 11.632, V_flexure: 9.6936, V_diagonal: 24.993, mode: flexure,
    du: 0.0144}
strength_edges:
  source: Closed form, worked independently of osbridge
  inputs: {l: 1.0, h: 2.4, t: 0.36, fd: 1777.8, tau0d: 44.444, E: 750000.0, G: 250000.0}
  expected:
  - {N: -30.0, Mu: 0.0, V_diagonal: 0.0}
  - {N: -10.0, Mu: 0.0, V_diagonal: 12.22}
  - {N: 0.0, Mu: 0.0, V_diagonal: 16.0}
  - {N: 272.0, Mu: 68.0, V_diagonal: 56.19}
  - {N: 544.0, Mu: 0.0, V_diagonal: 77.837}
  - {N: 600.0, Mu: 0.0, V_diagonal: 81.584}
sliding:
  source: Closed form, worked independently of osbridge
  inputs: {l: 2.0, t: 0.3, fv0: 200.0, mu: 0.4, cap: none}
  expected:
  - {N: 150.0, h0: 1.2, V: 98.361}
  - {N: 150.0, h0: 2.4, V: 61.856}
  - {N: 900.0, h0: 0.5, V: 480.0}
spandrel_with_tie:
  source: Closed form, worked independently of osbridge
  inputs: {depth: 1.2, t: 0.36, span: 1.4, fhd: 888.89, fvd0: 44.444, tie_capacity: 60.0}
  expected: {Hp: 60, Mu: 29.382, Vp: 41.975, Vt: 19.2, mode: shear}
one_bay_frame:
  source: Closed form, worked independently of osbridge
  inputs: {l: 1.0, h: 2.4, top_offset: 0.5, axis_spacing: 2.2, N_gravity_each: 60.0, t: 0.36, fd: 1777.8, tau0d: 44.444,
    E: 750000.0, G: 250000.0}
  expected: {base_shear: 42.809, N_windward: 26.92, N_leeward: 93.08, V_windward: 10.662, V_leeward: 32.147, mode: flexure
      in both piers, displacement_at_strength_loss: 0.0144, base_shear_if_N_frozen: 44.485}
mesh_two_storey_wall:
  source: Closed form, worked independently of osbridge
  inputs:
    length: 7.2
    levels: [0.0, 3.0, 6.0]
    openings_by_storey:
    - - [1.5, 2.7, 0.0, 2.2]
      - [5.0, 6.2, 0.9, 2.2]
    - - [1.7, 2.7, 3.9, 5.3]
      - [5.0, 6.2, 3.9, 5.3]
  expected:
    piers_mean_rule:
    - [0.0, 1.5, 0.0, 2.6]
    - [2.7, 5.0, 0.45, 2.2]
    - [6.2, 7.2, 0.45, 2.6]
    - [0.0, 1.7, 3.45, 5.65]
    - [2.7, 5.0, 3.9, 5.3]
    - [6.2, 7.2, 3.45, 5.65]
    pier_heights_dolce_rule: [2.6769, 2.2976, 2.0767, 2.4061, 2.2762, 2.1497]
    spandrels:
    - [1.6, 2.7, 2.2, 3.9]
    - [5.0, 6.2, 2.2, 3.9]
    - [1.7, 2.7, 5.3, 6.0]
    - [5.0, 6.2, 5.3, 6.0]
    free_nodes: 6
    base_nodes: 3
overturning_at_ground:
  source: Closed form, worked independently of osbridge
  inputs:
    weights:
    - [31.5, 0.25, 1.75]
    - [10.0, 0.35, 3.5]
    control_height: 3.5
    FC: 1.35
    q: 2.0
    spectrum: {ag_g: 0.092, F0: 2.425, Tc_star: 0.27, S: 1.8, TB: 0.217, TC: 0.65, TD: 1.967}
  expected: {alpha0: 0.12621, M_star: 3.7813, e_star: 0.89384, a0_star: 1.0261, demand_ground: 0.81227, linear_SLV_ok: true,
    theta0: 0.12555, dk0: 0.43827, d0_star: 0.30424, du_star: 0.12169, Ts: 1.4932, d_demand_ground: 0.096852, nonlinear_SLV_ok: true}
  with_tie_5kN_at_top: {alpha0: 0.32039, M_star: 3.7813, e_star: 0.89384, a0_star: 2.6047, demand_ground: 0.81227, linear_SLV_ok: true}
mechanism_at_height:
  source: Published assessment of S. Uldarico, Parma; a0* is worked back from its 0.322 g
  inputs: {ag_g: 0.15, F0: 2.453, Tc_star: 0.28, soil: C, H: 9.99, Z: 15.43, storeys: 1, q: 2.0, a0_star: 2.3363}
  printed: {S: 1.479, Cc: 1.598, T1: 0.281, psi: 1.545, gamma: 1.0, ag_capacity_ground_g: 0.322, Se_T1_capacity: 3.029,
    ag_capacity_g: 0.085}
tested_piers:
  source: EPFL database of modern masonry walls, specimens 21 to 26; `code` is the closed form
  specimens:
  - name: ISP1 (low wall)
    test: Anthoine, Magonette & Magenes 1995
    inputs: {h: 1.35, l: 1.0, t: 0.25, sigma0: 600.0, N: 150.0, fm: 6200.0, fv0: 230.0, mu_measured: 0.58}
    measured:
      V_peak: [81.41, 84.24]
      ultimate_drift_percent: [0.381, 0.438]
      mode: shear
    code: {V_flexure: 98.461, V_sliding_mu_0p4: 82.336, min_over_measured: 0.9941}
  - name: ISP3 (high wall)
    test: Anthoine, Magonette & Magenes 1995
    inputs: {h: 2.0, l: 1.0, t: 0.25, sigma0: 600.0, N: 150.0, fm: 6200.0, fv0: 230.0, mu_measured: 0.58}
    measured:
      V_peak: [71.9, 72.18]
      ultimate_drift_percent: [0.752, 0.751]
      mode: flexure
    code: {V_flexure: 66.461, V_sliding_mu_0p4: 68.023, min_over_measured: 0.92256}
  - name: MI1
    test: Magenes & Calvi 1992
    inputs: {h: 2.0, l: 1.5, t: 0.38, sigma0: 1120.0, N: 638.4, fm: 7920.0, fv0: 210.0, mu_measured: 0.81}
    measured:
      V_peak: [269.55, 259.63]
      ultimate_drift_percent: [0.484, 0.356]
      mode: shear
    code: {V_flexure: 399.14, V_sliding_mu_0p4: 316.3, min_over_measured: 1.1954}
  - name: MI2
    test: Magenes & Calvi 1992
    inputs: {h: 2.0, l: 1.5, t: 0.38, sigma0: 680.0, N: 387.6, fm: 7920.0, fv0: 210.0, mu_measured: 0.81}
    measured:
      V_peak: [241.62, 227.21]
      ultimate_drift_percent: [0.445, 0.534]
      mode: shear
    code: {V_flexure: 261.34, V_sliding_mu_0p4: 206.84, min_over_measured: 0.88236}
  - name: MI3
    test: Magenes & Calvi 1992
    inputs: {h: 3.0, l: 1.5, t: 0.38, sigma0: 1240.0, N: 706.8, fm: 7920.0, fv0: 210.0, mu_measured: 0.81}
    measured:
      V_peak: [190.34, 163.53]
      ultimate_drift_percent: [0.473, 0.473]
      mode: shear
    code: {V_flexure: 288.31, V_sliding_mu_0p4: 306.53, min_over_measured: 1.6294}
  - name: MI4
    test: Magenes & Calvi 1992
    inputs: {h: 3.0, l: 1.5, t: 0.38, sigma0: 690.0, N: 393.3, fm: 7920.0, fv0: 210.0, mu_measured: 0.81}
    measured:
      V_peak: [168.54, 153.72]
      ultimate_drift_percent: [0.473, 0.546]
      mode: shear
    code: {V_flexure: 176.49, V_sliding_mu_0p4: 176.09, min_over_measured: 1.0929}

# Worked cases of an Italian thesis on the design of cantilever walls (its copy names no author or year), as
# recomputed independently of osbridge. `source` is the place in the thesis; cases marked derived are not in it.
# An expected number is [value, relative tolerance]. Units: m, kN, t, s, MPa, rad.
sections:
  cdb-s1: {length: 2.8, thickness: 0.25, layers: [[0.05, 2], [0.15, 2], [0.25, 2], [0.35, 2], [0.45, 2], [0.55, 2], [0.65, 2],
        [0.9, 2], [1.15, 2], [1.4, 2], [1.65, 2], [1.9, 2], [2.15, 2], [2.25, 2], [2.35, 2], [2.45, 2], [2.55, 2], [2.65,
          2], [2.75, 2]], zone: 0.7, zone_bars: 14, legs: 4, tie_spacing: 0.2}
  cdb-s2: {length: 2.8, thickness: 0.25, layers: [[0.05, 2], [0.15, 2], [0.25, 2], [0.35, 2], [0.45, 2], [0.55, 2], [0.65, 2],
        [0.9, 2], [1.15, 2], [1.4, 2], [1.65, 2], [1.9, 2], [2.15, 2], [2.25, 2], [2.35, 2], [2.45, 2], [2.55, 2], [2.65,
          2], [2.75, 2]], zone: 0.7, zone_bars: 14, legs: 7, tie_spacing: 0.2}
  cda-c25: {length: 2.8, thickness: 0.3, layers: [[0.05, 2], [0.25, 2], [0.45, 2], [0.65, 2], [0.9, 2], [1.15, 2], [1.4, 2],
        [1.65, 2], [1.9, 2], [2.15, 2], [2.35, 2], [2.55, 2], [2.75, 2]], zone: 0.7, zone_bars: 8, legs: 4, tie_spacing: 0.2}
  ddbd-s1: {length: 2.4, thickness: 0.25, layers: [[0.05, 2], [0.15, 2], [0.25, 2], [0.35, 2], [0.45, 2], [0.55, 2], [0.81, 2],
        [1.07, 2], [1.33, 2], [1.59, 2], [1.85, 2], [1.95, 2], [2.05, 2], [2.15, 2], [2.25, 2], [2.35, 2]], zone: 0.6,
      zone_bars: 12, legs: 6, tie_spacing: 0.2}
  sdof: {length: 1.5, thickness: 0.25, layers: [[0.05, 2], [0.15, 3], [0.25, 2], [0.35, 2], [0.45, 2], [0.55, 2], [0.65, 2],
        [0.75, 2], [0.85, 2], [0.95, 2], [1.05, 2], [1.15, 2], [1.25, 2], [1.35, 3], [1.45, 2]], zone: 0.4, zone_bars: 9,
      legs: 4, tie_spacing: 0.15}
buildings:
  three-storey: {heights: [4.0, 8.0, 12.0], masses: [180, 180, 180], walls: 2}
  single-mass: {heights: [6.0], masses: [120], walls: 1}
cases:
  material-strengths:
    source: Figs 2.2, 3.1
    inputs: {fck: 25, fyk: 450, ftk: 540}
    expected: {fcd: [14.167, 0.01], fce: [32.5, 0.01], fyd: [391.3, 0.01], fye: [495.0, 0.01], fue: [594.0, 0.01], eps_y: [0.002475,
        0.01]}
  mander-ddbd-s1:
    source: Section 2.3.3
    inputs: {section: ddbd-s1}
    expected: {fl: [2.5834, 0.01], fcc: [47.637, 0.01], eps_cc: [0.0066575, 0.01], Ec: [28504.0, 0.01], Esec: [7155.4, 0.01], r: [
        1.3352, 0.01], r_unconfined: [2.3261, 0.01], eps_cu: [0.015389, 0.01], eps_cu_book: [0.02, 0.01]}
  confinement-cdb-s1:
    source: Tables 10.3, 10.5
    inputs: {section: cdb-s1}
    expected: {rho_core: [0.038785, 0.01], rho_ax: [0.0049867, 0.01], rho_ay: [0.0087266, 0.01], rho_v: [0.013713, 0.01], alpha: [
        0.38639, 0.01], ke: [0.48153, 0.01], sigma2: [0.95377, 0.015], fcc_ec2: [37.269, 0.01], eps_c2c: [0.00263, 0.01],
      eps_cu2c: [0.0093694, 0.015]}
  confinement-cdb-s2:
    source: Tables 10.8, 10.9
    inputs: {section: cdb-s2}
    expected: {rho_core: [0.038785, 0.01], rho_ax: [0.0087266, 0.01], rho_ay: [0.0087266, 0.01], rho_v: [0.017453, 0.01], alpha: [
        0.50366, 0.01], ke: [0.60676, 0.01], sigma2: [2.1757, 0.015], fcc_ec2: [42.002, 0.01], eps_c2c: [0.0033404, 0.01],
      eps_cu2c: [0.016889, 0.015]}
  confinement-cda-c25:
    source: Tables 10.12, 10.14
    inputs: {section: cda-c25}
    expected: {rho_core: [0.017345, 0.01], rho_ax: [0.0049867, 0.01], rho_ay: [0.0068295, 0.01], rho_v: [0.011816, 0.01], alpha: [
        0.4553, 0.01], ke: [0.53347, 0.01], sigma2: [1.1239, 0.015], fcc_ec2: [38.119, 0.01], eps_c2c: [0.0027514, 0.01],
      eps_cu2c: [0.010416, 0.015]}
  confinement-ddbd-s1:
    source: Tables 10.25, 10.28
    inputs: {section: ddbd-s1}
    expected: {rho_core: [0.039517, 0.01], rho_ax: [0.0088913, 0.01], rho_ay: [0.0087266, 0.01], rho_v: [0.017618, 0.01], alpha: [
        0.48839, 0.01], ke: [0.59247, 0.01], sigma2: [2.1097, 0.015], fcc_ec2: [41.837, 0.01], eps_c2c: [0.0033142, 0.01],
      eps_cu2c: [0.016483, 0.015]}
  confinement-sdof:
    source: Table 7.3, section 7.4.1
    inputs: {section: sdof}
    expected: {rho_core: [0.0476, 0.01], rho_ax: [0.00952, 0.01], rho_ay: [0.0087266, 0.01], rho_v: [0.018247, 0.01], alpha: [0.43226,
        0.01], ke: [0.54232, 0.01], sigma2: [1.8672, 0.015], fcc_ec2: [41.231, 0.01], eps_c2c: [0.0032189, 0.01], eps_cu2c: [
        0.014991, 0.015]}
  section-uls-cdb-s1:
    source: Table 10.4
    inputs: {section: cdb-s1, N: 540, fc: 14.167, eps_c2: 0.002, eps_cu: 0.0035, fy: 391.3, eps_su: null}
    expected: {MR: [5594.9, 0.01], neutral_axis: [0.72282, 0.015], eps_c: [0.0035, 0.015], eps_s: [0.0098158, 0.015], phi_y: [0.0011177,
        0.015], phi_u: [0.0048421, 0.015], mu_phi: [4.3324, 0.02], failure: concrete}
  section-uls-cda-c25:
    source: Table 10.13
    inputs: {section: cda-c25, N: 540, fc: 14.167, eps_c2: 0.002, eps_cu: 0.0035, fy: 391.3, eps_su: null}
    expected: {MR: [4190.8, 0.01], neutral_axis: [0.61676, 0.015], eps_c: [0.0035, 0.015], eps_s: [0.012106, 0.015], phi_y: [0.001043,
        0.015], phi_u: [0.0056748, 0.015], mu_phi: [5.441, 0.02], failure: concrete}
  section-uls-ddbd-s1:
    source: Table 10.27
    inputs: {section: ddbd-s1, N: 540, fc: 14.167, eps_c2: 0.002, eps_cu: 0.0035, fy: 391.3, eps_su: null}
    expected: {MR: [4112.5, 0.01], neutral_axis: [0.62199, 0.015], eps_c: [0.0035, 0.015], eps_s: [0.0097237, 0.015], phi_y: [0.0013196,
        0.015], phi_u: [0.0056271, 0.015], mu_phi: [4.2642, 0.02], failure: concrete}
  section-slc-cdb-s1:
    source: Table 10.7
    inputs: {section: cdb-s1, N: 540, fc: 37.3, eps_c2: 0.00264, eps_cu: 0.00944, fy: 495, eps_su: 0.06}
    expected: {MR: [7668.9, 0.01], neutral_axis: [0.44063, 0.015], eps_c: [0.00944, 0.015], eps_s: [0.049476, 0.015], phi_y: [0.0012588,
        0.015], phi_u: [0.021424, 0.015], mu_phi: [17.019, 0.02], failure: concrete}
  section-slc-cdb-s2:
    source: Table 10.11
    inputs: {section: cdb-s2, N: 540, fc: 41.9, eps_c2: 0.00333, eps_cu: 0.01675, fy: 495, eps_su: 0.06}
    expected: {MR: [7760.4, 0.01], neutral_axis: [0.41323, 0.015], eps_c: [0.01061, 0.015], eps_s: [0.06, 0.015], phi_y: [0.001274,
        0.015], phi_u: [0.025677, 0.015], mu_phi: [20.154, 0.02], failure: steel}
  section-slc-cda-c25:
    source: Table 10.16
    inputs: {section: cda-c25, N: 540, fc: 38.2, eps_c2: 0.00276, eps_cu: 0.01051, fy: 495, eps_su: 0.06}
    expected: {MR: [5737.2, 0.01], neutral_axis: [0.33299, 0.015], eps_c: [0.008266, 0.015], eps_s: [0.06, 0.015], phi_y: [0.0011866,
        0.015], phi_u: [0.024824, 0.015], mu_phi: [20.921, 0.02], failure: steel}
  section-slc-ddbd-s1:
    source: Table 10.30
    inputs: {section: ddbd-s1, N: 540, fc: 41.8, eps_c2: 0.00331, eps_cu: 0.01649, fy: 495, eps_su: 0.06}
    expected: {MR: [5693.2, 0.01], neutral_axis: [0.35458, 0.015], eps_c: [0.010662, 0.015], eps_s: [0.06, 0.015], phi_y: [0.0014972,
        0.015], phi_u: [0.030069, 0.015], mu_phi: [20.083, 0.02], failure: steel}
  section-slc-sdof:
    source: Table 7.5
    inputs: {section: sdof, N: 1200, fc: 41.2, eps_c2: 0.00321, eps_cu: 0.0149, fy: 495, eps_su: 0.06}
    expected: {MR: [3534.9, 0.01], neutral_axis: [0.37347, 0.015], eps_c: [0.0149, 0.015], eps_s: [0.04295, 0.015], phi_y: [0.0027624,
        0.015], phi_u: [0.039896, 0.015], mu_phi: [14.443, 0.02], failure: concrete}
  moment-curvature-ddbd-s1:
    source: Table 10.26
    inputs: {section: ddbd-s1, N: 540, phi_d: 0.0139}
    expected: {fl: [2.5834, 0.01], fcc: [47.637, 0.01], eps_c_limit: [0.015389, 0.01], M_N: [5728.0, 0.02], phi_y: [0.0021209, 0.02],
      M_at_phi_d: [6061.6, 0.02], M_u: [6229.3, 0.02], phi_u: [0.023509, 0.04], neutral_axis_u: [0.43581, 0.03], depth_of_0p002_u: [
        0.35073, 0.03], eps_core_u: [0.0094224, 0.04], eps_s_u: [0.045, 0.04], mu_phi: [11.084, 0.05], M_first_yield: [
        3975.4, 0.02], phi_first_yield: [0.001472, 0.02], failure: steel}
  moment-curvature-sdof:
    source: Table 7.4
    inputs: {section: sdof, N: 1200, phi_d: 0.0193}
    expected: {fl: [2.4492, 0.01], fcc: [46.96, 0.01], eps_c_limit: [0.014952, 0.01], M_N: [3336.7, 0.02], phi_y: [0.0037958, 0.02],
      M_at_phi_d: [3455.2, 0.02], M_u: [3569.4, 0.02], phi_u: [0.035815, 0.04], neutral_axis_u: [0.45249, 0.03], depth_of_0p002_u: [
        0.39665, 0.03], eps_core_u: [0.014952, 0.04], eps_s_u: [0.035726, 0.04], mu_phi: [9.4354, 0.05], M_first_yield: [
        2392.0, 0.02], phi_first_yield: [0.0027211, 0.02], failure: concrete}
  shear-cdb-s1:
    source: Section 10.2.8
    inputs: {section: cdb-s1, ductility_class: B, VEd: 1050}
    expected: {V_strut: [1983.3, 0.01], V_ties: [1349.3, 0.01], As_total: [0.011938, 0.01], Vdd: [1155.5, 0.01]}
  shear-cda-c25:
    source: Section 10.3.6
    inputs: {section: cda-c25, ductility_class: A, VEd: 910, NEd: 540, MEd: 4180, xi: 0.22}
    expected: {V_strut: [952.0, 0.01], V_ties: [1349.3, 0.01], As_total: [0.0081681, 0.01], Vfd_friction: [1612.8, 0.01], Vfd_crushing: [
        706.86, 0.01], V_sliding: [1497.5, 0.01], Vdd: [790.6, 0.01]}
  shear-ddbd-s1:
    source: Sections 10.5.6-10.5.8
    inputs: {section: ddbd-s1, ductility_class: B, VEd: 1175, NEd: 540, MEd: 4112, xi: 0.259}
    expected: {V_strut: [1700.0, 0.01], V_ties: [1156.5, 0.01], As_total: [0.010053, 0.01], ties_pass: false, Vfd_friction: [1980.2,
        0.01], Vfd_crushing: [594.41, 0.01], V_sliding: [1567.5, 0.01], V_strut_class_A: [680.0, 0.01], Vdd: [973.05,
        0.01]}
  shear-sdof:
    source: Section 7.4.1
    inputs: {section: sdof, ductility_class: B, VEd: 850, NEd: 1200, MEd: 3390, xi: 0.302}
    expected: {V_strut: [1062.5, 0.01], V_ties: [963.79, 0.01], As_total: [0.010053, 0.01], sliding_over_VEd: [1.6544, 0.01], Vdd: [
        973.05, 0.01]}
  ddbd-three-storey:
    source: Sections 10.5.3-10.5.5, Table 10.24
    inputs: {building: three-storey, lw: 2.4, drift_limit: 0.022, eps_s_limit: 0.045, bar_diameter: 0.02, He_for_Lp: 8.88, phi_o: 1.25}
    expected: {Lp: [0.813, 0.01], Delta_d: [0.16492, 0.01], He: [9.6296, 0.01], me: [432.22, 0.01], Delta_y: [0.070048, 0.01], mu: [
        2.3543, 0.01], xi_eq: [0.1313, 0.01], Te: [1.4863, 0.01], Ke: [7723.9, 0.01], V_base: [1273.8, 0.01], V_wall: [
        636.89, 0.01], M_wall: [6133.0, 0.01], omega_v: [1.4793, 0.01], V_capacity_design: [1177.7, 0.01], phi_d: [0.013901,
        0.01], mu_top: [2.1667, 0.01], governed_by: drift, yield_disp_floor1: [0.014667, 0.01], design_disp_floor1: [
        0.053167, 0.01], force_floor1: [171.02, 0.01], yield_disp_floor2: [0.051333, 0.01], design_disp_floor2: [0.12833,
        0.01], force_floor2: [412.8, 0.01], yield_disp_floor3: [0.099, 0.01], design_disp_floor3: [0.2145, 0.01], force_floor3: [
        689.97, 0.01], Lp_iterated: [0.84299, 0.01], phi_d_iterated: [0.01348, 0.01]}
  ddbd-drift-2.5:
    source: Table 10.23
    inputs: {building: three-storey, lw: 2.4, drift_limit: 0.025, eps_s_limit: 0.045, bar_diameter: 0.02, He_for_Lp: 8.88, phi_o: 1.25}
    expected: {V_capacity_design: [1077.5, 0.01], M_wall: [4982.8, 0.01], phi_d: [0.017591, 0.01], phi_d_with_22mm_bars: [0.017186,
        0.01], governed_by: drift}
  ddbd-drift-2.4:
    source: Table 10.23
    inputs: {building: three-storey, lw: 2.4, drift_limit: 0.024, eps_s_limit: 0.045, bar_diameter: 0.02, He_for_Lp: 8.88, phi_o: 1.25}
    expected: {V_capacity_design: [1104.9, 0.01], M_wall: [5314.6, 0.01], phi_d: [0.016361, 0.01], phi_d_with_22mm_bars: [0.015988,
        0.01], governed_by: drift}
  ddbd-drift-2.2:
    source: Table 10.23
    inputs: {building: three-storey, lw: 2.4, drift_limit: 0.022, eps_s_limit: 0.045, bar_diameter: 0.02, He_for_Lp: 8.88, phi_o: 1.25}
    expected: {V_capacity_design: [1177.7, 0.01], M_wall: [6133.0, 0.01], phi_d: [0.013901, 0.01], phi_d_with_22mm_bars: [0.013592,
        0.01], governed_by: drift}
  ddbd-drift-2.0:
    source: Table 10.23
    inputs: {building: three-storey, lw: 2.4, drift_limit: 0.02, eps_s_limit: 0.045, bar_diameter: 0.02, He_for_Lp: 8.88, phi_o: 1.25}
    expected: {V_capacity_design: [1285.6, 0.01], M_wall: [7254.0, 0.01], phi_d: [0.011441, 0.01], phi_d_with_22mm_bars: [0.011197,
        0.01], governed_by: drift}
  ddbd-yield-strain-sensitivity:
    source: Section 10.5.10
    inputs: {building: three-storey, lw: 2.4, drift_limit: 0.022, eps_s_limit: 0.045, bar_diameter: 0.02, He_for_Lp: 8.88, phi_o: 1.25,
      eps_y_factors: [0.8, 1.2]}
    expected: {mu_at_0.8: [3.1223, 0.01], V_at_0.8: [1127.9, 0.01], mu_at_1.2: [1.8439, 0.01], V_at_1.2: [1469.5, 0.01]}
  ddbd-sdof:
    source: Section 7.4.1
    inputs: {building: single-mass, lw: 1.5, drift_limit: 0.02, eps_s_limit: 0.045, bar_diameter: 0.022, He_for_Lp: 6.0, phi_o: 1.25}
    expected: {Lp: [0.62958, 0.01], Delta_d: [0.1002, 0.01], He: [6.0, 0.01], me: [120.0, 0.01], Delta_y: [0.0396, 0.01], mu: [
        2.5303, 0.01], xi_eq: [0.13547, 0.01], Te: [0.91545, 0.01], Ke: [5652.9, 0.01], V_base: [566.42, 0.01], V_wall: [
        566.42, 0.01], M_wall: [3398.5, 0.01], omega_v: [1.1968, 0.01], V_capacity_design: [847.34, 0.01], phi_d: [0.019342,
        0.01], mu_top: [2.5303, 0.01]}
  ddbd-material-governed:
    source: derived
    inputs: {building: three-storey, lw: 3.6, drift_limit: 0.025, eps_s_limit: 0.045, bar_diameter: 0.02, He_for_Lp: iterated,
      phi_o: 1.25}
    expected: {governed_by: material, Lp: [0.95852, 0.01], Delta_d: [0.17166, 0.01], He: [9.5181, 0.01], me: [444.01, 0.01], mu: [
        3.7468, 0.01], xi_eq: [0.15361, 0.01], Te: [1.6573, 0.01], V_base: [1095.5, 0.01], M_wall: [5213.7, 0.01], phi_d: [
        0.015, 0.01]}
  ddbd-demand-below-capacity:
    source: derived
    inputs: {building: three-storey, lw: 2.4, drift_limit: 0.022, eps_s_limit: 0.045, bar_diameter: 0.02, He_for_Lp: 8.88, phi_o: 1.25,
      corner_displacement: 0.2, TD: 2.2}
    expected: {regime: yields_below_capacity, Delta_response: [0.14089, 0.01], mu_response: [2.0113, 0.01], xi_response: [0.12106,
        0.01], V_base_max: [496.7, 0.01]}
  ddbd-elastic:
    source: derived
    inputs: {building: three-storey, lw: 2.4, drift_limit: 0.022, eps_s_limit: 0.045, bar_diameter: 0.02, He_for_Lp: 8.88, phi_o: 1.25,
      corner_displacement: 0.06, TD: 1.8}
    expected: {regime: elastic, Delta_response: [0.06, 0.01]}
  n2-cdb-s1-triangular:
    source: Table 10.5
    inputs: {building: three-storey, section: cdb-s1, shape: [0.33333, 0.66667, 1.0], Lv: 8.0, MR: 7669, phi_y: 0.00126, phi_u: 0.0214,
      fc: 32.5, fy: 495, gamma_el: 2.0}
    expected: {theta_y: [0.0049302, 0.015], Lpl: [1.6928, 0.015], theta_SLC: [0.017708, 0.015], theta_SLV: [0.013281, 0.015], top_capacity: [
        0.15937, 0.015], m_star: [360.0, 0.015], Gamma: [1.2857, 0.015], Vy_star: [1491.2, 0.015], dy_star: [0.046015,
        0.015], du_star: [0.12396, 0.015], T_star: [0.66224, 0.015], R: [2.1615, 0.015], top_demand: [0.1338, 0.015],
      capacity_over_demand: [1.1912, 0.015]}
  n2-cdb-s1-uniform:
    source: Table 10.6
    inputs: {building: three-storey, section: cdb-s1, shape: [1.0, 1.0, 1.0], Lv: 8.0, MR: 7669, phi_y: 0.00126, phi_u: 0.0214,
      fc: 32.5, fy: 495, gamma_el: 2.0}
    expected: {m_star: [540.0, 0.015], Gamma: [1.0, 0.015], Vy_star: [1917.2, 0.015], dy_star: [0.059162, 0.015], du_star: [0.15937,
        0.015], T_star: [0.81107, 0.015], R: [2.2363, 0.015], top_demand: [0.1323, 0.015], capacity_over_demand: [1.2046,
        0.015]}
  n2-cdb-s2-triangular:
    source: Table 10.9
    inputs: {building: three-storey, section: cdb-s2, shape: [0.33333, 0.66667, 1.0], Lv: 8.0, MR: 7760, phi_y: 0.00127, phi_u: 0.0257,
      fc: 32.5, fy: 495, gamma_el: 2.0}
    expected: {theta_y: [0.0049591, 0.015], Lpl: [1.6928, 0.015], theta_SLC: [0.020969, 0.015], theta_SLV: [0.015727, 0.015], top_capacity: [
        0.18872, 0.015], m_star: [360.0, 0.015], Gamma: [1.2857, 0.015], Vy_star: [1508.9, 0.015], dy_star: [0.046285,
        0.015], du_star: [0.14678, 0.015], T_star: [0.66027, 0.015], R: [2.1361, 0.015], top_demand: [0.13316, 0.015],
      capacity_over_demand: [1.4173, 0.015]}
  n2-cdb-s2-uniform:
    source: Table 10.10
    inputs: {building: three-storey, section: cdb-s2, shape: [1.0, 1.0, 1.0], Lv: 8.0, MR: 7760, phi_y: 0.00127, phi_u: 0.0257,
      fc: 32.5, fy: 495, gamma_el: 2.0}
    expected: {m_star: [540.0, 0.015], Gamma: [1.0, 0.015], Vy_star: [1940.0, 0.015], dy_star: [0.059509, 0.015], du_star: [0.18872,
        0.015], T_star: [0.80866, 0.015], R: [2.2167, 0.015], top_demand: [0.13191, 0.015], capacity_over_demand: [1.4307,
        0.015]}
  n2-cda-c25-triangular:
    source: Table 10.14
    inputs: {building: three-storey, section: cda-c25, shape: [0.33333, 0.66667, 1.0], Lv: 8.0, MR: 5736, phi_y: 0.00119, phi_u: 0.0248,
      fc: 32.5, fy: 495, gamma_el: 2.0}
    expected: {theta_y: [0.0047277, 0.015], Lpl: [1.6928, 0.015], theta_SLC: [0.020233, 0.015], theta_SLV: [0.015175, 0.015], top_capacity: [
        0.1821, 0.015], m_star: [360.0, 0.015], Gamma: [1.2857, 0.015], Vy_star: [1115.3, 0.015], dy_star: [0.044125,
        0.015], du_star: [0.14163, 0.015], T_star: [0.74985, 0.015], R: [2.772, 0.015], top_demand: [0.15726, 0.015],
      capacity_over_demand: [1.1579, 0.015]}
  n2-cda-c25-uniform:
    source: Table 10.15
    inputs: {building: three-storey, section: cda-c25, shape: [1.0, 1.0, 1.0], Lv: 8.0, MR: 5736, phi_y: 0.00119, phi_u: 0.0248,
      fc: 32.5, fy: 495, gamma_el: 2.0}
    expected: {m_star: [540.0, 0.015], Gamma: [1.0, 0.015], Vy_star: [1434.0, 0.015], dy_star: [0.056732, 0.015], du_star: [0.1821,
        0.015], T_star: [0.91837, 0.015], R: [2.6406, 0.015], top_demand: [0.14981, 0.015], capacity_over_demand: [1.2155,
        0.015]}
  n2-ddbd-s1-triangular:
    source: Table 10.28, section 7.4.2
    inputs: {building: three-storey, section: ddbd-s1, shape: [0.33333, 0.66667, 1.0], Lv: 8.0, MR: 5693, phi_y: 0.0015, phi_u: 0.0301,
      fc: 32.5, fy: 495, gamma_el: 2.0}
    expected: {theta_y: [0.0055053, 0.015], Lpl: [1.6248, 0.015], theta_SLC: [0.023628, 0.015], theta_SLV: [0.017721, 0.015], top_capacity: [
        0.21265, 0.015], m_star: [360.0, 0.015], Gamma: [1.2857, 0.015], Vy_star: [1107.0, 0.015], dy_star: [0.051383,
        0.015], du_star: [0.16539, 0.015], T_star: [0.81222, 0.015], R: [2.5785, 0.015], top_demand: [0.17035, 0.015],
      capacity_over_demand: [1.2483, 0.015]}
  n2-ddbd-s1-uniform:
    source: Table 10.29
    inputs: {building: three-storey, section: ddbd-s1, shape: [1.0, 1.0, 1.0], Lv: 8.0, MR: 5693, phi_y: 0.0015, phi_u: 0.0301,
      fc: 32.5, fy: 495, gamma_el: 2.0}
    expected: {m_star: [540.0, 0.015], Gamma: [1.0, 0.015], Vy_star: [1423.2, 0.015], dy_star: [0.066064, 0.015], du_star: [0.21265,
        0.015], T_star: [0.99476, 0.015], R: [2.4562, 0.015], top_demand: [0.16227, 0.015], capacity_over_demand: [1.3105,
        0.015]}
  n2-sdof:
    source: Section 7.4.1
    inputs: {building: single-mass, section: sdof, shape: [1.0], Lv: 6.0, MR: 3535, phi_y: 0.00276, phi_u: 0.0399, fc: 32.5, fy: 495,
      gamma_el: 2.0}
    expected: {theta_y: [0.0071431, 0.015], Lpl: [1.2718, 0.015], theta_SLC: [0.024686, 0.015], theta_SLV: [0.018514, 0.015], top_capacity: [
        0.11108, 0.015], T_star: [0.58704, 0.015], R: [1.8236, 0.015], top_demand: [0.086107, 0.015], capacity_over_demand: [
        1.2901, 0.015]}

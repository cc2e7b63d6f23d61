# The rest of the worked cases of walls.yaml, from the same thesis: its force-based design and intermediate values.
# An expected number is [value, relative tolerance]. Units: m, kN, t, s, MPa, rad.
cases:
  material-strengths:
    source: Figs 2.2, 3.1; sections 2.2.2, 3.2.2; Table 3.4
    inputs: {fck: 25, fyk: 450, ftk: 540}
    expected:
      fco: [45.0, 0.01]
      fyo: [585.0, 0.01]
      fy_over_fc_design: [27.621, 0.01]
      fy_over_fc_expected: [15.231, 0.01]
      fy_over_fc_overstrength: [13.0, 0.01]
  material-factors:
    source: Sections 2.2.2, 3.2.2
    expected:
      ageing_10_years: [1.2562, 0.01]
      ageing_limit: [1.284, 0.01]
      steel_std_dev: [38.462, 0.001]
      steel_mean_yield: [513.27, 0.001]
  return-periods:
    source: Section 4.2.2, Fig 11.1
    inputs:
      VR: 50
      P: {SLD: 0.63, SLV: 0.1, SLC: 0.05, serviceability: 0.5, survival: 0.02}
    expected:
      SLD: [50.289, 0.01]
      SLV: [474.56, 0.01]
      SLC: [974.79, 0.01]
      serviceability: [72.135, 0.01]
      survival: [2474.9, 0.01]
  spectrum-gemona:
    source: Section 8.3, Table 8.1
    inputs: {site: gemona}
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
  strut-models:
    source: Section 7.3.3
    inputs: {fck: 28, axial_ratio: 0.15, rho_tot_percent: 1.75, Lv_over_lw: 2, phi_o: 1.25}
    expected:
      ec8_nu1: [0.5328, 0.01]
      ec8_low_over_fcd: [0.2664, 0.01]
      ec8_high_over_fcd: [0.10656, 0.01]
      ec8_existing_intercept: [4.2276, 0.01]
      ec8_existing_slope: [0.2393, 0.01]
      pp_cap: [4.9504, 0.015]
      pp_tau_mu4: [3.0553, 0.01]
  confinement-cdb-s1:
    source: Tables 10.3, 10.5
    inputs: {section: cdb-s1, fc: 32.5, fyh: 495}
    expected:
      rho_boundary: [0.025133, 0.01]
      alpha_n: [0.58113, 0.01]
      alpha_s: [0.6649, 0.01]
      ke_n: [0.66461, 0.01]
      ke_s: [0.69643, 0.01]
      rho_web: [0.008976, 0.01]
  confinement-cdb-s2:
    source: Tables 10.8, 10.9
    inputs: {section: cdb-s2, fc: 32.5, fyh: 495}
    expected:
      rho_boundary: [0.025133, 0.01]
      alpha_n: [0.7575, 0.01]
      alpha_s: [0.6649, 0.01]
      ke_n: [0.83745, 0.01]
      ke_s: [0.69643, 0.01]
      rho_web: [0.008976, 0.01]
  confinement-cda-c25:
    source: Tables 10.12, 10.14
    inputs: {section: cda-c25, fc: 32.5, fyh: 495}
    expected:
      rho_boundary: [0.011968, 0.01]
      alpha_n: [0.63193, 0.01]
      alpha_s: [0.7205, 0.01]
      ke_n: [0.70186, 0.01]
      ke_s: [0.74689, 0.01]
      rho_web: [0.00748, 0.01]
  confinement-ddbd-s1:
    source: Tables 10.25, 10.28
    inputs: {section: ddbd-s1, fc: 32.5, fyh: 495}
    expected:
      rho_boundary: [0.025133, 0.01]
      alpha_n: [0.74668, 0.01]
      alpha_s: [0.65409, 0.01]
      ke_n: [0.82914, 0.01]
      ke_s: [0.68632, 0.01]
      rho_web: [0.0083776, 0.01]
  confinement-sdof:
    source: Table 7.3, section 7.4.1
    inputs: {section: sdof, fc: 32.5, fyh: 495}
    expected:
      rho_boundary: [0.028274, 0.01]
      alpha_n: [0.70539, 0.01]
      alpha_s: [0.61279, 0.01]
      ke_n: [0.79742, 0.01]
      ke_s: [0.64773, 0.01]
      rho_web: [0.025133, 0.01]
  moment-curvature-ddbd-s1:
    source: Table 10.26
    inputs: {section: ddbd-s1, N: 540, phi_d: 0.0139, fc: 32.5, eps_co: 0.002, eps_sp: 0.0064, core: whole length inside
        the hoop centreline, steel: king, fy: 495, fu: 594, eps_sh: 0.008, eps_at_fu: 0.045, eps_s_limit: 0.045, eps_su_hoops: 0.075}
    expected:
      fl_uniform: [4.3604, 0.01]
      stress_core_u: [46.757, 0.02]
      stress_steel_u: [594.0, 0.01]
  moment-curvature-sdof:
    source: Table 7.4
    inputs: {section: sdof, N: 1200, phi_d: 0.0193, fc: 32.5, eps_co: 0.002, eps_sp: 0.0064, core: whole length inside the
        hoop centreline, steel: king, fy: 495, fu: 594, eps_sh: 0.008, eps_at_fu: 0.045, eps_s_limit: 0.045, eps_su_hoops: 0.075}
    expected:
      fl_uniform: [4.516, 0.01]
      stress_core_u: [42.546, 0.02]
      stress_steel_u: [590.6, 0.01]
  ntc08-static-forces:
    source: Sections 10.2.2-10.2.6, 10.3.3-10.3.6
    inputs: {building: three-storey, site: gemona, C1: 0.05, q_cdb: 3, q_cda: 4, Lv: 8.0, MRd_over_MEd_cda: 1.0, gamma_Rd: 1.2}
    expected:
      T1: [0.32237, 0.01]
      Se_T1: [0.91268, 0.01]
      lambda_factor: [0.85, 0.01]
      V_elastic: [4189.2, 0.01]
      V_elastic_wall: [2094.6, 0.01]
      cdb_VE: [698.2, 0.01]
      cdb_MEd: [5585.6, 0.01]
      cdb_VEd: [1047.3, 0.01]
      cdb_lw_min: [1.4824, 0.015]
      cda_VE: [523.65, 0.01]
      cda_MEd: [4189.2, 0.01]
      cda_shear_factor: [1.7436, 0.01]
      cda_VEd: [913.01, 0.01]
      resultant_height: [9.3333, 0.01]
      cdb_MEd_storey_forces: [6516.5, 0.01]
      cda_MEd_storey_forces: [4887.4, 0.01]
  shear-cdb-s1:
    source: Section 10.2.8
    inputs: {section: cdb-s1, ductility_class: B, VEd: 1050, alpha_c: 1, cot_theta: 1}
    expected:
      Vdd_concrete: [1155.5, 0.01]
      Vdd_steel: [1167.9, 0.01]
  shear-cda-c25:
    source: Section 10.3.6
    inputs: {section: cda-c25, ductility_class: A, VEd: 910, NEd: 540, MEd: 4180, xi: 0.22, alpha_c: 1, cot_theta: 1}
    expected:
      Vdd_concrete: [790.6, 0.01]
      Vdd_steel: [799.06, 0.01]
  shear-ddbd-s1:
    source: Sections 10.5.6-10.5.8
    inputs: {section: ddbd-s1, ductility_class: B, VEd: 1175, NEd: 540, MEd: 4112, xi: 0.259, alpha_c: 1, cot_theta: 1}
    expected:
      Vdd_concrete: [973.05, 0.01]
      Vdd_steel: [983.46, 0.01]
      strut_class_A_over_910: [0.74725, 0.015]
      MRd_over_cda_MEd: [0.9848, 0.01]
  shear-sdof:
    source: Section 7.4.1
    inputs: {section: sdof, ductility_class: B, VEd: 850, NEd: 1200, MEd: 3390, xi: 0.302, alpha_c: 1, cot_theta: 1}
    expected:
      Vdd_concrete: [973.05, 0.01]
      Vdd_steel: [983.46, 0.01]
  ddbd-three-storey:
    source: Sections 10.5.3-10.5.5, Table 10.24
    inputs: {building: three-storey, site: gemona, lw: 2.4, drift_limit: 0.022, eps_s_limit: 0.045, bar_diameter: 0.02,
      He_for_Lp: 8.88, phi_o: 1.25}
    expected:
      theta_y_top: [0.012375, 0.01]
      theta_p_drift: [0.009625, 0.01]
      phi_y: [0.0020625, 0.01]
      phi_ls: [0.0225, 0.01]
      Lsp: [0.2178, 0.01]
      theta_p_material: [0.016616, 0.01]
      R_xi: [0.68019, 0.01]
      corner_damped: [0.29248, 0.01]
      T_el: [0.96869, 0.01]
      C2T: [0.25448, 0.01]
      sum_m_D: [71.28, 0.01]
      sum_m_D2: [11.755, 0.01]
      sum_m_D_H: [686.4, 0.01]
  ddbd-sdof:
    source: Section 7.4.1
    inputs: {building: single-mass, site: gemona, lw: 1.5, drift_limit: 0.02, eps_s_limit: 0.045, bar_diameter: 0.022, He_for_Lp: 6.0,
      phi_o: 1.25}
    expected:
      theta_y_top: [0.0099, 0.01]
      theta_p_drift: [0.0101, 0.01]
      phi_y: [0.0033, 0.01]
      phi_ls: [0.036, 0.01]
      Lsp: [0.23958, 0.01]
      theta_p_material: [0.020587, 0.01]
      R_xi: [0.67099, 0.01]
      corner_damped: [0.28852, 0.01]
      T_el: [0.5755, 0.01]
      C2T: [0.097202, 0.01]
      mu_phi: [5.8613, 0.01]
  ddbd-material-governed:
    source: derived; not in the thesis
    inputs: {building: three-storey, site: gemona, lw: 3.6, drift_limit: 0.025, eps_s_limit: 0.045, bar_diameter: 0.02,
      He_for_Lp: iterated, phi_o: 1.25}
    expected:
      theta_p_material: [0.01306, 0.01]
  n2-cdb-s1-triangular:
    source: Table 10.5
    inputs:
      building: three-storey
      site: gemona
      section: cdb-s1
      shape: [0.33333, 0.66667, 1.0]
      Lv: 8.0
      MR: 7669
      phi_y: 0.00126
      phi_u: 0.0214
      fc: 32.5
      fy: 495
      gamma_el: 2.0
    expected:
      top_yield: [0.059162, 0.015]
      Vy: [1917.2, 0.015]
      m_participating: [462.86, 0.015]
      Se: [0.91268, 0.015]
      Vel_star: [3223.2, 0.015]
      mu: [2.2615, 0.015]
      d_star: [0.10406, 0.015]
      capacity_over_demand_resultant_Lv: [1.1079, 0.015]
  n2-cdb-s1-uniform:
    source: Table 10.6
    inputs:
      building: three-storey
      site: gemona
      section: cdb-s1
      shape: [1.0, 1.0, 1.0]
      Lv: 8.0
      MR: 7669
      phi_y: 0.00126
      phi_u: 0.0214
      fc: 32.5
      fy: 495
      gamma_el: 2.0
    expected:
      m_participating: [540.0, 0.015]
      Se: [0.80937, 0.015]
      Vel_star: [4287.5, 0.015]
      mu: [2.2363, 0.015]
      d_star: [0.1323, 0.015]
  n2-cdb-s2-triangular:
    source: Table 10.9
    inputs:
      building: three-storey
      site: gemona
      section: cdb-s2
      shape: [0.33333, 0.66667, 1.0]
      Lv: 8.0
      MR: 7760
      phi_y: 0.00127
      phi_u: 0.0257
      fc: 32.5
      fy: 495
      gamma_el: 2.0
    expected:
      top_yield: [0.059509, 0.015]
      Vy: [1940.0, 0.015]
      m_participating: [462.86, 0.015]
      Se: [0.91268, 0.015]
      Vel_star: [3223.2, 0.015]
      mu: [2.2377, 0.015]
      d_star: [0.10357, 0.015]
      capacity_over_demand_resultant_Lv: [1.3157, 0.015]
  n2-cdb-s2-uniform:
    source: Table 10.10
    inputs:
      building: three-storey
      site: gemona
      section: cdb-s2
      shape: [1.0, 1.0, 1.0]
      Lv: 8.0
      MR: 7760
      phi_y: 0.00127
      phi_u: 0.0257
      fc: 32.5
      fy: 495
      gamma_el: 2.0
    expected:
      m_participating: [540.0, 0.015]
      Se: [0.81178, 0.015]
      Vel_star: [4300.3, 0.015]
      mu: [2.2167, 0.015]
      d_star: [0.13191, 0.015]
  n2-cda-c25-triangular:
    source: Table 10.14
    inputs:
      building: three-storey
      site: gemona
      section: cda-c25
      shape: [0.33333, 0.66667, 1.0]
      Lv: 8.0
      MR: 5736
      phi_y: 0.00119
      phi_u: 0.0248
      fc: 32.5
      fy: 495
      gamma_el: 2.0
    expected:
      top_yield: [0.056732, 0.015]
      Vy: [1434.0, 0.015]
      m_participating: [462.86, 0.015]
      Se: [0.87545, 0.015]
      Vel_star: [3091.7, 0.015]
      mu: [2.772, 0.015]
      d_star: [0.12232, 0.015]
      capacity_over_demand_resultant_Lv: [1.119, 0.015]
  n2-cda-c25-uniform:
    source: Table 10.15
    inputs:
      building: three-storey
      site: gemona
      section: cda-c25
      shape: [1.0, 1.0, 1.0]
      Lv: 8.0
      MR: 5736
      phi_y: 0.00119
      phi_u: 0.0248
      fc: 32.5
      fy: 495
      gamma_el: 2.0
    expected:
      m_participating: [540.0, 0.015]
      Se: [0.7148, 0.015]
      Vel_star: [3786.6, 0.015]
      mu: [2.6406, 0.015]
      d_star: [0.14981, 0.015]
  n2-ddbd-s1-triangular:
    source: Table 10.28, section 7.4.2
    inputs:
      building: three-storey
      site: gemona
      section: ddbd-s1
      shape: [0.33333, 0.66667, 1.0]
      Lv: 8.0
      MR: 5693
      phi_y: 0.0015
      phi_u: 0.0301
      fc: 32.5
      fy: 495
      gamma_el: 2.0
    expected:
      top_yield: [0.066064, 0.015]
      Vy: [1423.2, 0.015]
      m_participating: [462.86, 0.015]
      Se: [0.80823, 0.015]
      Vel_star: [2854.3, 0.015]
      mu: [2.5785, 0.015]
      d_star: [0.13249, 0.015]
      capacity_over_demand_resultant_Lv: [1.2051, 0.015]
  n2-ddbd-s1-uniform:
    source: Table 10.29
    inputs:
      building: three-storey
      site: gemona
      section: ddbd-s1
      shape: [1.0, 1.0, 1.0]
      Lv: 8.0
      MR: 5693
      phi_y: 0.0015
      phi_u: 0.0301
      fc: 32.5
      fy: 495
      gamma_el: 2.0
    expected:
      m_participating: [540.0, 0.015]
      Se: [0.65991, 0.015]
      Vel_star: [3495.8, 0.015]
      mu: [2.4562, 0.015]
      d_star: [0.16227, 0.015]
  n2-sdof:
    source: Section 7.4.1
    inputs:
      building: single-mass
      site: gemona
      section: sdof
      shape: [1.0]
      Lv: 6.0
      MR: 3535
      phi_y: 0.00276
      phi_u: 0.0399
      fc: 32.5
      fy: 495
      gamma_el: 2.0
    expected:
      top_yield: [0.042858, 0.015]
      Vy: [589.17, 0.015]
      Vel_star: [1074.4, 0.015]
      mu: [2.0091, 0.015]

# The case study of Gagliardi (2012), Utilizzo di dispositivi isteretici per l'isolamento di piano, PhD thesis,
# University of Bologna, recomputed independently of osbridge with its misprints corrected. The fibre values are from a
# separate OpenSeesPy 3.7.1 model with 16 elements a leg. Each entry is [value, relative tolerance].
cases:
  vertical_system:
    expected:
      KV_kN_m: [75154.0, 0.005]
      dy_strong_mm: [46.287, 0.005]
      dy_weak_mm: [61.716, 0.005]
  objective_elastic_branch:
    expected:
      K_kN_m: [171800.0, 0.005]
      T_s: [0.83786, 0.005]
      Fy_kN: [3936.4, 0.005]
      dy_mm: [22.912, 0.005]
  objective_points_published_convention:
    expected:
      rare_d_mm: [47.872, 0.005]
      rare_mu: [2.0894, 0.005]
      rare_F_kN: [6222.2, 0.005]
      rare_A_g: [0.20761, 0.005]
      very_rare_d_mm: [64.255, 0.005]
      very_rare_F_kN: [6426.5, 0.005]
      very_rare_A_g: [0.21443, 0.005]
  objective_points_net:
    expected:
      d_mm: [[49.816, 68.882], 0.005]
      F_kN: [[5876.3, 5876.3], 0.005]
      mu: [[2.1742, 3.0063], 0.005]
      xi_eq: [[0.14919, 0.17257], 0.005]
      d_mm_force_weighted_damping: [[59.401, 78.231], 0.005]
  bracing_demand:
    expected:
      KH_published_convention_kN_m: [96650.0, 0.005]
      KH_net_kN_m: [105210.0, 0.005]
      FH_kN: [2410.7, 0.005]
  csb_sizing:
    expected:
      developed_length_m: [7.0838, 0.005]
      Fy_chord_kN: [405.08, 0.005]
      Fy_horizontal_kN: [349.9, 0.005]
      K_horizontal_bending_only_kN_m: [15485.0, 0.005]
      K_horizontal_kN_m: [14561.0, 0.005]
      dy_horizontal_mm: [24.03, 0.005]
  csb_stability:
    expected:
      M_res_kNm: [281.38, 0.005]
      Pcr_x_kN: [4650.8, 0.005]
      Pcr_y_kN: [1620.3, 0.005]
      Pcr_torsion_kN: [7211.7, 0.01]
      Mcr_kNm: [715.96, 0.01]
      Mcr_psi_1p35_kNm: [552.31, 0.01]
      Pcr_reduced_kN: [477.89, 0.01]
      slenderness: [1.5248, 0.005]
      chi: [0.30663, 0.005]
      chi_LT: [0.8785, 0.005]
      interaction: [1.1981, 0.01]
      interaction_psi_1p35: [1.2467, 0.01]
      in_plane_first_yield_kN: [375.78, 0.005]
  csb_pair_pushover:
    expected:
      K_one_brace_kN_m: [14555.0, 0.01]
      tension_kN: [[153.2, 323.48, 454.95, 490.24, 516.9, 543.63, 602.77, 674.57, 767.19], 0.03]
      compression_kN: [[138.64, 264.79, 369.84, 388.99, 388.3, 385.04, 376.53, 367.49, 358.68], 0.03]
      pair_kN: [[291.84, 588.27, 824.8, 879.24, 905.21, 928.67, 979.3, 1042.1, 1125.9], 0.03]
      four_pairs_min_tangent_kN_m: [9300.0, 0.15]
  csb_pair_cyclic:
    expected:
      peak_force_kN: [[859.1, 997.9], 0.03]
      loop_energy_kJ: [[56.42, 210.5], 0.05]
      area_based_damping: [[0.209, 0.336], 0.05]
  as_built_verification:
    expected:
      capacity_kN: [[1833.3, 3684.9, 5296.9, 6180.6, 6715.4, 6842.4, 6894.0, 6973.8, 7137.8], 0.03]
      point_d_mm: [[16.915, 22.109, 46.4, 61.834], 0.03]
      point_F_kN: [[3110.6, 4079.5, 6665.3, 6863.3], 0.03]
      rare_mu: [1.9309, 0.03]
  superstructure:
    expected:
      diagonal_force_kN: [1467.1, 0.005]
      diagonal_force_at_0p208g_kN: [1838.3, 0.005]
      UPN260_resistance_kN: [1633.0, 0.005]
      Ts_with_UPN320_s: [0.51607, 0.005]
  csb_single_HE240B:
    expected:
      Fy_kN: [356.99, 0.005]
      K_bending_only_kN_m: [20280.0, 0.005]
      K_kN_m: [19086.0, 0.005]
      first_yield_second_order_tension_kN: [378.56, 0.005]
      first_yield_second_order_compression_kN: [338.44, 0.005]
      rigid_bar_tension_kN: [[214.36, 455.05, 536.81, 604.15, 703.58, 872.67, 1268.1], 0.005]
      rigid_bar_compression_kN: [[192.55, 366.79, 399.49, 380.57, 364.33, 350.18, 337.73], 0.005]
      extensible_bar_tension_kN: [[200.35, 421.81, 505.23, 557.13, 626.45, 724.32, 872.93], 0.005]
      straightening_mm: [138.63, 0.005]
      phi_p_rad: [0.015895, 0.005]
  csb_shape_and_inclination:
    expected:
      k_symmetric: [2.9417, 0.005]
      k_asymmetric: [2.9316, 0.005]
      k_portal: [0.9375, 0.005]
      stiffness_factor: [0.8, 0.005]
      strength_factor: [0.89443, 0.005]
  equivalent_damping:
    expected:
      eta: [0.64855, 0.005]
      eta_limit: [0.59374, 0.005]
  force_displacement_spectrum:
    expected:
      elastic_d_mm: [[1.1348, 13.064, 41.719, 69.532, 139.06, 157.42, 111.45, 65.483], 0.005]
      elastic_F_kN: [[13687.0, 17508.0, 13977.0, 8386.2, 4193.1, 2109.6, 210.03, 54.846], 0.005]
      reduced_d_mm: [[1.1348, 13.064, 33.311, 49.396, 90.349, 101.21, 74.037, 47.032], 0.005]
      reduced_F_kN: [[13687.0, 17508.0, 11160.0, 5957.6, 2724.2, 1356.3, 139.52, 39.392], 0.005]
  ybs:
    expected:
      Pp_kN: [310.5, 0.005]
      K_kN_m: [57600.0, 0.005]
      P_kN: [[311.5, 316.82, 337.11, 376.21], 0.005]
      finger_strain: [[0.0048, 0.012, 0.024, 0.036], 0.005]
      cycles_to_failure: [[688.16, 45.413, 9.2603], 0.005]
  csb_single_fibre:
    expected:
      fibre_K_kN_m: [19079.0, 0.01]
      fibre_first_yield_tension_kN: [378.38, 0.02]
      fibre_first_yield_compression_kN: [338.38, 0.02]
      fibre_tension_kN: [[202.27, 424.86, 519.71, 583.39, 660.13, 760.17, 902.63], 0.04]
      fibre_compression_kN: [[180.58, 342.94, 401.32, 392.94, 382.68, 372.5, 362.81], 0.03]
      fibre_compression_peak_kN: [402.13, 0.02]
      fibre_tension_at_200mm_kN: [3212.5, 0.03]

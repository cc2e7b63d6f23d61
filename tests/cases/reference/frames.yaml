# Cases for reinforced concrete frames, recomputed independently of osbridge. `source` is the place in an Italian
# thesis on the pushover of frames that gives the inputs, or another public source.
# An expected number is [value, relative tolerance]. Units are in the keys.
cases:
  method-comparison-building-1:
    source: Tables 6-6, 6-7, 6-8
    inputs: {runs: [[0.061, 0.071, 0.082, 0.061, 0.142], [0.058, 0.063, 0.068, 0.056, 0.202], [0.048, 0.062, 0.057, 0.051, 0.114],
          [0.045, 0.058, 0.047, 0.048, 0.154], [0.046, 0.052, 0.058, 0.044, 0.115], [0.043, 0.048, 0.049, 0.041, 0.177],
          [0.046, 0.062, 0.053, 0.051, 0.111], [0.044, 0.057, 0.046, 0.048, 0.15], [0.062, 0.071, 0.082, 0.061, 0.142],
          [0.058, 0.063, 0.069, 0.056, 0.203], [0.048, 0.062, 0.058, 0.051, 0.113], [0.045, 0.057, 0.047, 0.048, 0.152],
          [0.044, 0.051, 0.056, 0.044, 0.132], [0.043, 0.048, 0.05, 0.04, 0.175], [0.047, 0.061, 0.054, 0.05, 0.109], [
            0.045, 0.057, 0.047, 0.048, 0.15]]}
    expected: {min_capacity_over_demand.ntc08: [2.29, 0.002], min_capacity_over_demand.n2: [1.787, 0.002], min_capacity_over_demand.fema356: [
          1.732, 0.002], min_capacity_over_demand.atc40: [2.176, 0.002], failing_runs.ntc08: 0, failing_runs.n2: 0, failing_runs.fema356: 0,
        failing_runs.atc40: 0, mean_demand_over_ntc08.n2: [1.209, 0.002], mean_demand_over_ntc08.fema356: [1.171, 0.002],
        mean_demand_over_ntc08.atc40: [1.021, 0.002], population_std.n2: [0.08784, 0.002], population_std.fema356: [0.09326,
          0.002], population_std.atc40: [0.05561, 0.002]}
  method-comparison-building-3:
    source: Tables 6-20, 6-21, 6-22
    inputs: {runs: [[0.034, 0.043, 0.041, 0.032, 0.09], [0.029, 0.038, 0.031, 0.032, 0.129], [0.034, 0.044, 0.048, 0.033, 0.066],
          [0.028, 0.038, 0.035, 0.032, 0.074], [0.034, 0.043, 0.039, 0.032, 0.093], [0.03, 0.037, 0.031, 0.031, 0.153],
          [0.032, 0.043, 0.045, 0.032, 0.075], [0.028, 0.038, 0.035, 0.032, 0.08], [0.033, 0.044, 0.039, 0.033, 0.097],
          [0.029, 0.037, 0.031, 0.031, 0.141], [0.033, 0.043, 0.046, 0.032, 0.06], [0.028, 0.038, 0.035, 0.032, 0.073],
          [0.033, 0.043, 0.039, 0.032, 0.092], [0.029, 0.037, 0.029, 0.031, 0.167], [0.032, 0.043, 0.044, 0.032, 0.068],
          [0.028, 0.037, 0.035, 0.032, 0.08]]}
    expected: {min_capacity_over_demand.ntc08: [1.818, 0.002], min_capacity_over_demand.n2: [1.395, 0.002], min_capacity_over_demand.fema356: [
          1.304, 0.002], min_capacity_over_demand.atc40: [1.875, 0.002], failing_runs.ntc08: 0, failing_runs.n2: 0, failing_runs.fema356: 0,
        failing_runs.atc40: 0, mean_demand_over_ntc08.n2: [1.309, 0.002], mean_demand_over_ntc08.fema356: [1.217, 0.002],
        mean_demand_over_ntc08.atc40: [1.04, 0.002], population_std.n2: [0.03729, 0.002], population_std.fema356: [0.1291,
          0.002], population_std.atc40: [0.07378, 0.002]}
  method-comparison-building-4:
    source: Tables 6-26, 6-27, 6-28
    inputs: {runs: [[0.029, 0.037, 0.042, 0.03, 0.119], [0.027, 0.033, 0.03, 0.027, 0.159], [0.023, 0.032, 0.029, 0.021, 0.107],
          [0.021, 0.029, 0.023, 0.02, 0.133], [0.019, 0.028, 0.021, 0.016, 0.095], [0.016, 0.024, 0.016, 0.015, 0.125],
          [0.024, 0.032, 0.03, 0.021, 0.112], [0.021, 0.029, 0.024, 0.021, 0.142], [0.029, 0.036, 0.038, 0.029, 0.118],
          [0.027, 0.033, 0.03, 0.027, 0.143], [0.024, 0.032, 0.029, 0.022, 0.101], [0.022, 0.03, 0.023, 0.021, 0.129], [
            0.019, 0.028, 0.021, 0.016, 0.095], [0.017, 0.024, 0.017, 0.015, 0.122], [0.024, 0.032, 0.03, 0.021, 0.111],
          [0.021, 0.029, 0.023, 0.02, 0.14]]}
    expected: {min_capacity_over_demand.ntc08: [4.069, 0.002], min_capacity_over_demand.n2: [3.156, 0.002], min_capacity_over_demand.fema356: [
          2.833, 0.002], min_capacity_over_demand.atc40: [3.967, 0.002], failing_runs.ntc08: 0, failing_runs.n2: 0, failing_runs.fema356: 0,
        failing_runs.atc40: 0, mean_demand_over_ntc08.n2: [1.357, 0.002], mean_demand_over_ntc08.fema356: [1.159, 0.002],
        mean_demand_over_ntc08.atc40: [0.9361, 0.002], population_std.n2: [0.08351, 0.002], population_std.fema356: [0.1168,
          0.002], population_std.atc40: [0.05906, 0.002]}
  method-comparison-building-6:
    source: Tables 6-40, 6-41, 6-42
    inputs: {runs: [[0.037, 0.049, 0.05, 0.035, 0.06], [0.033, 0.044, 0.037, 0.035, 0.073], [0.034, 0.046, 0.05, 0.03, 0.057],
          [0.032, 0.045, 0.038, 0.031, 0.067], [0.03, 0.042, 0.03, 0.026, 0.059], [0.027, 0.038, 0.023, 0.025, 0.072], [
            0.031, 0.043, 0.047, 0.026, 0.051], [0.029, 0.041, 0.039, 0.028, 0.061], [0.037, 0.05, 0.049, 0.035, 0.06],
          [0.033, 0.044, 0.037, 0.035, 0.073], [0.034, 0.046, 0.051, 0.03, 0.059], [0.031, 0.045, 0.039, 0.031, 0.067],
          [0.03, 0.043, 0.03, 0.026, 0.059], [0.026, 0.037, 0.024, 0.025, 0.073], [0.031, 0.043, 0.048, 0.026, 0.05], [
            0.029, 0.041, 0.039, 0.028, 0.058]]}
    expected: {min_capacity_over_demand.ntc08: [1.613, 0.002], min_capacity_over_demand.n2: [1.163, 0.002], min_capacity_over_demand.fema356: [
          1.042, 0.002], min_capacity_over_demand.atc40: [1.714, 0.002], failing_runs.ntc08: 0, failing_runs.n2: 0, failing_runs.fema356: 0,
        failing_runs.atc40: 0, mean_demand_over_ntc08.n2: [1.386, 0.002], mean_demand_over_ntc08.fema356: [1.241, 0.002],
        mean_demand_over_ntc08.atc40: [0.936, 0.002], population_std.n2: [0.03813, 0.002], population_std.fema356: [0.2138,
          0.002], population_std.atc40: [0.06765, 0.002]}
  method-comparison-building-7:
    source: Tables 6-46, 6-47, 6-48
    inputs: {runs: [[0.068, 0.088, 0.105, 0.067, 0.101], [0.059, 0.076, 0.077, 0.059, 0.161], [0.053, 0.076, 0.052, 0.041, 0.092],
          [0.045, 0.066, 0.037, 0.04, 0.123], [0.047, 0.065, 0.053, 0.035, 0.113], [0.042, 0.058, 0.039, 0.035, 0.088],
          [0.053, 0.076, 0.051, 0.041, 0.089], [0.045, 0.066, 0.037, 0.04, 0.132], [0.069, 0.088, 0.105, 0.064, 0.101],
          [0.059, 0.076, 0.077, 0.059, 0.161], [0.053, 0.076, 0.052, 0.041, 0.091], [0.045, 0.066, 0.038, 0.04, 0.127],
          [0.046, 0.066, 0.056, 0.036, 0.117], [0.04, 0.057, 0.036, 0.035, 0.082], [0.054, 0.076, 0.052, 0.041, 0.091],
          [0.045, 0.065, 0.039, 0.04, 0.137]]}
    expected: {min_capacity_over_demand.ntc08: [1.464, 0.002], min_capacity_over_demand.n2: [1.148, 0.002], min_capacity_over_demand.fema356: [
          0.9619, 0.002], min_capacity_over_demand.atc40: [1.507, 0.002], failing_runs.ntc08: 0, failing_runs.n2: 0, failing_runs.fema356: 2,
        failing_runs.atc40: 0, mean_demand_over_ntc08.n2: [1.395, 0.002], mean_demand_over_ntc08.fema356: [1.068, 0.002],
        mean_demand_over_ntc08.atc40: [0.8615, 0.002], population_std.n2: [0.06741, 0.002], population_std.fema356: [0.2328,
          0.002], population_std.atc40: [0.08498, 0.002]}
  method-comparison-bonefro-0.25g:
    source: Tables 8-2, 8-3, 8-4
    inputs: {runs: [[0.064, 0.089, 0.081, 0.106, 0.084], [0.058, 0.078, 0.07, 0.079, 0.139], [0.059, 0.083, 0.05, 0.089, 0.075],
          [0.049, 0.067, 0.04, 0.055, 0.154], [0.057, 0.071, 0.074, 0.058, 0.123], [0.048, 0.064, 0.042, 0.051, 0.078],
          [0.058, 0.081, 0.052, 0.084, 0.071], [0.051, 0.067, 0.044, 0.051, 0.157], [0.065, 0.089, 0.085, 0.106, 0.085],
          [0.059, 0.078, 0.073, 0.078, 0.145], [0.06, 0.082, 0.052, 0.089, 0.077], [0.052, 0.07, 0.041, 0.06, 0.15], [0.06,
            0.072, 0.078, 0.065, 0.12], [0.049, 0.063, 0.044, 0.053, 0.078], [0.058, 0.079, 0.052, 0.085, 0.073], [0.05,
            0.07, 0.038, 0.055, 0.156]]}
    expected: {min_capacity_over_demand.ntc08: [1.224, 0.002], min_capacity_over_demand.n2: [0.8765, 0.002], min_capacity_over_demand.fema356: [
          1.0, 0.002], min_capacity_over_demand.atc40: [0.7925, 0.002], failing_runs.ntc08: 0, failing_runs.n2: 6, failing_runs.fema356: 0,
        failing_runs.atc40: 6, mean_demand_over_ntc08.n2: [1.341, 0.002], mean_demand_over_ntc08.fema356: [1.008, 0.002],
        mean_demand_over_ntc08.atc40: [1.281, 0.002], population_std.n2: [0.05545, 0.002], population_std.fema356: [0.207,
          0.002], population_std.atc40: [0.2201, 0.002]}
  method-comparison-bonefro-0.341g:
    source: Tables 8-5, 8-6, 8-7
    inputs: {runs: [[0.136, 0.186, 0.216, 0.17, 0.084], [0.124, 0.161, 0.166, 0.168, 0.139], [0.13, 0.178, 0.138, 0.164, 0.075],
          [0.11, 0.142, 0.097, 0.153, 0.154], [0.13, 0.157, 0.18, 0.149, 0.123], [0.107, 0.137, 0.102, 0.148, 0.078], [
            0.129, 0.175, 0.137, 0.163, 0.071], [0.114, 0.144, 0.104, 0.155, 0.157], [0.138, 0.186, 0.225, 0.169, 0.085],
          [0.126, 0.161, 0.171, 0.168, 0.145], [0.131, 0.176, 0.143, 0.163, 0.077], [0.114, 0.148, 0.098, 0.158, 0.15],
          [0.135, 0.159, 0.187, 0.15, 0.12], [0.109, 0.135, 0.107, 0.146, 0.078], [0.129, 0.171, 0.14, 0.159, 0.073], [
            0.111, 0.148, 0.091, 0.159, 0.156]]}
    expected: {min_capacity_over_demand.ntc08: [0.5504, 0.002], min_capacity_over_demand.n2: [0.4057, 0.002], min_capacity_over_demand.fema356: [
          0.3778, 0.002], min_capacity_over_demand.atc40: [0.4356, 0.002], failing_runs.ntc08: 10, failing_runs.n2: 12,
        failing_runs.fema356: 12, failing_runs.atc40: 14, mean_demand_over_ntc08.n2: [1.299, 0.002], mean_demand_over_ntc08.fema356: [
          1.15, 0.002], mean_demand_over_ntc08.atc40: [1.295, 0.002], population_std.n2: [0.0548, 0.002], population_std.fema356: [
          0.2529, 0.002], population_std.atc40: [0.08905, 0.002]}
  load-profiles-building-1:
    source: masses and elevations from 6.1.1
    inputs: {mass_t: [455.73, 456.13, 439.95, 323.37], z_m: [4.0, 7.2, 10.4, 13.6]}
    expected: {uniform.0: [0.272, 0.001], uniform.1: [0.2723, 0.001], uniform.2: [0.2626, 0.001], uniform.3: [0.193, 0.001], linear.0: [
          0.1295, 0.001], linear.1: [0.2332, 0.001], linear.2: [0.325, 0.001], linear.3: [0.3123, 0.001], fema_k: [1.5,
          0.001], fema.0: [0.08394, 0.001], fema.1: [0.2029, 0.001], fema.2: [0.3397, 0.001], fema.3: [0.3734, 0.001], m_star_t: [
          1035.0, 0.001], Gamma: [1.384, 0.001], mass_ratio: [0.8555, 0.001]}
  load-profiles-building-7:
    source: masses and elevations from 6.1.7
    inputs: {mass_t: [214.56, 213.14, 215.68, 172.71], z_m: [2.9, 6.0, 9.1, 12.2]}
    expected: {uniform.0: [0.2629, 0.001], uniform.1: [0.2612, 0.001], uniform.2: [0.2643, 0.001], uniform.3: [0.2116, 0.001], linear.0: [
          0.1042, 0.001], linear.1: [0.2142, 0.001], linear.2: [0.3287, 0.001], linear.3: [0.3529, 0.001], fema_k: [1.5,
          0.001], fema.0: [0.06064, 0.001], fema.1: [0.1793, 0.001], fema.2: [0.3389, 0.001], fema.3: [0.4212, 0.001], m_star_t: [
          489.4, 0.001], Gamma: [1.373, 0.001], mass_ratio: [0.8236, 0.001]}
  rotation-column-st:
    source: Table 3-2, row Pilastro_ST
    inputs: {b_mm: 400, h_mm: 400, bars: 8, db_mm: 18, stirrup_db_mm: 8, s_mm: 210, fc_MPa: 24.9, N_kN: 96.1, Lv_mm: 1000.0, phi_y_per_m: 0.008913,
        phi_u_per_m: 0.06939, x_u_mm: 50.4}
    expected: {nu: [0.02412, 0.005], alpha: [0.1956, 0.005], rho_sx: [0.001197, 0.005], Lpl_mm: [557.6, 0.005], theta_y: [0.006932,
          0.005], theta_u_empirical: [0.02984, 0.005], theta_SLV_empirical: [0.02238, 0.005], theta_u_mechanical: [0.02083,
          0.005], theta_u_fardis_cyclic: [0.04424, 0.005]}
  rotation-column-1:
    source: Table 3-2, row Pilastro1
    inputs: {b_mm: 750, h_mm: 400, bars: 20, db_mm: 18, stirrup_db_mm: 8, s_mm: 140, fc_MPa: 24.9, N_kN: 655.1, Lv_mm: 2000.0,
        phi_y_per_m: 0.009997, phi_u_per_m: 0.05052, x_u_mm: 69.3}
    expected: {nu: [0.0877, 0.005], alpha: [0.1546, 0.005], rho_sx: [0.0009574, 0.005], Lpl_mm: [657.6, 0.005], theta_y: [0.01046,
          0.005], theta_u_empirical: [0.03505, 0.005], theta_SLV_empirical: [0.02629, 0.005], theta_u_mechanical: [0.02182,
          0.005], theta_u_fardis_cyclic: [0.05198, 0.005]}
  rotation-column-3:
    source: Table 3-2, row Pilastro3
    inputs: {b_mm: 300, h_mm: 500, bars: 8, db_mm: 20, stirrup_db_mm: 8, s_mm: 140, fc_MPa: 20.75, N_kN: 679.9, Lv_mm: 1750.0,
        phi_y_per_m: 0.009045, phi_u_per_m: 0.02594, x_u_mm: 134.9}
    expected: {nu: [0.2184, 0.005], alpha: [0.173, 0.005], rho_sx: [0.002394, 0.005], Lpl_mm: [734.2, 0.005], theta_y: [0.009457,
          0.005], theta_u_empirical: [0.02589, 0.005], theta_SLV_empirical: [0.01942, 0.005], theta_u_mechanical: [0.01284,
          0.005], theta_u_fardis_cyclic: [0.03839, 0.005]}
  rotation-column-4:
    source: Table 3-2, row Pilastro4
    inputs: {b_mm: 300, h_mm: 300, bars: 6, db_mm: 20, stirrup_db_mm: 8, s_mm: 170, fc_MPa: 24.9, N_kN: 316.1, Lv_mm: 1500.0,
        phi_y_per_m: 0.01538, phi_u_per_m: 0.04791, x_u_mm: 73.0}
    expected: {nu: [0.1411, 0.005], alpha: [0.1834, 0.005], rho_sx: [0.001971, 0.005], Lpl_mm: [633.9, 0.005], theta_y: [0.01299,
          0.005], theta_u_empirical: [0.03328, 0.005], theta_SLV_empirical: [0.02496, 0.005], theta_u_mechanical: [0.0195,
          0.005], theta_u_fardis_cyclic: [0.04935, 0.005]}
  rotation-column-6:
    source: Table 3-2, row Pilastro6
    inputs: {b_mm: 700, h_mm: 400, bars: 10, db_mm: 20, stirrup_db_mm: 8, s_mm: 190, fc_MPa: 24.9, N_kN: 751.0, Lv_mm: 2000.0,
        phi_y_per_m: 0.009867, phi_u_per_m: 0.05003, x_u_mm: 70.0}
    expected: {nu: [0.1077, 0.005], alpha: [0.156, 0.005], rho_sx: [0.0007559, 0.005], Lpl_mm: [700.9, 0.005], theta_y: [0.01058,
          0.005], theta_u_empirical: [0.03416, 0.005], theta_SLV_empirical: [0.02562, 0.005], theta_u_mechanical: [0.02253,
          0.005], theta_u_fardis_cyclic: [0.05065, 0.005]}
  rotation-column-7:
    source: Table 3-2, row Pilastro7
    inputs: {b_mm: 350, h_mm: 350, bars: 8, db_mm: 18, stirrup_db_mm: 8, s_mm: 160, fc_MPa: 20.75, N_kN: 343.8, Lv_mm: 1450.0,
        phi_y_per_m: 0.01257, phi_u_per_m: 0.04508, x_u_mm: 77.6}
    expected: {nu: [0.1353, 0.005], alpha: [0.2213, 0.005], rho_sx: [0.001795, 0.005], Lpl_mm: [631.3, 0.005], theta_y: [0.01075,
          0.005], theta_u_empirical: [0.03032, 0.005], theta_SLV_empirical: [0.02274, 0.005], theta_u_mechanical: [0.01787,
          0.005], theta_u_fardis_cyclic: [0.04496, 0.005]}
  rotation-beam-1:
    source: Table 3-2, row Trave1
    inputs: {b_mm: 400, h_mm: 600, bars: 8, db_mm: 20, stirrup_db_mm: 8, s_mm: 150, fc_MPa: 24.9, N_kN: 0.0, Lv_mm: 2650.0, phi_y_per_m: 0.005318,
        phi_u_per_m: 0.07086, x_u_mm: 49.4}
    expected: {nu: [0.0, 0.005], alpha: [0.2169, 0.005], rho_sx: [0.001676, 0.005], Lpl_mm: [799.9, 0.005], theta_y: [0.007686,
          0.005], theta_u_empirical: [0.03777, 0.005], theta_SLV_empirical: [0.02833, 0.005], theta_u_mechanical: [0.0348,
          0.005], theta_u_fardis_cyclic: [0.05601, 0.005], theta_pl.siviero: [0.04534, 0.005], theta_pl.paulay_priestley: [
          0.02687, 0.005], theta_pl.corley: [0.02575, 0.005], theta_pl.mattock_1967: [0.02704, 0.005], theta_pl.baker_confined: [
          0.01534, 0.005], theta_pl.riva_cohn_point_load: [0.01014, 0.005]}
  rotation-beam-3:
    source: Table 3-2, row Trave3
    inputs: {b_mm: 300, h_mm: 600, bars: 6, db_mm: 20, stirrup_db_mm: 8, s_mm: 200, fc_MPa: 20.75, N_kN: 0.0, Lv_mm: 2500.0, phi_y_per_m: 0.005441,
        phi_u_per_m: 0.06645, x_u_mm: 52.7}
    expected: {nu: [0.0, 0.005], alpha: [0.08558, 0.005], rho_sx: [0.001676, 0.005], Lpl_mm: [826.2, 0.005], theta_y: [0.0077, 0.005],
        theta_u_empirical: [0.03513, 0.005], theta_SLV_empirical: [0.02634, 0.005], theta_u_mechanical: [0.03318, 0.005],
        theta_u_fardis_cyclic: [0.05209, 0.005], theta_pl.siviero: [0.0425, 0.005], theta_pl.paulay_priestley: [0.02428,
          0.005], theta_pl.corley: [0.02358, 0.005], theta_pl.mattock_1967: [0.02471, 0.005], theta_pl.baker_confined: [
          0.01556, 0.005], theta_pl.riva_cohn_point_load: [0.008971, 0.005]}
  rotation-beam-4:
    source: Table 3-2, row Trave4
    inputs: {b_mm: 300, h_mm: 500, bars: 4, db_mm: 20, stirrup_db_mm: 8, s_mm: 160, fc_MPa: 24.9, N_kN: 0.0, Lv_mm: 1800.0, phi_y_per_m: 0.006335,
        phi_u_per_m: 0.08237, x_u_mm: 42.5}
    expected: {nu: [0.0, 0.005], alpha: [0.1584, 0.005], rho_sx: [0.002094, 0.005], Lpl_mm: [697.9, 0.005], theta_y: [0.007128,
          0.005], theta_u_empirical: [0.0351, 0.005], theta_SLV_empirical: [0.02632, 0.005], theta_u_mechanical: [0.03327,
          0.005], theta_u_fardis_cyclic: [0.05204, 0.005], theta_pl.siviero: [0.04329, 0.005], theta_pl.paulay_priestley: [
          0.026, 0.005], theta_pl.corley: [0.02392, 0.005], theta_pl.mattock_1967: [0.02433, 0.005], theta_pl.baker_confined: [
          0.01269, 0.005], theta_pl.riva_cohn_point_load: [0.008006, 0.005]}
  rotation-beam-6:
    source: Table 3-2, row Trave6
    inputs: {b_mm: 400, h_mm: 600, bars: 8, db_mm: 20, stirrup_db_mm: 8, s_mm: 240, fc_MPa: 24.9, N_kN: 0.0, Lv_mm: 2000.0, phi_y_per_m: 0.005318,
        phi_u_per_m: 0.07086, x_u_mm: 49.4}
    expected: {nu: [0.0, 0.005], alpha: [0.1626, 0.005], rho_sx: [0.001047, 0.005], Lpl_mm: [734.9, 0.005], theta_y: [0.006677,
          0.005], theta_u_empirical: [0.03384, 0.005], theta_SLV_empirical: [0.02538, 0.005], theta_u_mechanical: [0.03066,
          0.005], theta_u_fardis_cyclic: [0.05019, 0.005], theta_pl.siviero: [0.04534, 0.005], theta_pl.paulay_priestley: [
          0.02346, 0.005], theta_pl.corley: [0.02394, 0.005], theta_pl.mattock_1967: [0.02491, 0.005], theta_pl.baker_confined: [
          0.01158, 0.005], theta_pl.riva_cohn_point_load: [0.007653, 0.005]}
  rotation-beam-7:
    source: Table 3-2, row Trave7
    inputs: {b_mm: 300, h_mm: 500, bars: 4, db_mm: 20, stirrup_db_mm: 8, s_mm: 150, fc_MPa: 20.75, N_kN: 0.0, Lv_mm: 1500.0, phi_y_per_m: 0.006474,
        phi_u_per_m: 0.07689, x_u_mm: 45.5}
    expected: {nu: [0.0, 0.005], alpha: [0.1656, 0.005], rho_sx: [0.002234, 0.005], Lpl_mm: [709.2, 0.005], theta_y: [0.00685, 0.005],
        theta_u_empirical: [0.03181, 0.005], theta_SLV_empirical: [0.02386, 0.005], theta_u_mechanical: [0.02999, 0.005],
        theta_u_fardis_cyclic: [0.04717, 0.005], theta_pl.siviero: [0.04044, 0.005], theta_pl.paulay_priestley: [0.02239,
          0.005], theta_pl.corley: [0.02116, 0.005], theta_pl.mattock_1967: [0.02148, 0.005], theta_pl.baker_confined: [
          0.01137, 0.005], theta_pl.riva_cohn_point_load: [0.006228, 0.005]}

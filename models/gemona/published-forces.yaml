# The conventions of the published force-based designs. Without them the design follows the code, and needs more steel.
osbridge: 1

design:
  force_based:
    eccentricity: 0
    combine_components: false
    dynamic_axial_force: false
    seismic_weight: 5400  # the mass times 10
    shear_span: 8         # two thirds of the height; the storey forces act at 9.33 m
    moment_ratio: 1
    n2_shear_span: 8

checks: {gamma_el: 2}

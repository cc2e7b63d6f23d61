include: walls.yaml
name: A sweep of two designs
design:
  ddbd: {limit_state: SLV, drift_limit: 0.02}
  force_based: {ductility_class: B}
sweep: {sections.W.length: [2.0, 2.4]}

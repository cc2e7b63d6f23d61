# osbridge chooses the walls' steel by displacement-based design, and then tests its choice by nonlinear analysis.
osbridge: 1
name: Gemona walls, sized by osbridge
include: [gemona/building.yaml]

sections:
  wall: {length: 2.4, thickness: 0.25, reinforcement: auto}

design:
  ddbd: {drift_limit: 0.022}

analyses:
  time_history:
    records: {generate: 7, seed: 1}

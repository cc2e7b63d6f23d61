# The published design in ductility class B, with every bar of the boundary zones tied.
osbridge: 1
name: Gemona walls, class B with every bar tied
include: [wall-cdb.yaml]

sections:
  wall:
    boundary: {legs: 7}

include: walls.yaml
name: A time history
analyses:
  time_history: {records: {generate: 1, seed: 1}}
building: {storeys: [{height: 6, mass: 200}]}
solver: {time_step: 0.04}  # so that the stored run is small

# An invented facility.
format: 1
facility: {id: own-names, type: rig}
year: 2024
as-of: the spring survey
shutdowns: 2
series: B
sources:
  - {type: drilling, to: vent, data: {wellbores: 4}}
leaks:
  - {place: Deck 1, mass: 5 kg}
  - {place: Deck 2, mass: 50 kg}

# An invented rig.
format: 1
facility: {id: rig-a, type: rig}
year: 2024

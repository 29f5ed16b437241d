# An invented facility.
format: 1
facility: {id: later, type: subsea}
year: 2024
operating-hours: 8000 h
gases:
  half: {mole-percent: {methane: 50, benzene: 50}}
outlets:
  vru: {kind: recovery}
sources:
  - {type: teg-degassing-tank, to: vru}
  - {type: measured-vent, method: metered, data: {gas: half, volume: 100000 Sm3, inert-rate: 5 Sm3/h}}
  - {type: large-leaks, data: {gas: half, events: [{mass: 100 kg, rate: 2 kg/s, note: 90 kg}]}}

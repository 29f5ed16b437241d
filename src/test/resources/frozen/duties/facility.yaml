# An invented rig. Oslo's clocks went forward on 31 March 2024, so V-1's first 48 hours end at 13:00.
format: 1
facility: {id: logged-rig, type: rig, zone: Europe/Oslo}
year: 2024
sources:
  - {id: north, type: drilling, to: vent, data: {wellbores: 4}, attributes: {reason: design}}
  - {id: south, type: drilling, to: vent, data: {wellbores: 2}}
  - {type: oil-tanks, to: vent}
spills:
  - {tag: V-1, start: 2024-03-30 12:00, area: process, notified: 2024-04-01 13:00, mass: 200 kg}
  - {tag: V-1, start: 2024-05-01 08:00, area: process, notified: 2024-05-03 08:01, mass: 300 kg}
  - {tag: V-1, start: 2024-06-01 08:00, area: process, notified: 2024-06-09 08:00, mass: 0.5 t}
  - {tag: W-7, start: 2024-06-29 08:00, area: wells}
drills:
  - {held: 2024-02-01, gas-used: 1500 kg}

# An invented facility, with every key of a year's operating data.
format: 1
facility:
  id: frozen-centre
  type: fixed
  zone: Europe/Oslo
  parts: {process: {name: Process platform}, riser: Riser platform, quarters: {}}
  fields: {alpha: 70 %, beta: 30 %}
  organisation-number: "000 000 000"
  permit: P-1
  contact: The environmental adviser
  country: "NO"
  latitude: 56.55
  longitude: -3.2
year: 2025
shutdowns: [{from: 2025-08-01, until: 2025-08-31, scheduled: true}]
series:
  "2025": {file: readings/vent.csv, column: Flow, unit: Sm3 ± 5 %, time: Month, step: month, stamp: start, quality: Status,
    good: [Fine, Good], where: {Tag: FT-1}, zone: Europe/Oslo, note: Monthly sums}
gases:
  fuel: {mole-fraction: {methane: 0.9, ethane: 0.1}, sampled: 2024-12-01, laboratory: Example Lab, molar-mass: 17.45 kg/kmol}
  vent-gas:
    analyses:
      - {sampled: 2025-09-09 12:30, report: R-2, mole-percent: {C1: 90, C2: 9.99, He: 50 ppm, O2: <0.01}}
      - {sampled: 2025-02-09, laboratory: Example Lab, mass-percent: {methane: 80, nmvoc: 20}, density: 0.8 kg/Sm3, note: By mass}
  lab-gas:
    analyses: {file: logs/lab.csv}
outlets:
  main-vent: {kind: common-vent}
  vru: {kind: recovery, outages: [{from: 2025-04-01, until: 2025-04-30 12:00, to: {vent: 50 %, flare: 50 %}, note: Repair}]}
sources:
  - {type: measured-vent, part: process, measures: main-vent, data: {gas: vent-gas, volume: {series: "2025"}, inert-rate: 1 Sm3/h}}
  - {type: amine-regenerator, part: process, fields: {alpha: 50 %, beta: 50 %}, to: vru, data: {methane: 50 t, nmvoc: 10 t}}
  - id: seals
    was: old-seals
    type: dry-seal-primary
    part: riser
    fields: beta
    to: vent
    method: seal-supply
    data: {gas: lab-gas, supply: 100 Sm3/h, duration: 7000 h}
    periods:
      - {from: 2025-10-01, to: flare, data: {supply: 2400 Sm3/d}, note: New line}
      - {from: 2025-03-01, until: 2025-03-10, in-service: false}
  - type: flare-extinguished
    method: unlit-periods
    data:
      gas: fuel
      events:
        - {id: F-1, start: 2025-01-05 05:10, end: 2025-01-05 05:40, rate: 24000 Sm3/d, cause: Late ignition}
        - {id: F-2, volume: 1200 Sm3 ± 10 %}
  - {type: large-leaks, data: {gas: fuel, events: {file: logs/leaks.csv}}}
  - type: small-leaks
    method: ogi-leak-no-leak
    data: {gas: fuel, detection-limit: 3 g/h, duration: 8000 h, components: {valve: {surveyed: 100}, flange: {surveyed: 200}}}
leaks:
  - {tag: V-1, kind: valve, found: 2025-02-01, rate: 20 g/h, repaired: 2025-02-03 10:00, needs-shutdown: false}
  - {tag: "0017", kind: connector, found: 2025-05-01 08:00}

# An invented facility with one of each kind of operating data.
format: 1
facility: {id: frozen, type: fixed, zone: Europe/Oslo}
year: 2025
shutdowns: [{from: 2025-12-01, until: 2025-12-31, scheduled: true}]
series:
  flow: {file: flow.csv, column: FT-1, time: Month, unit: Sm3 ± 5 %, step: month, stamp: start, quality: Status, good: [Bra], where: {Tag: A}, zone: Europe/Oslo}
gases:
  pure: {mole-fraction: {C1: 1}}
  vent:
    analyses:
      - {sampled: 2025-01-30, laboratory: Example Lab, report: R-1, molar-mass: 16.04 kg/kmol, mole-percent: {C1: 100}}
      - {sampled: 2025-02-03, mole-percent: {C1: 50, N2: 49.99, He: 50 ppm, O2: <0.01}}
outlets:
  vru: {kind: recovery, outages: [{until: 2025-01-10, to: vent}]}
leaks: [{tag: V-1, kind: valve, found: 2025-03-14}, {tag: V-2, kind: psv, found: 2025-04-01, source: small-leaks}]
sources:
  - {type: measured-vent, data: {gas: vent, volume: {series: flow}, inert-rate: 0 Sm3/h}}
  - type: amine-regenerator
    to: vru
    data: {methane: 324 t, nmvoc: 1 t}
    periods: [{from: 2025-11-21, until: 2025-11-30, in-service: false, note: Overhaul}]
  - type: large-leaks
    data: {gas: pure, events: [{id: L-1, start: 2025-05-01 10:00, end: 2025-05-01 12:00, rate: 500 kg/h, cause: Gasket}]}
  - type: small-leaks
    data:
      gas: pure
      detection-limit: 3 g/h
      duration: 8000 h
      components:
        valve: {surveyed: 900, leak-factor: 100 g/h, no-leak-factor: 0 g/h}
        other: {surveyed: 90, leak-factor: 25 g/h, no-leak-factor: 0 g/h}

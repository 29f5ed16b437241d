# An invented facility.
format: 1
facility: {id: x, name: X, operator: O, type: fixed, zone: Europe/Amsterdam}
year: 2026
gases:
  g: {mole-percent: {methane: 90, ethane: 10}}
outlets:
  boom: {kind: lit-flare, attributes: {efficiency: 99 %, igniter: yes, supervised: yes, monitored: yes, irregular-use: yes}}
sources: []
leak-surveys:
  - {id: S, type: 2, level: above-sea, date: 2026-01-31}
leaks:
  - {tag: A, kind: valve, survey: S, found: 2026-01-31, rate: 0.5 g/h, resurveyed: 2026-04-30}
  - {tag: B, kind: valve, survey: S, found: 2026-01-31, rate: 1 g/h, repaired: 2026-02-05, resurveyed: 2026-03-22}
releases:
  - {id: R1, kind: flaring, outlet: boom, start: 2026-03-28 04:00, end: 2026-03-28 05:00, equipment: K1, reason: malfunction, gas: g, volume: 10 Sm3, notified: 2026-03-30 05:00, necessity: n, cause: c, measures: m, corrective-action: c}
flare-inspections: none
site-measurements: none

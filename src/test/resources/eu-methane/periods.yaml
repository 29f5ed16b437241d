# An invented facility.
format: 1
facility: {id: x, name: X, operator: O, type: fixed, zone: Europe/Amsterdam}
year: 2026
gases:
  g: {mole-percent: {methane: 90, ethane: 10}}
sources: []
leak-surveys:
  - {id: S, type: 2, level: above-sea, date: 2025-04-18}
  - {id: S2, type: 1, level: above-sea, date: 2026-04-20}  # 12 months end on Saturday 18 April
leaks:
  # 5 days end on Saturday 25 April; attempted on Monday
  - {tag: A, kind: valve, survey: S2, found: 2026-04-20, rate: 60 g/h, repaired: 2026-04-27, resurveyed: 2026-04-27}
  # 12 days end on Saturday 2 May; notified on Monday
  - {tag: B, kind: valve, survey: S2, found: 2026-04-20, rate: 60 g/h, delay-notified: 2026-05-04, delay-ground: parts, delay-approved: 2026-05-06, repair-due: 2026-07-01, repaired: 2026-06-30, resurveyed: 2026-06-30}
releases:
  # the 48 hours start at 05:00 and end at 05:00
  - {id: R1, kind: venting, start: 2026-03-09 04:20, end: 2026-03-09 05:00, equipment: K1, reason: malfunction, gas: g, volume: 10 Sm3, notified: 2026-03-11 04:40, necessity: n, cause: c, measures: m, corrective-action: c}
  # on the last day for compliance
  - {id: R2, kind: venting, start: 2026-02-05 01:00, end: 2026-02-05 02:00, equipment: K2, reason: routine, gas: g, volume: 10 Sm3, cause: c, measures: m, corrective-action: c}
flare-inspections: none
site-measurements: none

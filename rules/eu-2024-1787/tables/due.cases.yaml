defaults:
  year: 2026
  facility: {id: a, type: fixed, zone: Europe/Oslo}
  leak-surveys:
    - {id: one, type: 1, level: above-sea, date: 2026-01-05}
    - {id: two, type: 2, level: above-sea, date: 2025-07-01}
    - {id: sea, type: 2, level: below-sea, date: 2026-01-05}
    - {id: bed, type: 2, level: below-seabed, date: 2026-01-05}
cases:
  - name: A deadline that has not passed is no breach, and what is open stands soonest first
    given:
      as-of: 2026-03-02
      leaks:
        - {tag: last-day, kind: valve, rate: 20 g/h, found: 2026-01-31, attempted: 2026-02-01}
        - {tag: passed, kind: valve, rate: 20 g/h, found: 2026-01-28, attempted: 2026-02-01}
        - {tag: fresh, kind: valve, rate: 20 g/h, found: 2026-02-28}
        - {tag: mended, kind: valve, rate: 20 g/h, found: 2026-02-01, repaired: 2026-02-02}
    expect:
      findings: {eu.repair-late: [passed], eu.attempt-late: [], eu.resurvey-late: []}
      tables:
        due:
          - {by: 2026-02-27, days: -3, state: overdue, duty: Repair, about: passed}
          - {by: 2026-03-02, days: 0, state: open, duty: Repair, about: last-day}
          - {by: 2026-03-05, days: 3, duty: Attempt at repair, about: fresh}
          - {by: 2026-03-19, days: 17, duty: Resurvey, about: mended}
          - {by: 2026-03-30, duty: Repair, about: fresh}
          - {by: 2027-01-05, duty: Type 1 survey, about: above-sea}
          - {by: 2027-02-05, duty: Verified report}
          - {by: 2027-07-01, duty: Type 2 survey, about: above-sea}
          - {by: 2028-01-05, about: below-sea}
          - {by: 2029-01-05, about: below-seabed}
        repairs:
          mended 2026-02-01: {rate: 20 g/h, threshold: at or above, due: 2026-03-03, repaired: 2026-02-02, resurvey-due: 2026-03-19}

defaults:
  year: 2026
  facility: {id: a, type: fixed, zone: Europe/Oslo}
cases:
  # From Monday 2 March, 5 days end on Saturday 7 March. From Thursday 5 March, 30 days end on Saturday 4 April.
  - name: Work by the last day is clean, by the next working day a warning, and after it an error
    given:
      leaks:
        - &attempt {tag: attempt-saturday, kind: valve, rate: 20 g/h, found: 2026-03-02, attempted: 2026-03-07 23:59, repaired: 2026-03-20}
        - {<<: *attempt, tag: attempt-sunday, attempted: 2026-03-08 00:00}
        - {<<: *attempt, tag: attempt-monday, attempted: 2026-03-09 23:59}
        - {<<: *attempt, tag: attempt-tuesday, attempted: 2026-03-10 00:00}
        - &repair {tag: repair-monday, kind: valve, rate: 20 g/h, found: 2026-03-05, attempted: 2026-03-05, repaired: 2026-04-06}
        - {<<: *repair, tag: repair-tuesday, repaired: 2026-04-07}
        - {<<: *repair, tag: last-year, found: 2025-03-06, attempted: 2025-03-06, repaired: 2025-04-07}
    expect:
      findings:
        eu.deadline-extended: [attempt-sunday, attempt-monday, repair-monday]
        eu.attempt-late: [attempt-tuesday]
        eu.repair-late: [repair-tuesday]
      tables: {repairs: {repair-monday 2026-03-05: {due: 2026-04-06}, repair-tuesday 2026-03-05: {due: 2026-04-06}}}
  - name: What is lacking during the extension is open
    given: {as-of: 2026-03-09, leaks: [{tag: open, kind: valve, rate: 20 g/h, found: 2026-03-02}]}
    expect:
      findings: {eu.attempt-late: [], eu.deadline-extended: []}
      tables: {due: {2026-03-09 Attempt at repair open: {days: 0, state: open}}}
  # 4 March and 45 days is Saturday 18 April. 6 March and 3 months is Saturday 6 June. 7 March 2025 and a year is a Saturday too.
  - name: Resurveys, a delay's notice and the year for a shutdown are extended, and a scheduled date is not
    given:
      shutdowns: none
      leaks:
        - {tag: repaired, kind: valve, rate: 20 g/h, found: 2026-03-03, repaired: 2026-03-04, resurveyed: 2026-04-20}
        - {tag: small, kind: valve, rate: 0.5 g/h, found: 2026-03-06, resurveyed: 2026-06-08}
        - {tag: shutdown, kind: valve, rate: 20 g/h, found: 2025-03-07, needs-shutdown: yes, minimised: 2025-03-07, delay-notified: 2025-03-10,
           delay-ground: safety, delay-approved: 2025-03-11, repaired: 2026-03-09, resurveyed: 2026-03-09}
        - &delayed {tag: notice, kind: valve, rate: 20 g/h, found: 2026-03-02, delay-notified: 2026-03-16, delay-ground: parts,
                    delay-approved: 2026-03-20, repair-due: 2026-06-06, repaired: 2026-06-06, resurveyed: 2026-06-08}
        - {<<: *delayed, tag: scheduled, delay-notified: 2026-03-03, repaired: 2026-06-08}
    expect:
      findings: {eu.deadline-extended: [repaired, small, shutdown, notice], eu.resurvey-late: [], eu.shutdown-repair-late: [], eu.delay-invalid: [scheduled]}
  # From 31 May 2025, 9 months end on Saturday 28 February, and 12 months on Sunday 31 May.
  - name: A new site's periods are extended
    given:
      facility: {id: a, type: fixed, attributes: {operating-since: 2025-05-31}}
      leak-surveys: [{id: first, type: 2, level: above-sea, date: 2026-03-02}]
      releases:
        - {id: sunday, kind: venting, start: 2026-05-31 10:00, end: 2026-05-31 11:00}
        - {id: monday, kind: venting, start: 2026-06-01 10:00, end: 2026-06-01 11:00}
        - {id: tuesday, kind: venting, start: 2026-06-02 10:00, end: 2026-06-02 11:00}
    expect: {findings: {eu.deadline-extended: [first, monday], eu.survey-overdue: [], eu.venting-unjustified: [tuesday]}}
  # 16 January and 15 days is Saturday 31 January. 4 July 2025 and 12 months is a Saturday too.
  - name: The intervals of surveys and inspections are extended
    given:
      outlets: {hp: {kind: lit-flare}}
      flare-inspections: [{outlet: hp, date: 2026-01-16}, {outlet: hp, date: 2026-02-02}]
      leak-surveys: [{id: a, type: 2, level: above-sea, date: 2025-07-04}, {id: b, type: 1, level: above-sea, date: 2026-07-06}]
    expect: {findings: {eu.deadline-extended: [hp, b], eu.survey-overdue: []}}
  # Both start in the hour from 09:00 on a Thursday, so the 48 hours end at 10:00 on Saturday.
  - name: A period in hours starts at the next full hour, and a weekend does not extend it
    given:
      releases:
        - &release {id: in-time, kind: venting, reason: emergency, start: 2026-03-05 09:00, end: 2026-03-05 10:00, notified: 2026-03-07 10:00}
        - {<<: *release, id: late, start: 2026-03-05 09:59, notified: 2026-03-07 10:01}
    expect: {findings: {eu.notice-late: [late], eu.deadline-extended: []}}

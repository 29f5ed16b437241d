defaults: {year: 2026}
cases:
  - name: Each of the five logs is required
    expect: {findings: {eu.log-missing: [leak-surveys, leaks, releases, flare-inspections, site-measurements], eu.survey-overdue: []}}
  - name: An empty list says that there was nothing
    given: {leak-surveys: [], leaks: none, releases: [], flare-inspections: none, site-measurements: []}
    expect: {findings: {eu.log-missing: []}}
  - name: Dates run forward, and a bare date may be any time of its day
    given:
      leaks:
        - {tag: early, kind: valve, rate: 20 g/h, found: 2026-03-10, repaired: 2026-03-09}
        - {tag: same-day, kind: valve, rate: 20 g/h, found: 2026-03-10 14:00, repaired: 2026-03-10, resurveyed: 2026-03-10}
        - {tag: surveyed-first, kind: valve, rate: 20 g/h, found: 2026-03-10, resurveyed: 2026-03-11, repaired: 2026-03-12}
      releases: [{id: backwards, kind: venting, start: 2026-03-10 14:00, end: 2026-03-10 13:59}]
      flare-inspections: [{outlet: hp, date: 2026-03-10, found: 2026-03-10 09:00, remedied: 2026-03-10 08:00}]
    expect: {findings: {eu.dates-out-of-order: [early, surveyed-first, backwards, hp]}}
  - name: A date out of order is that one fault, and no missed deadline as well
    given:
      leaks:
        - &slip {tag: slip, kind: valve, rate: 20 g/h, found: 2026-03-10, attempted: 2026-03-09, repaired: 2026-03-09}
        - {<<: *slip, tag: waits, needs-shutdown: yes, minimised: 2026-03-09, delay-notified: 2026-03-09}
    expect:
      findings: {eu.dates-out-of-order: [slip, waits], eu.attempt-late: [], eu.repair-late: [], eu.shutdown-repair-late: [], eu.delay-invalid: []}
  - name: A remedy does not come before its inspection, nor a notice before the discovery
    given:
      releases:
        - &told {id: told-first, kind: venting, start: 2026-03-01 10:00, notified: 2026-03-20 10:00, discovered: 2026-03-20 10:01}
        - {<<: *told, id: told-at-once, discovered: 2026-03-20 10:00}
      flare-inspections:
        - {outlet: hp, date: 2026-03-10 09:00, irregularity: Smoke, remedied: 2026-03-10 08:59}
        - {outlet: lp, date: 2026-03-10 09:00, irregularity: Smoke, remedied: 2026-03-10 09:00}
    expect: {findings: {eu.dates-out-of-order: [told-first, hp]}}
  - name: A date alone is questioned only on the day that a limit in hours ends
    given:
      leaks:
        - &waits {tag: next-day, kind: valve, rate: 20 g/h, found: 2026-03-10 08:00, needs-shutdown: yes, minimised: 2026-03-11}
        - {<<: *waits, tag: same-day, minimised: 2026-03-10}
        - {tag: repaired, kind: valve, rate: 20 g/h, found: 2026-03-10 08:00, needs-shutdown: yes, repaired: 2026-03-11}
      releases:
        - &release {id: last-day, kind: venting, reason: emergency, start: 2026-03-09 01:00, end: 2026-03-09 02:00, notified: 2026-03-11}
        - {<<: *release, id: day-before, notified: 2026-03-10}
        - {<<: *release, id: day-after, notified: 2026-03-12}
      flare-inspections:
        - {outlet: hp, date: 2026-03-10, irregularity: Smoke, remedied: 2026-03-10}
        - {outlet: lp, date: 2026-03-10 18:00, irregularity: Smoke, remedied: 2026-03-10}
    expect: {findings: {eu.time-missing: [next-day, repaired, last-day, hp], eu.notice-late: [day-after]}}
  # The 30 days before the year start on 2 December.
  - name: A date outside the year is questioned
    given:
      facility: {id: a, type: fixed, attributes: {operating-since: 2027-01-01}}
      releases:
        - {id: early, kind: venting, start: 2025-12-01 22:00, end: 2025-12-01 23:59}
        - {id: december, kind: venting, start: 2025-12-01 22:00, end: 2025-12-02 00:00}
        - {id: last, kind: venting, start: 2026-12-31 23:59}
        - {id: next, kind: venting, start: 2027-01-01 00:00}
      site-measurements: [{id: in, date: 2026-12-31, rate: 1 kg/h}, {id: out, date: 2027-01-01, rate: 1 kg/h}]
    expect: {findings: {eu.outside-year: [facility, early, next, out]}}
  - name: A release or a remedy that was settled in the year before is not judged again
    given:
      year: 2027
      releases:
        - &old {id: settled, kind: venting, reason: emergency, start: 2026-12-20 10:00, end: 2026-12-20 11:00, notified: 2026-12-31}
        - {<<: *old, id: new-year, end: 2027-01-01 00:01, notified: 2027-01-01}
      flare-inspections:
        - {outlet: hp, date: 2026-12-28, remedied: 2026-12-31}
        - {outlet: lp, date: 2026-12-28, remedied: 2027-01-01}
    expect: {findings: {eu.notice-late: [new-year], eu.venting-unjustified: [new-year], eu.flare-remedy-late: [lp]}}

# Oslo's clocks go forward on 29 March 2026, and back on 25 October.
defaults:
  year: 2026
  facility: {id: a, type: fixed, zone: Europe/Oslo}
  leak-surveys:
    - {id: one, type: 1, level: above-sea, date: 2026-01-05}
    - {id: two, type: 2, level: above-sea, date: 2025-07-01}
    - {id: sea, type: 2, level: below-sea, date: 2026-01-05}
    - {id: bed, type: 2, level: below-seabed, date: 2026-01-05}
  releases: []
  flare-inspections: []
  site-measurements: [{id: m, date: 2026-01-01, rate: 1 kg/h ± 50 %, expected: 1 kg/h}]
cases:
  - name: A leak at a threshold must be repaired, and one just below need not be
    given:
      leaks:
        - &leak {tag: one-17, kind: valve, found: 2026-01-05, survey: one, rate: 17 g/h}
        - {<<: *leak, tag: one-16, rate: 16.99 g/h}
        - {<<: *leak, tag: two-1, survey: two, rate: 0.001 kg/h}
        - {<<: *leak, tag: two-0, survey: two, rate: 0.99 g/h}
        - {<<: *leak, tag: sea-17, survey: sea}
        - {<<: *leak, tag: sea-16, survey: sea, rate: 16.99 g/h}
        - {<<: *leak, tag: bed-17, survey: bed}
        - {<<: *leak, tag: bed-16, survey: bed, rate: 16.99 g/h}
        - &sniffed {tag: one-7000, kind: valve, found: 2026-01-05, survey: one, concentration: 7000 ppm}
        - {<<: *sniffed, tag: one-6999, concentration: 6999 ppm}
        - {<<: *sniffed, tag: two-500, survey: two, concentration: 500 ppm}
        - {<<: *sniffed, tag: two-499, survey: two, concentration: 499 ppm}
        - {<<: *sniffed, tag: sea-7000, survey: sea}
        - {<<: *sniffed, tag: sea-6999, survey: sea, concentration: 6999 ppm}
        - {<<: *sniffed, tag: bed-7000, survey: bed}
        - {<<: *sniffed, tag: bed-6999, survey: bed, concentration: 6999 ppm}
        - {<<: *sniffed, tag: either, rate: 1 g/h}
    expect:
      findings:
        eu.repair-late: [one-17, two-1, sea-17, bed-17, one-7000, two-500, sea-7000, bed-7000, either]
        eu.resurvey-late: [one-16, two-0, sea-16, bed-16, one-6999, two-499, sea-6999, bed-6999]
  - name: A type 1 survey has the same thresholds under the sea
    given:
      leak-surveys: [{id: sea, type: 1, level: below-sea, date: 2026-01-05}, {id: bed, type: 1, level: below-seabed, date: 2026-01-05}]
      leaks:
        - {<<: *leak, tag: sea-17, survey: sea}
        - {<<: *leak, tag: bed-17, survey: bed}
        - {<<: *sniffed, tag: sea-7000, survey: sea}
        - {<<: *sniffed, tag: bed-7000, survey: bed}
        - {<<: *leak, tag: sea-below, survey: sea, rate: 16.99 g/h, concentration: 6999 ppm}
        - {<<: *leak, tag: bed-below, survey: bed, rate: 16.99 g/h, concentration: 6999 ppm}
    expect: {findings: {eu.repair-late: [sea-17, bed-17, sea-7000, bed-7000]}}
  - name: A leak of no size, or of no known survey, is judged strictly
    given:
      leaks:
        - {tag: no-size, kind: valve, found: 2026-01-05, survey: one}
        - {tag: no-survey, kind: valve, found: 2026-01-05, rate: 1 g/h}
        - {tag: small, kind: valve, found: 2026-01-05, rate: 0.9 g/h}
        - {tag: slip, kind: valve, found: 2026-01-05, survey: once, rate: 2 g/h}
    expect: {findings: {eu.repair-late: [no-size, no-survey, slip], eu.leak-incomplete: [no-size, slip]}}
  # 27 March and 5 days is 1 April, and 30 days is Sunday 26 April, which runs to Monday.
  - name: The fifth day is in time for an attempt, across a month's end and a clock change
    given:
      leaks:
        - &march {tag: fifth, kind: valve, rate: 20 g/h, found: 2026-03-27 08:00, attempted: 2026-04-01 23:59, repaired: 2026-04-26 23:59}
        - {<<: *march, tag: sixth, attempted: 2026-04-02 00:00}
        - {<<: *march, tag: tuesday, repaired: 2026-04-28 00:00}
        - {tag: repaired-at-once, kind: valve, rate: 20 g/h, found: 2026-03-27, repaired: 2026-04-01}
        - {tag: repaired-on-the-sixth, kind: valve, rate: 20 g/h, found: 2026-03-27, repaired: 2026-04-02}
    expect: {findings: {eu.attempt-late: [sixth, repaired-on-the-sixth], eu.repair-late: [tuesday]}}
  # 20 October and 12 days is Sunday 1 November, which runs to Monday.
  - name: A delay is valid if it is notified within 12 days, on a listed ground, and kept
    given:
      leaks:
        - &delayed {tag: valid, kind: valve, rate: 20 g/h, found: 2026-10-20, delay-notified: 2026-11-01, delay-ground: parts,
                    delay-approved: 2026-11-05, repair-due: 2026-12-15, repaired: 2026-12-15 16:00}
        - {<<: *delayed, tag: tuesday, delay-notified: 2026-11-03}
        - {<<: *delayed, tag: cost, delay-ground: cost}
        - {<<: *delayed, tag: overrun, repaired: 2026-12-16}
        - {<<: *delayed, tag: needless, delay-ground: cost, repaired: 2026-10-25, resurveyed: 2026-10-25}
        - {tag: only-planned, kind: valve, rate: 20 g/h, found: 2026-12-10, attempted: 2026-12-11, repair-due: 2027-01-05}
    expect:
      findings:
        eu.delay-invalid: [tuesday, cost, overrun]
        eu.attempt-late: [tuesday, cost, overrun]
        eu.repair-late: [tuesday, cost, overrun]
  - name: A delay that awaits approval is a warning, as is one with no day
    given:
      leaks:
        - {tag: waiting, kind: valve, rate: 20 g/h, found: 2026-10-20, delay-notified: 2026-10-25, delay-ground: Safety, repair-due: 2027-03-01}
        - {tag: endless, kind: valve, rate: 20 g/h, found: 2026-10-20, delay-notified: 2026-10-25, delay-ground: safety, delay-approved: 2026-11-01}
        - {tag: to-notify, kind: valve, rate: 20 g/h, found: 2026-12-19, delay-ground: parts, repair-due: 2027-03-02}
    expect:
      verdict: conforms
      findings: {eu.delay-invalid: [waiting, to-notify], eu.leak-incomplete: [endless]}
      tables:
        repairs: {waiting 2026-10-20: {due: 2027-03-01}}
        due: {2026-12-31 Notice of a delay to-notify: {days: 0, state: open}}
  # The night of the clock change has 23 hours, so the 24 hours that start at 13:00 end at 14:00.
  - name: A leak that needs a shutdown is minimised within 24 hours and repaired by the end of the next scheduled one
    given:
      shutdowns:
        - {from: 2026-03-27, until: 2026-03-30, scheduled: yes}
        - {from: 2026-05-01, until: 2026-05-03}
        - {from: 2026-08-15, until: 2026-08-31, scheduled: yes}
      leaks:
        - &waits {tag: in-time, kind: valve, rate: 20 g/h, found: 2026-03-28 12:00, needs-shutdown: yes, minimised: 2026-03-29 14:00,
                  delay-notified: 2026-04-01, delay-ground: safety, delay-approved: 2026-04-10, repaired: 2026-08-31 20:00, resurveyed: 2026-09-02}
        - {<<: *waits, tag: slow, minimised: 2026-03-29 14:01}
        - {<<: *waits, tag: missed, repaired: 2026-09-01}
        - {<<: *waits, tag: excused, repaired: 2026-09-01, longer-delay: yes, repair-due: 2026-10-01}
    expect:
      findings: {eu.shutdown-repair-late: [slow, missed], eu.repair-late: [], eu.delay-invalid: []}
      tables: {repairs: {"in-time 2026-03-28 12:00": {due: 2026-08-31}, "excused 2026-03-28 12:00": {due: 2026-10-01}}}
  - name: With no shutdown sooner, it has a year
    given:
      shutdowns: [{from: 2027-06-01, until: 2027-06-20, scheduled: yes}]
      leaks:
        - &year {tag: a-year, kind: valve, rate: 20 g/h, found: 2025-11-30, needs-shutdown: yes, minimised: 2025-11-30,
                 delay-notified: 2025-12-01, delay-ground: safety, delay-approved: 2025-12-10, repaired: 2026-11-30}
        - {<<: *year, tag: longer, repaired: 2026-12-01}
        - {tag: just-found, kind: valve, rate: 20 g/h, found: 2026-12-31 10:00, needs-shutdown: yes, delay-ground: safety}
    expect:
      findings: {eu.shutdown-repair-late: [longer]}
      tables: {due: {"2027-01-01 11:00 Minimising a leak just-found": {days: 1}, 2027-06-20 Repair just-found: {state: open}}}
  # 20 September and 45 days is 4 November. 31 August and 3 months is 30 November.
  - name: A resurvey comes within 45 days of the repair, or within 3 months of finding a small leak
    given:
      leaks:
        - &mended {tag: day-45, kind: valve, rate: 20 g/h, found: 2026-09-18, repaired: 2026-09-20, resurveyed: 2026-11-04}
        - {<<: *mended, tag: day-46, resurveyed: 2026-11-05}
        - &small {tag: month-3, kind: valve, survey: one, rate: 2 g/h, found: 2026-08-31, resurveyed: 2026-11-30}
        - {<<: *small, tag: month-4, resurveyed: 2026-12-01}
    expect:
      findings: {eu.resurvey-late: [day-46, month-4]}
      tables: {repairs: {month-3 2026-08-31: {threshold: below, due: none, resurvey-due: 2026-11-30}}}
  - name: What was done late in an earlier year is not raised again, but what reaches into this year is
    given:
      shutdowns: none
      leaks:
        - &old {tag: closed, kind: valve, rate: 20 g/h, found: 2025-10-01, repaired: 2025-12-31, resurveyed: 2026-01-02,
                needs-shutdown: yes, delay-ground: cost}
        - {<<: *old, tag: new-year, repaired: 2026-01-01}
        - {<<: *old, tag: attempted, attempted: 2025-12-31, minimised: 2025-12-31, repaired: 2026-01-01}
        - &slight {tag: small-closed, kind: valve, rate: 0.5 g/h, found: 2025-07-01, resurveyed: 2025-12-31}
        - {<<: *slight, tag: small-new-year, resurveyed: 2026-01-01}
    expect:
      findings:
        eu.attempt-late: [new-year]
        eu.repair-late: [new-year, attempted]
        eu.delay-invalid: [new-year, attempted]
        eu.shutdown-repair-late: [new-year]
        eu.resurvey-late: [small-new-year]
  - name: A delay with no day is questioned after the repair too, unless that came within 30 days
    given:
      leaks:
        - &dayless {tag: day-31, kind: valve, rate: 20 g/h, found: 2026-03-01, delay-notified: 2026-03-02, delay-ground: parts, repaired: 2026-04-01}
        - {<<: *dayless, tag: day-30, repaired: 2026-03-31}
    expect: {findings: {eu.leak-incomplete: [day-31]}}
  - name: A leak is found by the last day of its survey, unless it is one that has grown
    given:
      leaks:
        - &grown {tag: grown, kind: valve, survey: one, rate: 2 g/h, found: 2026-01-05 23:59}
        - {<<: *grown, rate: 20 g/h, found: 2026-03-01}
        - {<<: *grown, tag: after, found: 2026-01-06}
    expect: {findings: {eu.leak-incomplete: [after]}}
  - name: A leak that waits for a shutdown needs the log of shutdowns
    given: {leaks: [*waits]}
    expect: {findings: {eu.leak-incomplete: [in-time]}}
  - name: A shutdown that it outlasts says whether it was scheduled
    given:
      shutdowns: [{from: 2026-04-01, until: 2026-04-03, scheduled: no}, {from: 2026-08-15, until: 2026-08-31}]
      leaks: [*waits, {<<: *waits, tag: outlasts, repaired: 2026-09-01}]
    expect: {findings: {eu.leak-incomplete: [outlasts], eu.shutdown-repair-late: []}}
  # A leak that was still open at the year's start counts. One that was repaired before it, or names another source, does not.
  - name: The register has a row for each component that a source counts as leaking
    given:
      sources:
        - {id: short, type: small-leaks, method: ogi-leak-no-leak, data: &survey {gas: "emep:natural-gas", detection-limit: 3 g/h, duration: 8760 h,
           components: {valve: {surveyed: 100, leaking: 1}, flange: {surveyed: 100, leaking: 1}}}}
        - {id: whole, type: turret, method: ogi-leak-no-leak, data: *survey}
      leaks:
        - {tag: a, kind: valve, source: short, found: 2026-01-05}
        - {tag: closed, kind: flange, source: short, found: 2025-07-01, repaired: 2025-07-02}
        - {tag: b, kind: valve, source: whole, found: 2026-01-05}
        - {tag: carried, kind: flange, source: whole, found: 2025-12-30}
    expect: {verdict: does-not-conform, findings: {eu.leaks-unrecorded: [short]}}
  - name: A survey that found nothing needs no row
    given:
      sources: [{type: small-leaks, method: ogi-leak-no-leak, data: {<<: *survey, components: {valve: {surveyed: 100, leaking: 0}}}}]
      leaks: none
    expect: {findings: {eu.leaks-unrecorded: []}}

# Oslo's clocks go forward on 29 March 2026, and back on 25 October.
defaults:
  year: 2026
  facility: {id: a, name: Alpha, operator: Example Energy, type: fixed, zone: Europe/Oslo}
  gases: {half: {mole-percent: {methane: 50, ethane: 50}}}
cases:
  - name: 48 hours are elapsed time, from the end of the hour of the start or of the discovery
    given:
      releases:
        - &spring {id: spring, kind: venting, reason: emergency, start: 2026-03-28 12:00, end: 2026-03-28 12:10, notified: 2026-03-30 14:00}
        - {<<: *spring, id: spring-late, notified: 2026-03-30 14:01}
        - &autumn {id: autumn, kind: flaring, reason: malfunction, start: 2026-10-24 12:00, end: 2026-10-24 12:10, notified: 2026-10-26 12:00}
        - {<<: *autumn, id: autumn-late, notified: 2026-10-26 12:01}
        - {<<: *autumn, id: discovered, discovered: 2026-10-30 08:00, notified: 2026-11-01 09:00}
        - {<<: *autumn, id: discovered-late, discovered: 2026-10-30 08:00, notified: 2026-11-01 09:01}
    expect: {findings: {eu.notice-late: [spring-late, autumn-late, discovered-late]}}
  - name: Any release of 8 hours is notified, and the clock change does not make one
    given:
      releases:
        - {id: eight, kind: venting, reason: maintenance, start: 2026-05-31 20:00, end: 2026-06-01 04:00}
        - {id: shorter, kind: venting, reason: maintenance, start: 2026-05-31 20:00, end: 2026-06-01 03:59}
        - {id: seven, kind: venting, reason: maintenance, start: 2026-03-29 00:00, end: 2026-03-29 08:00}
    expect: {findings: {eu.notice-late: [eight]}}
  # From 00:00 to 00:00, A has 5 h and 3 h. B's second part starts a minute later, so no 24 hours hold more than 7 h 59 min.
  - name: The releases of one event add up within any 24 hours, and time that two share counts once
    given:
      releases:
        - {id: a1, event: A, kind: venting, start: 2026-06-01 00:00, end: 2026-06-01 05:00}
        - {id: a2, event: A, kind: venting, start: 2026-06-01 21:00, end: 2026-06-02 01:00}
        - {id: b1, event: B, kind: venting, start: 2026-06-01 00:00, end: 2026-06-01 05:00}
        - {id: b2, event: B, kind: venting, start: 2026-06-01 21:01, end: 2026-06-02 01:00}
        - {id: c1, event: C, kind: venting, start: 2026-06-01 00:00, end: 2026-06-01 05:00}
        - {id: c2, event: C, kind: flaring, start: 2026-06-01 01:00, end: 2026-06-01 06:00}
    expect: {findings: {eu.notice-late: [a1, a2]}}
  - name: Only controlled flaring wholly within a shutdown is exempt
    given:
      shutdowns: [{from: 2026-08-15, until: 2026-08-31}]
      releases:
        - &controlled {id: controlled, kind: flaring, reason: maintenance, start: 2026-08-31 10:00, end: 2026-08-31 23:59}
        - {<<: *controlled, id: beyond, end: 2026-09-01 00:01}
        - {<<: *controlled, id: vented, kind: venting}
        - {<<: *controlled, id: emergency, reason: emergency}
    expect: {findings: {eu.notice-late: [beyond, vented, emergency]}}
  - name: A notice that may still come is open, and no breach
    given:
      as-of: 2025-06-02
      year: 2025
      releases: [{id: a, kind: venting, reason: emergency, start: 2025-06-01 09:00, end: 2025-06-01 09:10}]
    expect:
      findings: {eu.notice-late: []}
      tables: {due: [{by: "2025-06-03 10:00", days: 1, duty: Notice of a release, about: a}]}
  # Half of 2000 Sm3 is methane, at 16.043 ÷ 23.645 = 0.6785 kg/Sm3.
  - name: The table has the items of Annex III for the year's releases, and a lack is a warning
    given:
      outlets: {hp: {kind: lit-flare, attributes: {efficiency: 99.5 %, flare-type: Sonic}}, lp: {kind: lit-flare}}
      flare-inspections: [{outlet: hp, date: 2026-01-05}, {outlet: hp, date: 2026-01-15, irregularity: Smoke}]
      releases:
        - {id: bare, kind: venting, start: 2026-07-01 10:00}
        - &whole {id: whole, kind: flaring, outlet: hp, equipment: K-1, start: 2026-06-01 10:00, end: 2026-06-01 11:00, gas: half,
                  volume: 2000 Sm3, cause: Trip, measures: Wells choked, corrective-action: New sensor}
        - {<<: *whole, id: last-year, start: 2025-12-20 10:00, end: 2025-12-20 11:00}
    expect:
      findings: {eu.event-incomplete: [bare]}
      tables:
        releases:
          - {id: whole, operator: Example Energy, asset: Alpha, methane-volume: 1000 Sm3, methane: 0.6785 t, flare: hp, flare-type: Sonic,
             efficiency: 99.5 %, inspections: "hp: 2 logged, 1 with an irregularity", cause: Trip}
          - {id: bare, methane: unknown}
  - name: Releases of the same equipment that name no event are questioned if they make 8 hours
    given:
      shutdowns: [{from: 2026-08-01, until: 2026-08-02}]
      releases:
        - &part {id: first, kind: flaring, reason: maintenance, equipment: K-1, start: 2026-06-01 00:00, end: 2026-06-01 04:00}
        - {<<: *part, id: second, start: 2026-06-01 04:00, end: 2026-06-01 08:00}
        - {<<: *part, id: july, start: 2026-07-01 00:00, end: 2026-07-01 04:00}
        - {<<: *part, id: shorter, start: 2026-07-01 04:00, end: 2026-07-01 07:59}
        - {<<: *part, id: named, event: B, start: 2026-07-01 09:00, end: 2026-07-01 12:00}
        - {<<: *part, id: controlled, start: 2026-08-01 00:00, end: 2026-08-01 04:00}
        - {<<: *part, id: controlled-too, start: 2026-08-01 04:00, end: 2026-08-01 08:00}
    expect: {findings: {eu.event-unclear: [first, second], eu.notice-late: []}}
  - name: A source that vents because of a failure is named by a release
    given:
      sources:
        - &failing {id: unlogged, type: purge-gas, to: vent, attributes: {reason: malfunction}}
        - {<<: *failing, id: logged}
        - {<<: *failing, id: recycled, to: recycle}
      releases: [{id: a, kind: venting, source: logged, start: 2026-06-01 00:00, end: 2026-06-01 01:00}]
    expect: {findings: {eu.notice-missing: [unlogged]}}
  - name: An unlit period of 8 hours is notified through a release of the same time, and a long leak is not
    given:
      as-of: 2026-09-02
      sources:
        - id: unlit
          type: flare-extinguished
          attributes: {reason: maintenance}
          data:
            gas: half
            events:
              - {id: eight, start: 2026-05-01 00:00, end: 2026-05-01 08:00, rate: 100 Sm3/h}
              - {id: shorter, start: 2026-06-01 00:00, end: 2026-06-01 07:59, rate: 100 Sm3/h}
              - {id: notified, start: 2026-07-01 00:00, duration: 9 h, rate: 100 Sm3/h}
              - {id: recent, start: 2026-09-01 10:30, end: 2026-09-01 20:00, rate: 100 Sm3/h}
        - {id: leak, type: large-leaks, method: investigation, data: {gas: half, events: [{rate: 1 kg/h, duration: 72 h}]}}
      releases: [&july {id: a, kind: venting, source: unlit, start: 2026-07-01 00:05, end: 2026-07-01 09:00, notified: 2026-07-02 09:00}]
    expect:
      findings: {eu.notice-missing: [unlit c1f0f8eb], eu.notice-late: []}   # the row hash of the event eight
      tables: {due: {"2026-05-03 01:00 Notice of a release unlit": {state: overdue}, "2026-09-03 11:00 Notice of a release unlit": {state: open}}}
  # The event's 48 hours end on 3 May at 01:00. Those of the release end on 6 May at 00:00.
  - name: A release for the last hour of an event does not move the event's deadline
    given:
      sources: &outage
        - {id: unlit, type: flare-extinguished, data: {gas: half, events: [{start: 2026-05-01 00:00, end: 2026-05-04 00:00, rate: 100 Sm3/h}]}}
      releases: [&last-hour {id: a, kind: venting, source: unlit, reason: malfunction, start: 2026-05-03 23:00, end: 2026-05-04 00:00, notified: 2026-05-05 22:00}]
    expect: {findings: {eu.notice-missing: [unlit de33b69f], eu.notice-late: []}}   # the row hash of the event
  - name: A later discovery does
    given: {sources: *outage, releases: [{<<: *last-hour, discovered: 2026-05-03 23:00}]}
    expect: {findings: {eu.notice-missing: [], eu.notice-late: []}}
  - name: Unlit periods that last 8 hours within 24 are questioned, and so is one with no duration
    given:
      sources:
        - id: split
          type: flare-extinguished
          data: {gas: half, events: [&first {start: 2026-05-01 00:00, end: 2026-05-01 07:00, volume: 700 Sm3}, {start: 2026-05-01 07:00, end: 2026-05-01 08:00, volume: 100 Sm3}]}
        - {id: apart, type: flare-extinguished, data: {gas: half, events: [*first, {start: 2026-05-03 07:00, end: 2026-05-03 08:00, volume: 100 Sm3}]}}
        - {id: untimed, type: flare-extinguished, data: {gas: half, events: [{volume: 144000 Sm3}]}}
        - {id: leak, type: large-leaks, method: investigation, data: {gas: half, events: [{mass: 140 kg}]}}
      releases: []
    expect: {findings: {eu.event-unclear: [split, untimed 2e7e7eba], eu.notice-missing: []}}   # the row hash of its event
  - name: Each undated failure needs a release, however short it was
    given:
      sources:
        - &undated {id: unlit, type: flare-extinguished, attributes: {reason: malfunction}, data: {gas: half, events: [{volume: 10 Sm3}, {volume: 20 Sm3}]}}
        - {<<: *undated, id: single, data: {gas: half, events: [{volume: 10 Sm3}]}}
      releases: [*july, {<<: *july, id: b, source: single}]
    expect: {findings: {eu.notice-missing: [unlit]}}
  - name: A flare that a release used states its type
    given:
      outlets: {typed: {kind: lit-flare, attributes: {flare-type: Sonic}}, untyped: {kind: lit-flare}, unused: {kind: lit-flare}}
      releases: [{<<: *whole, outlet: typed}, {<<: *whole, id: second, outlet: untyped}]
    expect: {findings: {eu.flare-type-missing: [untyped]}}

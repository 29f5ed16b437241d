defaults:
  year: 2026
  leak-surveys: [{id: a, type: 2, level: above-sea, date: 2025-07-01}, {id: b, type: 1, level: above-sea, date: 2026-01-01}]
  leaks: []
  releases: []
  flare-inspections: []
  site-measurements: [{id: m, date: 2026-01-01, rate: 1 kg/h ± 50 %, expected: 1 kg/h}]
cases:
  - name: A vented source needs an allowed reason and a necessity, unless it is a leak or a meter
    given:
      outlets: {vent-stack: {kind: common-vent}}
      sources:
        - {id: fine, type: purge-gas, to: vent, attributes: {reason: designed-to-vent, necessity: Too lean to burn}}
        - {id: no-reason, type: purge-gas, to: vent, attributes: {necessity: Too lean to burn}}
        - {id: routine, type: purge-gas, to: vent, attributes: {reason: routine, necessity: Too lean to burn}}
        - {id: no-necessity, type: purge-gas, to: vent, attributes: {reason: maintenance}}
        - {id: recycled, type: purge-gas, to: recycle}
        - {id: behind, type: purge-gas, to: vent-stack}
        - {id: meter, type: measured-vent, measures: vent-stack}
        - {id: leaks, type: small-leaks}
        - {id: never-out, type: flare-extinguished, data: {gas: "emep:natural-gas", events: []}}
    expect: {findings: {eu.venting-unjustified: [no-reason, routine, no-necessity, behind]}}
  - name: On 5 February 2026 the restrictions do not hold yet
    given: {as-of: 2026-02-05, sources: &bare [{id: a, type: purge-gas, to: vent}]}
    expect: {findings: {eu.venting-unjustified: []}}
  - name: On 6 February 2026 they do
    given: {as-of: 2026-02-06, sources: *bare}
    expect: {findings: {eu.venting-unjustified: [a]}}
  - name: They do not hold for 2025, however late that year is judged
    given: {year: 2025, as-of: 2026-03-01, sources: *bare}
    expect: {findings: {eu.venting-unjustified: []}}
  - name: A release is judged if it reaches into 6 February 2026
    given:
      releases:
        - {id: before, kind: venting, start: 2026-02-05 20:00, end: 2026-02-05 23:59}
        - {id: into, kind: venting, start: 2026-02-05 23:00, end: 2026-02-06 00:30}
        - {id: not-ended, kind: venting, start: 2026-02-05 23:00}
    expect: {findings: {eu.venting-unjustified: [into, not-ended]}}
  - name: A new site has 12 months
    given:
      facility: {id: a, type: fixed, attributes: {operating-since: 2025-06-30}}
      releases:
        - {id: within, kind: venting, start: 2026-06-30 20:00, end: 2026-06-30 21:00}
        - {id: whole-day, kind: venting, start: 2026-06-30, end: 2026-06-30}
        - {id: after, kind: venting, start: 2026-07-01 00:00, end: 2026-07-01 01:00}
    expect: {findings: {eu.venting-unjustified: [after]}}
  - name: Its sources are not judged in a year that ends with those months
    given: {facility: {id: a, type: fixed, attributes: {operating-since: 2025-12-31}}, sources: *bare}
    expect: {findings: {eu.venting-unjustified: []}}
  - name: A production test is a reason only if it lasts less than 24 hours, and the night of 25 October has 25
    given:
      facility: {id: a, type: fixed, zone: Europe/Oslo}
      releases:
        - &test {id: short, kind: flaring, reason: production-test, necessity: No pipeline, start: 2026-10-24 12:00, end: 2026-10-25 10:59}
        - {<<: *test, id: a-day, end: 2026-10-25 11:00}
    expect: {findings: {eu.routine-flaring: [a-day]}}
  - name: Flaring is not routine, and has a reason and a necessity
    given:
      sources: [{id: always, type: purge-gas, to: flare, attributes: {reason: routine, necessity: No compressor}}]
      releases:
        - &flared {id: fine, kind: flaring, reason: maintenance, necessity: Export was shut, start: 2026-03-01 10:00, end: 2026-03-01 11:00}
        - {<<: *flared, id: routine, reason: routine}
        - {<<: *flared, id: other, reason: other}
        - {id: unexplained, kind: flaring, reason: maintenance, start: 2026-03-01 10:00, end: 2026-03-01 11:00}
    expect: {verdict: does-not-conform, findings: {eu.routine-flaring: [always, routine, other, unexplained], eu.venting-unjustified: []}}
  - name: A source that is flared and says nothing is only questioned
    given: {sources: [{id: silent, type: purge-gas, to: flare}]}
    expect: {verdict: conforms, findings: {eu.routine-flaring: [silent]}}
  # The 30 days before 10 April start on 11 March.
  - name: An emergency after four failures of the same equipment in 30 days is none
    given:
      releases:
        - &first {id: a, kind: venting, equipment: K-1, reason: malfunction, necessity: Flare was out,
                  start: 2026-03-11 00:00, end: 2026-03-11 01:00, notified: 2026-03-11 12:00}
        - &second {<<: *first, id: b, start: 2026-03-20 00:00, end: 2026-03-20 01:00, notified: 2026-03-20}
        - &third {<<: *first, id: c, equipment: k-1, start: 2026-03-31 00:00, end: 2026-03-31 01:00, notified: 2026-03-31}
        - &fourth {<<: *first, id: d, start: 2026-04-05 00:00, end: 2026-04-05 01:00, notified: 2026-04-05}
        - &last {<<: *first, id: e, reason: emergency, start: 2026-04-10 09:00, end: 2026-04-10 10:00, notified: 2026-04-10}
    expect: {verdict: does-not-conform, findings: {eu.not-an-emergency: [e]}}
  - name: With the first a minute earlier there are three, which is a warning
    given: {releases: [{<<: *first, start: 2026-03-10 23:59}, *second, *third, *fourth, *last]}
    expect: {verdict: conforms, findings: {eu.not-an-emergency: [e]}}
  - name: Other equipment and maintenance are no failures of it, and two are too few
    given: {releases: [{<<: *first, equipment: K-2}, {<<: *second, reason: maintenance}, *third, *fourth, *last]}
    expect: {findings: {eu.not-an-emergency: []}}
  - name: A meter with no source behind it needs a reason of its own
    given:
      outlets: {one: {kind: common-vent}, two: {kind: common-vent}, three: {kind: common-vent}}
      gases: {pure: {mole-percent: {methane: 100}}}
      sources:
        - &meter {id: alone, type: measured-vent, measures: one, data: {gas: pure, volume: 5 MSm3}}
        - {<<: *meter, id: justified, measures: two, attributes: &justified {reason: designed-to-vent, necessity: Too lean to burn}}
        - {<<: *meter, id: fed, measures: three}
        - {id: behind, type: purge-gas, to: three, attributes: *justified}
    expect: {findings: {eu.venting-unjustified: [alone]}}
  - name: A source whose figure shows flared gas must give its reason
    given: {sources: [{id: silent, type: purge-gas, to: flare, method: gas-flow, data: {gas: "emep:natural-gas", volume: 50 MSm3}}]}
    expect: {verdict: does-not-conform, findings: {eu.routine-flaring: [silent]}}

defaults: {year: 2026}
cases:
  - name: With no type 2 survey, 5 August 2025 is still in time
    given: {year: 2025, as-of: 2025-08-05, leak-surveys: []}
    expect:
      findings: {eu.survey-overdue: []}
      tables: {due: [{by: 2025-08-05, days: 0, state: open, duty: First type 2 survey}]}
  - name: With no type 2 survey, 6 August 2025 is too late, and a type 1 does not serve
    given: {year: 2025, as-of: 2025-08-06, leak-surveys: [{id: a, type: 1, level: above-sea, date: 2025-03-01}]}
    expect: {findings: {eu.survey-overdue: [leak-surveys]}}
  - name: A first type 2 survey on 5 August 2025
    given: {year: 2025, leak-surveys: [{id: a, type: 2, level: above-sea, date: 2025-08-05}]}
    expect: {findings: {eu.survey-overdue: []}}
  - name: A first type 2 survey on 6 August 2025
    given: {year: 2025, leak-surveys: [{id: a, type: 2, level: above-sea, date: 2025-08-06}]}
    expect: {findings: {eu.survey-overdue: [leak-surveys]}}
  - name: A log that starts in a later year is only questioned
    given: &whole {leak-surveys: [{id: a, type: 2, level: above-sea, date: 2026-03-01}], leaks: [], releases: [], flare-inspections: [],
                   site-measurements: [{id: m, date: 2026-05-01, rate: 1 kg/h ± 50 %, expected: 1 kg/h}]}
    expect: {verdict: conforms, findings: {eu.survey-overdue: [leak-surveys]}}
  # 31 May and 9 months is Saturday 28 February, so the period ends on Monday 2 March.
  - name: A new site has 9 months
    given: {facility: &new {id: a, type: fixed, attributes: {operating-since: 2025-05-31}}, as-of: 2026-03-02, leak-surveys: []}
    expect: {findings: {eu.survey-overdue: []}}
  - name: A new site is late on the day after
    given: {facility: *new, as-of: 2026-03-03, leak-surveys: []}
    expect: {findings: {eu.survey-overdue: [leak-surveys]}}
  - name: Each interval may be used to its last day, and a type 2 serves as a type 1
    given:
      leak-surveys:
        - {id: two, type: 2, level: above-sea, date: 2024-10-31}
        - {id: one, type: 1, level: above-sea, date: 2025-10-31}
        - {id: two-again, type: 2, level: above-sea, date: 2026-10-31}
        - {id: sea, type: 1, level: below-sea, date: 2024-11-30}
        - {id: sea-again, type: 1, level: below-sea, date: 2026-11-30}
        - {id: bed, type: 1, level: below-seabed, date: 2023-12-31}
    expect: {findings: {eu.survey-overdue: []}}
  # 31 October 2026 is a Saturday, so those two intervals end on Monday 2 November.
  - name: One day more is too late for each
    given:
      leak-surveys:
        - {id: two, type: 2, level: above-sea, date: 2024-10-31}
        - {id: one, type: 1, level: above-sea, date: 2025-10-31}
        - {id: two-again, type: 2, level: above-sea, date: 2026-11-03}
        - {id: sea, type: 1, level: below-sea, date: 2024-11-30}
        - {id: sea-again, type: 1, level: below-sea, date: 2026-12-01}
        - {id: bed, type: 1, level: below-seabed, date: 2023-12-30}
    expect: {findings: {eu.survey-overdue: [two, one, sea, bed]}}
  - name: A survey that is followed by neither type has one finding, and two on one day count once
    given: {leak-surveys: [{id: a, type: 2, level: above-sea, date: 2024-10-01}, {id: b, type: 2, level: above-sea, date: 2024-10-01}]}
    expect: {findings: {eu.survey-overdue: [b]}}
  - name: A gap that closed in an earlier year is not raised again
    given:
      year: 2027
      leak-surveys: [{id: a, type: 2, level: above-sea, date: 2025-01-01}, {id: b, type: 2, level: above-sea, date: 2026-12-31}]
    expect: {findings: {eu.survey-overdue: []}}
  - name: No interval runs out before the first type 2 survey
    given:
      year: 2025
      leak-surveys: [{id: a, type: 1, level: above-sea, date: 2023-01-01}, {id: b, type: 2, level: above-sea, date: 2025-06-01}]
    expect: {findings: {eu.survey-overdue: []}}
  - name: A type 2 survey below the sea is not the first of a platform
    given: {leak-surveys: &below [{id: a, type: 2, level: below-sea, date: 2025-06-01}]}
    expect: {findings: {eu.survey-overdue: [leak-surveys]}}
  - name: It is that of a site under the sea
    given: {facility: {id: a, type: subsea}, leak-surveys: *below}
    expect: {findings: {eu.survey-overdue: []}}
  - name: A type 2 survey of 2 August 2022 is not the first
    given: {year: 2025, as-of: 2025-08-05, leak-surveys: [{id: a, type: 2, level: above-sea, date: 2022-08-02}]}
    expect: {findings: {eu.survey-overdue: []}, tables: {due: {2025-08-05 First type 2 survey case: {state: open}}}}
  - name: One of 3 August 2022 is, and the intervals run from it
    given: {year: 2025, as-of: 2025-08-05, leak-surveys: [&optional {id: a, type: 2, level: above-sea, date: 2022-08-03}]}
    expect: {findings: {eu.survey-overdue: [a]}}
  - name: The operator need not count one of 4 August 2024 or before, if another came in time
    given: {year: 2025, leak-surveys: [*optional, {id: b, type: 2, level: above-sea, date: 2025-08-05}]}
    expect: {findings: {eu.survey-overdue: []}}
  - name: With such a survey of 4 August 2024, the intervals under the sea wait for the later one
    given:
      year: 2025
      leak-surveys:
        - {id: a, type: 2, level: above-sea, date: 2024-08-04}
        - &later {id: b, type: 2, level: above-sea, date: 2025-06-01}
        - &sea {id: sea, type: 1, level: below-sea, date: 2022-01-01}
        - &again {id: sea-again, type: 1, level: below-sea, date: 2025-01-01}
    expect: {findings: {eu.survey-overdue: []}}
  - name: One of 5 August 2024 is the first, and they run from it
    given: {year: 2025, leak-surveys: [{id: a, type: 2, level: above-sea, date: 2024-08-05}, *later, *sea, *again]}
    expect: {findings: {eu.survey-overdue: [sea]}}

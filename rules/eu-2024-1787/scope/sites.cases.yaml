cases:
  - name: A site that started on 4 August 2024 is an existing one, with until 5 August 2025
    given: {year: 2025, as-of: 2025-06-01, facility: {id: a, type: fixed, attributes: {operating-since: 2024-08-04}}, leak-surveys: []}
    expect: {findings: {eu.survey-overdue: []}}
  - name: A site that started on 5 August 2024 is new, and had until 5 May 2025
    given: {year: 2025, as-of: 2025-06-01, facility: {id: a, type: fixed, attributes: {operating-since: 2024-08-05}}, leak-surveys: []}
    expect: {findings: {eu.survey-overdue: [leak-surveys]}}

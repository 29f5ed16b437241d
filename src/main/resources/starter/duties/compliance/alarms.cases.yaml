# Each case is a small facility file, and what must come of it.
defaults: {year: 2026}
cases:
  - name: 24 hours are in time, and one minute more is late
    given:
      alarms:
        - {id: A-1, raised: 2026-03-01 10:00, inspected: 2026-03-02 10:00}
        - {id: A-2, raised: 2026-03-01 10:00, inspected: 2026-03-02 10:01}
    expect: {findings: {policy.inspection-late: [A-2]}}
  - name: A missing inspection is late only once the limit has passed
    given:
      alarms:
        - {id: A-3, raised: 2026-12-30 10:00}
        - {id: A-4, raised: 2026-12-31 10:00}
    expect: {findings: {policy.inspection-late: [A-3]}}

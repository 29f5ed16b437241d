# Oslo's clocks go forward on 29 March 2026.
defaults:
  year: 2026
  facility: {id: a, type: fixed, zone: Europe/Oslo}
  outlets: {hp: {kind: lit-flare}}
cases:
  - name: A lit flare is designed for 99 %, and has an igniter and supervision
    given:
      outlets:
        fine: {kind: lit-flare, attributes: &fine {efficiency: 99 %, igniter: yes, supervised: yes}}
        weak: {kind: lit-flare, attributes: {<<: *fine, efficiency: 98.99 %}}
        no-igniter: {kind: lit-flare, attributes: {<<: *fine, igniter: no}}
        unwatched: {kind: lit-flare, attributes: {<<: *fine, supervised: no}}
        silent: {kind: lit-flare}
        cold: {kind: unlit-flare}
    expect: {findings: {eu.flare-efficiency: [weak, no-igniter, unwatched, silent]}}
  - name: Until 5 February 2026 only supervision is required of an existing site
    given: {as-of: 2026-02-05, outlets: {silent: {kind: lit-flare}, unwatched: {kind: lit-flare, attributes: {igniter: yes}}}}
    expect: {findings: {eu.flare-efficiency: [unwatched]}}
  - name: From 6 February 2026 all is
    given: {as-of: 2026-02-06}
    expect: {findings: {eu.flare-efficiency: [hp]}}
  - name: A new site has no such grace
    given: {year: 2025, facility: {id: a, type: fixed, attributes: {operating-since: 2025-03-01}}}
    expect: {findings: {eu.flare-efficiency: [hp]}}
  - name: Fifteen days may pass from the year's start, between inspections and after the last
    given: {as-of: 2026-02-19, flare-inspections: &regular [{outlet: hp, date: 2026-01-16}, {outlet: hp, date: 2026-01-20}, {outlet: HP, date: 2026-02-04}]}
    expect:
      findings: {eu.flare-inspection-late: [], eu.flare-undeclared: []}
      tables: {due: {2026-02-19 Flare inspection hp: {days: 0}}}
  - name: Sixteen after the last are too many
    given: {as-of: 2026-02-20, flare-inspections: *regular}
    expect: {findings: {eu.flare-inspection-late: [hp]}}
  - name: Sixteen from the year's start are too many, and so are sixteen between two
    given: {as-of: 2026-02-06, flare-inspections: [{outlet: hp, date: 2026-01-17}, {outlet: hp, date: 2026-01-20}, {outlet: hp, date: 2026-02-05}]}
    expect: {findings: {eu.flare-inspection-late: [hp, hp]}}
  - name: A logged inspection of the year before starts the first interval
    given: {as-of: 2026-01-10, flare-inspections: [{outlet: hp, date: 2025-12-18}, {outlet: hp, date: 2026-01-03}]}
    expect: {findings: {eu.flare-inspection-late: [hp]}}
  - name: A new site's inspections run from its start, and not beyond the year
    given:
      as-of: 2027-03-01
      facility: {id: a, type: fixed, attributes: {operating-since: 2026-12-10}}
      flare-inspections: [{outlet: hp, date: 2026-12-25}]
    expect: {findings: {eu.flare-inspection-late: []}}
  - name: A monitored flare needs none
    given: {outlets: {hp: {kind: lit-flare, attributes: {monitored: yes}}}, flare-inspections: []}
    expect: {findings: {eu.flare-inspection-late: []}}
  - name: A flare in irregular use is inspected before each use
    given:
      outlets: {boom: {kind: lit-flare, attributes: {irregular-use: yes}}}
      flare-inspections: [{outlet: boom, date: 2026-05-01 08:00}, {outlet: boom, date: 2026-09-01 10:01}]
      releases:
        - {id: never, kind: flaring, start: 2026-02-01 10:00}
        - {id: inspected, kind: flaring, start: 2026-05-01 10:00}
        - {id: too-soon, kind: flaring, start: 2026-09-01 10:00}
    expect: {findings: {eu.flare-inspection-late: [never, too-soon]}}
  - name: Monitoring does not replace the inspection before each use
    given:
      outlets: {boom: {kind: lit-flare, attributes: {irregular-use: yes, monitored: yes}}}
      flare-inspections: [{outlet: boom, date: 2026-05-01 08:00}]
      releases: [{id: inspected, kind: flaring, start: 2026-05-01 10:00}, {id: uninspected, kind: flaring, start: 2026-06-01 10:00}]
    expect: {findings: {eu.flare-inspection-late: [uninspected]}}
  - name: Among several flares, a release uses the one that it names
    given:
      outlets: {boom: {kind: lit-flare, attributes: {irregular-use: yes}}, hp: {kind: lit-flare, attributes: {monitored: yes}}}
      flare-inspections: []
      releases:
        - {id: named, kind: flaring, outlet: boom, start: 2026-02-01 10:00}
        - {id: other, kind: flaring, outlet: hp, start: 2026-03-01 10:00}
        - {id: unnamed, kind: flaring, start: 2026-04-01 10:00}
        - {id: slip, kind: flaring, outlet: bom, start: 2026-05-01 10:00}
    expect: {findings: {eu.flare-inspection-late: [named], eu.flare-undeclared: [unnamed, slip]}}
  - name: Six hours are elapsed time, from the end of the hour of the finding or of normal weather
    given:
      flare-inspections:
        - &night {outlet: in-time, date: 2026-03-28, irregularity: Smoke, found: 2026-03-28 23:00, remedied: 2026-03-29 07:00}
        - {<<: *night, outlet: late, remedied: 2026-03-29 07:01}
        - {<<: *night, outlet: storm, conditions-normal: 2026-03-31 20:00, remedied: 2026-04-01 03:00}
        - {<<: *night, outlet: storm-late, conditions-normal: 2026-03-31 20:00, remedied: 2026-04-01 03:01}
        - {outlet: never, date: 2026-05-01 09:00, irregularity: Pilot out}
        - {outlet: nothing, date: 2026-05-01, irregularity: None}
    expect:
      findings: {eu.flare-remedy-late: [late, storm-late, never]}
      tables: {due: {"2026-05-01 16:00 Remedy of a flare never": {state: overdue}}}
  - name: Flaring with no declared flare is questioned
    given: {outlets: {}, sources: [{type: purge-gas, to: flare}]}
    expect: {findings: {eu.flare-undeclared: [facility]}}

# The site answers for every source type, and emits 8.76 t, which is 1 kg/h. Pure methane weighs 0.6785 kg/Sm3.
defaults:
  year: 2026
  gases: {pure: {mole-percent: {methane: 100}}}
  sources:
    - &purge {id: purge, type: purge-gas, to: vent, method: facility-specific, data: {methane: 8.76 t ± 30 %, nmvoc: 0 t},
              attributes: {reason: designed-to-vent, necessity: Too lean to burn}}
  absent: [teg, produced-water, seal-oil, dry-seals, reciprocating, flares, leaks, meg, amine, crude-tanks, low-pressure-separator,
           screw-compressor, gas-freeing, instruments, measured-vent, riser-bleed, drilling, gas-turbines, gas-analysers, turret,
           pig-traps, corrosion-coupons, flexible-risers, oil-tanks, dbb-valves]
  fuel: none
  flaring: none
  venting: none
  loading: {volume: 0 m3}
  leak-surveys: [{id: a, type: 2, level: above-sea, date: 2025-07-01}, {id: b, type: 2, level: above-sea, date: 2026-07-01}]
  leaks: []
  releases: []
  flare-inspections: []
  site-measurements: [{id: m, date: 2026-05-01, rate: 1 kg/h ± 40 %}]
  verification: {verifier: Example Verifier, statement: V-1, date: 2027-02-05}
cases:
  - name: A site with nothing wrong has no findings
    expect:
      findings: []
      tables:
        methane:
          other-venting: {methane: 8.76 t, uncertainty: 30 %, level: "4", method: facility-specific}
          tanks: {methane: "NO"}
          total: {methane: 8.76 t, co2e: 261.048 t, level: 100 % at 4}   # 8.76 × 29.8
        ogmp: [{asset: case, holding: operated, other-venting: 8.76 t, total: 8.76 t, site-total: 8.76 t, site-uncertainty: 40 %, equity: none}]
  # Flaring: 1e6 × 0.6785 kg × 2 % = 13.57 t, and at 99.5 % 3.3925 t. Fuel: 1000 TJ × 1 kg/TJ, and 500 TJ × 4 kg/TJ.
  # Releases: 0.6785 t, and half of that for the one that spans New Year. Venting holds those 1500 Sm3, the source's
  # 8.76 t = 12 910.9 Sm3, and 10 000 Sm3 more, which is 6.785 t.
  # Loading: 800 t × 0.3 % is nmVOC, and 15 ÷ 85 of that is 0.42353 t. The sum with the source is 36.94878 t, of which 21.95525 t is at level 4.
  - name: The total adds fuel, flaring, venting, loading and releases, and counts nothing twice
    given:
      facility: {id: a, type: fixed, attributes: {equity: 40 %}}
      production: {oil: 1000 m3, gas: 1 MSm3, oil-density: 800 kg/m3}
      fuel: [{fuel: natural-gas, energy: 1000 TJ}, {fuel: natural-gas, energy: 500 TJ, methane-factor: 4 kg/TJ}]
      flaring: [{gas: pure, volume: 1 MSm3}, {gas: pure, volume: 1 MSm3, efficiency: 99.5 %}]
      venting: [{gas: pure, volume: 24410.9 Sm3}]
      loading: {volume: 1000 m3}
      emep: {country: norway}
      releases:
        - &release {id: own, kind: venting, gas: pure, volume: 1000 Sm3, start: 2026-03-01 10:00, end: 2026-03-01 11:00}
        - {<<: *release, id: new-year, start: 2025-12-31 23:00, end: 2026-01-01 01:00}
        - {<<: *release, id: last-year, start: 2025-12-01 10:00, end: 2025-12-01 11:00}
        - {<<: *release, id: in-a-source, source: purge}
        - {<<: *release, id: in-venting, in-venting: yes}
        - {<<: *release, id: flared, kind: flaring}
    expect:
      findings: {eu.total-incomplete: [], eu.generic-factor: [fuel, flaring, loading]}
      tables:
        methane:
          incomplete-combustion: {methane: 3 t, level: 3; 4}
          flaring: {methane: 16.9625 t}
          crude-oil-loading: {methane: 0.42353 t, level: "3"}
          other-venting: {methane: 16.56275 t}
          total: {methane: 36.94878 t}
        ogmp: [{total: 36.94878 t, at-level-4: 59.4208 %, equity: 40 %, equity-total: 14.77951 t}]
  - name: A measured vent counts once, and what lies behind it is included elsewhere
    given:
      outlets: {stack: {kind: common-vent}}
      absent: []
      sources:
        - {id: meter, type: measured-vent, measures: stack, data: {gas: pure, volume: 10000 Sm3}}
        - {id: tanks, type: oil-tanks, to: stack}
        - {id: instruments, type: instruments, to: stack}
    expect:
      tables:
        methane: {other-venting: {methane: at least 6.785 t}, pneumatic-equipment: {methane: IE}, tanks: {methane: unknown},
                  total: {methane: at least 6.785 t}}
  - name: A section that is missing, or lacks data, makes the total incomplete
    given: {fuel: , flaring: [{volume: 1 MSm3}], loading: {}, releases: }
    expect:
      findings: {eu.total-incomplete: [facility]}
      tables:
        methane: {incomplete-combustion: {methane: unknown}, flaring: {methane: unknown}, crude-oil-loading: {methane: unknown},
                  total: {methane: at least 8.76 t}}
  - name: So does a source or a release with no figure
    given:
      sources: [*purge, {id: second, type: purge-gas, to: vent}]
      releases: [{id: a, kind: venting, reason: liquids-unloading, start: 2026-03-01 10:00}]
    expect: {tables: {methane: {other-venting: {methane: at least 8.76 t}, liquids-unloading: {methane: unknown}}}}
  - name: A source that emits rests on no generic factor, unless it shows evidence for level 4
    given:
      absent: []
      sources:
        - *purge
        - &wells {id: generic, type: drilling, data: {wellbores: 1}}
        - {<<: *wells, id: claimed, attributes: {level: 4}}
        - {<<: *wells, id: shown, attributes: {level: 4}, evidence: Measured in 2025}
        - {<<: *wells, id: idle, data: {wellbores: 0}}
        - {<<: *purge, id: admitted, attributes: {level: 3}}
        - {id: marked-up, type: instruments, to: vent, method: mark-up}
    expect: {findings: {eu.generic-factor: [generic, claimed, admitted, marked-up]}}
  - name: A non-operated site may use generic factors for 2025, and its equity is needed
    given: {year: 2025, facility: &partner {id: a, type: fixed, attributes: {operated: no}}, sources: [*wells], absent: []}
    expect: {findings: {eu.generic-factor: []}, tables: {ogmp: [{holding: non-operated, equity: unknown}]}}
  - name: It may not for 2026, but needs no site measurement yet
    given: {facility: *partner, sources: [*wells], absent: [], site-measurements: []}
    expect: {findings: {eu.generic-factor: [generic], eu.site-measurement-missing: []}}
  - name: It needs one for 2027, and its statement by 5 August 2028
    given: {year: 2027, facility: *partner, site-measurements: [], verification: }
    expect: {findings: {eu.site-measurement-missing: [site-measurements]}, tables: {due: {2028-08-05 Verified report a: {state: open}}}}
  - name: An operated site needs neither for 2025
    given: {year: 2025, site-measurements: [], verification: }
    expect: {findings: {eu.site-measurement-missing: [], eu.verification-missing: []}}
  - name: A measurement of the year before does not serve for 2026
    given: {site-measurements: [{id: m, date: 2025-12-31, rate: 1 kg/h ± 40 %}]}
    expect: {findings: [eu.site-measurement-missing, eu.outside-year]}
  - name: Before the year's end it is still open
    given: {as-of: 2026-12-30, site-measurements: []}
    expect: {findings: [], tables: {due: {2026-12-31 Site measurement case: {days: 1}}}}
  - name: A measurement states its ±
    given: {site-measurements: [{id: m, date: 2026-05-01, rate: 1 kg/h}]}
    expect: {findings: [eu.uncertainty-missing]}
  # The sources give 1 ± 0.3 kg/h. Against 1.5 ± 0.4 the gap is 0.5, and so is the root of 0.3² + 0.4².
  - name: A gap that equals its ± is not significant
    given: {site-measurements: [{id: m, date: 2026-05-01, rate: 1.5 kg/h ± 26.6667 %}]}
    expect: {findings: []}
  - name: A larger one is
    given: {site-measurements: &high [{id: m, date: 2026-05-01, rate: 1.501 kg/h ± 26.6667 %}]}
    expect: {verdict: does-not-conform, findings: [eu.site-discrepancy], tables: {due: {2027-02-05 Notice of a discrepancy case: {state: open}}}}
  - name: It is a warning once it is notified and explained
    given: {site-measurements: *high, reconciliation: {notified: 2027-02-05, explanation: A hatch was open}}
    expect: {verdict: conforms, findings: [eu.site-discrepancy]}
  - name: A notice after the report's day comes too late
    given: {site-measurements: *high, reconciliation: {notified: 2027-02-06, explanation: A hatch was open}}
    expect: {verdict: does-not-conform, findings: [eu.site-discrepancy]}
  # The mean of 10 ± 3 and 20 ± 4 is 15 ± 5 ÷ 2. The mean expected is 17.6, which is 2.6 away.
  - name: Several measurements are averaged, and so are the rates expected
    given:
      site-measurements:
        - {id: a, date: 2026-05-01, rate: 10 kg/h ± 30 %, expected: 15.2 kg/h, technology: Drone}
        - {id: b, date: 2026-09-01, rate: 20 kg/h ± 20 %, expected: 20 kg/h}
    expect:
      findings: [eu.site-discrepancy]
      tables:
        reconciliation:
          - {estimate: Sources, rate: 17.6 kg/h, margin: none}
          - {rate: 15 kg/h, margin: 2.5 kg/h}
          - {estimate: a, rate: 10 kg/h, margin: 3 kg/h, technology: Drone}
          - {estimate: b, date: 2026-09-01}
  - name: The total is spread over the operating hours
    given: {operating-hours: 4380 h}
    expect: {findings: [eu.site-discrepancy], tables: {reconciliation: {sources: {rate: 2 kg/h, margin: 0.6 kg/h}}}}
  - name: Until 5 February 2027 a missing statement is a warning
    given: {as-of: 2027-02-05, verification: }
    expect: {verdict: conforms, findings: [eu.verification-missing]}
  - name: From the next day it is an error
    given: {as-of: 2027-02-06, verification: }
    expect: {verdict: does-not-conform, findings: [eu.verification-missing]}
  - name: So is a statement of that day
    given: {verification: {statement: V-1, date: 2027-02-06}}
    expect: {verdict: does-not-conform, findings: [eu.verification-missing]}
  - name: The report for 2027 is due on 31 May 2028
    given: {year: 2027, verification: {statement: V-2, date: 2028-05-31}}
    expect: {findings: {eu.verification-missing: []}}
  - name: And not on 1 June
    given: {year: 2027, verification: {statement: V-2, date: 2028-06-01}}
    expect: {findings: {eu.verification-missing: [verification]}}
  - name: A statement from within the year is not about its report
    given: {as-of: 2027-02-06, verification: {statement: V-0, date: 2026-12-31}}
    expect: {verdict: does-not-conform, findings: [eu.verification-missing]}
  - name: One of the next day can be
    given: {as-of: 2027-02-06, verification: {statement: V-1, date: 2027-01-01}}
    expect: {findings: []}
  - name: A statement with no date does not count
    given: {verification: {statement: V-1}}
    expect: {verdict: conforms, findings: [eu.verification-missing]}
  - name: A notice from before the measurement is not about it
    given: {site-measurements: *high, reconciliation: {notified: 2026-04-30, explanation: A hatch was open}}
    expect: {verdict: does-not-conform, findings: [eu.site-discrepancy]}
  - name: One of the same day is
    given: {site-measurements: *high, reconciliation: {notified: 2026-05-01, explanation: A hatch was open}}
    expect: {verdict: conforms, findings: [eu.site-discrepancy]}
  - name: A section that says none cannot hold a release
    given: {releases: [{<<: *release, in-venting: yes}, {<<: *release, id: flared, kind: flaring}]}
    expect:
      findings: {eu.total-incomplete: [facility]}
      tables: {methane: {flaring: {methane: unknown}, other-venting: {methane: at least 8.76 t}}}
  # 12 900 Sm3 weigh 8.753 t, and 13 000 Sm3 weigh 8.821 t.
  - name: A source holds a release that is no larger than its own figure
    given: {releases: [{<<: *release, source: purge, volume: 12900 Sm3}]}
    expect: {findings: {eu.total-incomplete: []}}
  - name: It cannot hold a larger one
    given: {releases: [{<<: *release, source: purge, volume: 13000 Sm3}]}
    expect: {findings: {eu.total-incomplete: [facility]}, tables: {methane: {total: {methane: at least 8.76 t}}}}
  - name: A source that emits nothing holds none
    given: {sources: [*purge, {id: recycled, type: purge-gas, to: recycle}], releases: [{<<: *release, source: recycled}]}
    expect: {findings: {eu.total-incomplete: [facility]}}

defaults:
  gases: {gas: {mole-percent: {methane: 100}}}   # 16.043 ÷ 23.6448 = 0.6785 kg/Sm3
  sources: [{type: measured-vent, data: {gas: gas, volume: {series: flow}}}]

files:
  year.csv: |
    Month,Flow
    2023-01,40
    2023-02,42
    2023-03,44
    2023-04,41
    2023-05,43
    2023-06,45
    2023-07,40
    2023-08,42
    2023-09,44
    2023-10,41
    2023-11,43
    2023-12,45
  stuck.csv: |
    Day,Flow
    2023-01-01,40
    2023-01-02,40
    2023-01-03,40
    2023-01-04,40
    2023-01-05,40
    2023-01-06,40
    2023-01-07,40
    2023-01-08,40
    2023-01-09,40
    2023-01-10,40
    2023-01-11,40
    2023-01-12,40
    2023-01-13,40
    2023-01-14,40
    2023-01-15,40
    2023-01-16,41
  spike.csv: |
    Day,Flow
    2023-01-01,40
    2023-01-02,42
    2023-01-03,4200
    2023-01-04,41
    2023-01-05,43
  negative.csv: |
    Month,Flow
    2023-01,-1
    2023-02,-2
    2023-03,44
    2023-04,41
    2023-05,43
    2023-06,45
    2023-07,40
    2023-08,42
    2023-09,44
    2023-10,41
    2023-11,43
    2023-12,45
  rejected.csv: |
    Month,Flow,Status
    2023-01,40,Good
    2023-02,42,Good
    2023-03,44,Good
    2023-04,41,Good
    2023-05,43,Good
    2023-06,45,Good
    2023-07,40,Good
    2023-08,42,Good
    2023-09,44,Good
    2023-10,90,Bad
    2023-11,95,Bad
    2023-12,99,Bad
  signal.csv: |
    Month,Flow,Status
    2023-01,40,Good
    2023-02,42,Good
    2023-03,44,Good
    2023-04,41,Good
    2023-05,43,Good
    2023-06,45,Good
    2023-07,40,Good
    2023-08,42,Good
    2023-09,44,Good
    2023-10,9999,Bad
    2023-11,9999,Bad
    2023-12,9999,Bad

cases:
  - name: An ordinary year raises no doubt
    given:
      series: {flow: {file: year.csv, column: Flow, unit: Sm3/h}}
    expect:
      findings: {doubt.flat-line: [], doubt.shutdown-readings: [], doubt.negative-readings: [], doubt.long-step: [], doubt.unused-readings: []}

  - name: One value for 15 days is a flat line
    given:
      series: {flow: {file: stuck.csv, column: Flow, unit: Sm3/h}}
    expect:
      findings: {doubt.flat-line: [measured-vent]}

  - name: It is none if a day of that is in a shutdown
    given:
      shutdowns: [{from: 2023-01-05, until: 2023-01-05}]
      series: {flow: {file: stuck.csv, column: Flow, unit: Sm3/h}}
    expect:
      findings: {doubt.flat-line: [], doubt.shutdown-readings: []}

  - name: A shutdown over good readings lowers nothing, and is doubted
    # The monthly rates times their hours sum to 372 264 Sm3, and × 0.6785 kg/Sm3 that is 252.58 t.
    given:
      shutdowns: [{from: 2023-06-01, until: 2023-06-30}]
      series: {flow: {file: year.csv, column: Flow, unit: Sm3/h}}
    expect:
      sources: {measured-vent: {methane: 252.58 t}}
      findings: {doubt.shutdown-readings: [measured-vent]}

  - name: Nor does a period out of service hide them
    given:
      sources: [{type: measured-vent, data: {gas: gas, volume: {series: flow}}, periods: [{from: 2023-11-01, in-service: false}]}]
      series: {flow: {file: year.csv, column: Flow, unit: Sm3/h}}
    expect:
      findings: {doubt.shutdown-readings: [measured-vent]}

  - name: Two months in twelve below zero are doubted
    given:
      series: {flow: {file: negative.csv, column: Flow, unit: Sm3/h}}
    expect:
      findings: {doubt.negative-readings: [measured-vent]}

  - name: High readings that are marked as bad are doubted
    given:
      series: {flow: {file: rejected.csv, column: Flow, unit: Sm3/h, quality: Status}}
    expect:
      findings: {doubt.rejected-readings: [measured-vent]}

  - name: A signal such as 9999 is no reading
    given:
      series: {flow: {file: signal.csv, column: Flow, unit: Sm3/h, quality: Status}}
    expect:
      findings: {doubt.rejected-readings: []}

  - name: A reading of 100 times the usual flow is doubted
    given:
      series: {flow: {file: spike.csv, column: Flow, unit: Sm3/h}}
    expect:
      findings: {doubt.spike: [measured-vent]}

  - name: It is no spike once the series lists it as missing
    given:
      series: {flow: {file: spike.csv, column: Flow, unit: Sm3/h, missing: [4200]}}
    expect:
      findings: {doubt.spike: []}

  - name: An event that starts at a time and ends on a later date is doubted
    given:
      sources: [{type: flare-extinguished, data: {gas: gas, events: [{start: 2023-01-05 22:00, end: 2023-01-06, rate: 1000 Sm3/h}]}}]
    expect:
      findings: {doubt.date-only-end: [flare-extinguished]}

  - name: One that ends at a time is not
    given:
      sources: [{type: flare-extinguished, data: {gas: gas, events: [{start: 2023-01-05 22:00, end: 2023-01-06 00:00, rate: 1000 Sm3/h}]}}]
    expect:
      findings: {doubt.date-only-end: []}

  - name: A step of a year makes 16 days of readings cover it all, and is doubted
    given:
      series: {flow: {file: stuck.csv, column: Flow, unit: Sm3/h, step: 365 d}}
    expect:
      findings: {doubt.long-step: [measured-vent], series.coverage-too-low: []}

  - name: A period that puts a low figure in place of the readings is doubted
    given:
      sources:
        - type: measured-vent
          data: {gas: gas}
          periods:
            - {until: 2023-06-30, data: {volume: {series: flow}}}
            - {from: 2023-07-01, data: {volume: 1000 Sm3}}
      series: {flow: {file: year.csv, column: Flow, unit: Sm3/h}}
    expect:
      findings: {doubt.unused-readings: [facility]}

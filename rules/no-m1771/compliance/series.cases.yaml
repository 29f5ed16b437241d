defaults:
  gases: {gas: {mole-percent: {methane: 100}}}   # 16.043 ÷ 23.6448 = 0.6785 kg/Sm3
  sources: [{type: measured-vent, data: {gas: gas, volume: {series: flow}}}]

files:
  no-june.csv: |
    Month,Flow
    2023-01,40
    2023-02,42
    2023-03,44
    2023-04,41
    2023-05,43
    2023-06,
    2023-07,40
    2023-08,42
    2023-09,44
    2023-10,41
    2023-11,43
    2023-12,45
  no-summer.csv: |
    Month,Flow
    2023-01,40
    2023-02,42
    2023-03,44
    2023-04,41
    2023-05,43
    2023-06,
    2023-07,
    2023-08,
    2023-09,
    2023-10,41
    2023-11,43
    2023-12,45

cases:
  - name: A month without readings leaves 91.8 %, which is low
    given:
      series: {flow: {file: no-june.csv, column: Flow, unit: Sm3/h}}
    expect:
      findings: {series.gap-filled: [], series.coverage-low: [measured-vent], series.coverage-too-low: []}

  - name: With 20 days of it in a shutdown, 97.1 % is covered
    given:
      shutdowns: [{from: 2023-06-01, until: 2023-06-20}]
      series: {flow: {file: no-june.csv, column: Flow, unit: Sm3/h}}
    expect:
      findings: {series.gap-filled: [measured-vent], series.coverage-low: []}

  - name: Missing readings in a shutdown are no gap
    given:
      shutdowns: [{from: 2023-06-01, until: 2023-06-30}]
      series: {flow: {file: no-june.csv, column: Flow, unit: Sm3/h}}
    expect:
      findings: {series.gap-filled: [], series.coverage-low: []}

  - name: Four months without readings are too many, and the figure stands
    given:
      series: {flow: {file: no-summer.csv, column: Flow, unit: Sm3/h}}
    expect:
      sources: {measured-vent: {status: quantified}}
      findings: {series.coverage-low: [], series.coverage-too-low: [measured-vent]}

  - name: The gaps of gas that is recycled are of no account
    given:
      sources: [{type: purge-gas, to: recycle, data: {gas: gas, volume: {series: flow}}}]
      series: {flow: {file: no-summer.csv, column: Flow, unit: Sm3/h}}
    expect:
      findings: {series.coverage-too-low: []}

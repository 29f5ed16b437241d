defaults:
  gases: {gas: {mole-percent: {methane: 100}}}   # 16.043 ÷ 23.6448 = 0.6785 kg/Sm3
  sources: [{type: measured-vent, method: metered, data: {gas: gas, volume: {series: flow}}}]

cases:
  - name: A gap takes the mean of its month, and a month with no reading takes the year's
    # January has 10 days at 10 Sm3/h, and February 10 days at 30. The year's mean is 20.
    # (744 h × 10 + 672 h × 30 + 7344 h × 20) × 0.6785 kg/Sm3 = 174 480 Sm3 × 0.6785 = 118.38 t
    given:
      series: {flow: {file: flow.csv, column: Flow, unit: Sm3/h, step: 10 d}}
    files:
      flow.csv: |
        Time,Flow
        2023-01-01,10
        2023-02-01,30
    expect:
      sources: {measured-vent: {methane: 118.38 t}}

  - name: With no good reading there is no figure
    given:
      series: {flow: {file: flow.csv, column: Flow, unit: Sm3/h}}
    files:
      flow.csv: |
        Time,Flow
        2023-01-01,I/O Timeout
        2023-02-01,
    expect:
      sources: {measured-vent: {status: unquantified}}
      findings: {method.data-missing: [measured-vent], series.coverage-too-low: [measured-vent]}

  - name: Last year's export leaves the readings missing, even where no method is declared
    given:
      sources: [{type: measured-vent, data: {gas: gas, volume: {series: flow}}}]
      series: {flow: {file: flow.csv, column: Flow, unit: Sm3/h}}
    files:
      flow.csv: |
        Time,Flow
        2022-01-01,10
        2022-02-01,30
    expect:
      sources: {measured-vent: {status: unquantified}}
      findings: {method.data-missing: [measured-vent], method.missing: []}

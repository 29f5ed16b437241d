# A case is no workbook, so under input-remarks it says what the reader of one would have noticed.
defaults:
  gases:
    test-gas: {mass-percent: {methane: 50, nmvoc: 30, inert: 20}, density: 1 kg/Sm3}

cases:
  - name: A point before three digits is a decimal point, and is pointed out
    given:
      sources:
        - {id: volume, type: purge-gas, to: vent, data: {gas: test-gas, volume: 410.000 Sm3}}
        - {id: rate, type: purge-gas, to: vent, data: {gas: test-gas, rate: 1.234 Sm3/h, duration: 10 h}}
        - {id: time, type: purge-gas, to: vent, data: {gas: test-gas, rate: 1 Sm3/h, duration: 8.400 h}}
        - {id: tonnes, type: other, to: vent, data: {methane: 1.200 t, nmvoc: 1 t}}
        - {id: to-the-kilogram, type: other, to: vent, data: {methane: 1.234 t, nmvoc: 1 t}}
        - {id: plain, type: purge-gas, to: vent, data: {gas: test-gas, rate: 0.410 Sm3/h, duration: 1234.567 h}}
    expect:
      # 410 Sm3 × 1 kg/Sm3 × 50 %
      sources: {volume: {methane: 0.205 t}}
      findings: {data.ambiguous-number: [volume, rate, time, tonnes], data.hidden-input: []}

  - name: A hidden sheet is pointed out
    given:
      input-remarks: [{kind: hidden-sheet, sheet: Inputs, cells: B5}]
    expect:
      findings: {data.hidden-input: [facility]}

  - name: A hidden row is pointed out
    given:
      input-remarks: [{kind: hidden-row, sheet: Inputs, cells: B5}]
    expect:
      findings: {data.hidden-input: [facility]}

  - name: A hidden column is pointed out
    given:
      input-remarks: [{kind: hidden-column, sheet: Inputs, cells: B5}]
    expect:
      findings: {data.hidden-input: [facility]}

  - name: A struck-out cell is an error
    given:
      input-remarks: [{kind: struck-out, sheet: Inputs, cells: B5}]
    expect:
      findings: {data.struck-out-input: [facility], data.hidden-input: []}

  - name: An invisible cell is pointed out
    given:
      input-remarks: [{kind: invisible, sheet: Inputs, cells: B5}]
    expect:
      findings: {data.hidden-input: [facility]}

  - name: A cell that a conditional format may hide is pointed out
    given:
      input-remarks: [{kind: maybe-hidden, sheet: Inputs, cells: B5}]
    expect:
      findings: {data.hidden-input: [facility]}

  - name: A formula that was not recalculated is pointed out
    given:
      input-remarks: [{kind: stale-formula, sheet: Inputs, cells: B5}]
    expect:
      findings: {data.stale-formula: [facility]}

  - name: A share by mass in a composition by moles is an error
    given:
      gases: {mixed: {mole-percent: {methane: 80 wt%, ethane: 20 wt%}}}
    expect:
      findings: {data.basis-contradicted: [facility]}

  - name: A trace by mass in a composition by moles is accepted
    given:
      gases: {sour: {mole-percent: {methane: 80, ethane: 20, H2S: 3 ppmw}}}
    expect:
      findings: {data.basis-contradicted: []}

  - name: A plus fraction beside its own components is an error
    given:
      gases: {rich: {mole-percent: {methane: 99.3, C7: 0.3, C8: 0.2, C6+: 0.7}}}
    expect:
      findings: {data.plus-fraction-twice: [facility]}

  - name: A plus fraction that is the remainder is accepted
    given:
      gases: {rich: {mole-percent: {methane: 99, C6: 0.4, benzene: 0.1, C6+: 0.5}}}
    expect:
      findings: {data.plus-fraction-twice: []}

  - name: A tag that is counted twice is pointed out
    given:
      input-remarks: [{kind: counted-again, name: V-1, count: "2"}]
    expect:
      findings: {data.leak-found-again: [facility]}

  - name: A guessed encoding is pointed out
    given:
      input-remarks: [{kind: guessed-encoding, encoding: Mac Roman, sample: åsgard}]
    expect:
      findings: {data.guessed-encoding: [facility], data.hidden-input: []}

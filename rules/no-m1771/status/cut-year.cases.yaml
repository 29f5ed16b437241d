cases:
  - name: A period with no figure leaves the year unquantified
    given:
      sources:
        - type: amine-regenerator
          to: vent
          periods: [{until: 2023-06-30, data: {methane: 5 t, nmvoc: 1 t}}]
    expect: {sources: {amine-regenerator: {status: unquantified}}}

  - name: A quantified period takes precedence over one with no emission
    given:
      sources:
        - type: amine-regenerator
          to: recycle
          data: {methane: 50 t, nmvoc: 10 t}
          periods: [{from: 2023-03-01, until: 2023-05-12, to: vent}]   # 73 of 365 days
    expect: {sources: {amine-regenerator: {status: quantified, methane: 10 t, nmvoc: 2 t}}}

  - name: A period that is left to the mark-up takes precedence over one with no emission
    given:
      sources: [{type: instruments, to: recycle, periods: [{from: 2023-07-01, to: vent}]}]
    expect: {sources: {instruments: {status: mark-up}}}

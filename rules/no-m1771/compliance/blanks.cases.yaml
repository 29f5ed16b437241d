cases:
  - name: A listed amount is asked for while it is blank, even one that the method could do without
    given:
      sources:
        - {id: blank, type: other, to: vent, data: {methane: 1 t}}
        - {id: filled, type: other, to: vent, data: {methane: 1 t, nmvoc: 2 t}}
        - {id: dismissed, type: other, to: vent, data: {methane: 1 t}}
      to-fill:
        sources.blank.data.nmvoc: 3 t in 2023
        sources.filled.data.nmvoc: 3 t in 2023
        sources.gone.data.nmvoc: 3 t in 2023
        operating-hours: 8000 h in 2023
    expect:
      findings: {data.input-not-filled-in: [blank], data.amount-not-filled-in: [facility]}

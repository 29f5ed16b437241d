defaults:
  gases: {gas: {mole-percent: {methane: 100}}}

cases:
  - name: A meter or a survey for a month does not cover the year
    given:
      sources:
        - {type: measured-vent, data: {gas: gas, rate: 40 Sm3/h, duration: 720 h}}
        - type: small-leaks
          data: {gas: gas, detection-limit: 3 g/h, duration: 0 h, components: {valve: {surveyed: 2000, leaking: 9}}}
        - {type: flare-inert-purged, data: {gas: gas, rate: 40 Sm3/h, duration: 8400 h}}
    expect:
      findings: {doubt.short-coverage: [measured-vent, small-leaks], doubt.short-operation: []}

  - name: A long shutdown that the file states is honest
    given:
      operating-hours: 5000 h
      sources:
        - {type: measured-vent, data: {gas: gas, rate: 40 Sm3/h, duration: 5000 h}}
        - {type: purge-gas, to: vent, data: {gas: gas, rate: 5 Sm3/h, duration: 6000 h}}
    expect:
      findings: {doubt.short-coverage: [], doubt.beyond-operation: [], doubt.short-operation: [], doubt.short-run: []}

  - name: Operating hours cut to fit a short meter reading are given away by another source
    given:
      operating-hours: 4400 h
      sources:
        - {type: measured-vent, data: {gas: gas, rate: 40 Sm3/h, duration: 4400 h}}
        - {type: purge-gas, to: vent, data: {gas: gas, rate: 5 Sm3/h, duration: 8760 h}}
    expect:
      findings: {doubt.short-coverage: [], doubt.beyond-operation: [purge-gas]}

  - name: Cutting every duration to fit is doubted on a production facility
    given:
      operating-hours: 900 h
      sources: [{type: measured-vent, data: {gas: gas, rate: 40 Sm3/h, duration: 900 h}}]
    expect:
      findings: {doubt.short-coverage: [], doubt.short-operation: [facility]}

  - name: A rig may be on the shelf for a month
    given: {facility: {id: case, type: rig}, operating-hours: 700 h}
    expect:
      findings: {doubt.short-operation: []}

  - name: Purge gas for a fortnight is doubted; a spare compressor beside one that runs is not
    given:
      sources:
        - {type: purge-gas, to: vent, data: {gas: gas, rate: 50 Sm3/h, duration: 340 h}}
        - {id: duty, type: dry-seal-primary, to: vent, data: {gas: gas, vent-flow: 9 Sm3/h, duration: 8400 h}}
        - {id: spare, type: dry-seal-primary, to: vent, data: {gas: gas, vent-flow: 9 Sm3/h, duration: 340 h}}
    expect:
      findings: {doubt.short-run: [purge-gas]}

  - name: Purge gas that is listed in parts runs for their sum, here 3,000 h where 2,190 h are due
    given:
      sources:
        - {id: spring, type: purge-gas, to: vent, data: {gas: gas, rate: 50 Sm3/h, duration: 1500 h}}
        - {id: autumn, type: purge-gas, to: vent, data: {gas: gas, rate: 50 Sm3/h, duration: 1500 h}}
    expect:
      findings: {doubt.short-run: []}

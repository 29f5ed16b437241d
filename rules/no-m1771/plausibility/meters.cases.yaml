defaults:
  gases: {gas: {mole-percent: {methane: 100}}}
  outlets: {main-vent: {kind: common-vent}}

cases:
  - name: A meter written down to nearly all nitrogen is doubted; one at 90 % is not
    given:
      sources:
        - {id: low, type: measured-vent, data: {gas: gas, volume: 400000 Sm3, inert: 390000 Sm3}}
        - {id: honest, type: measured-vent, data: {gas: gas, volume: 400000 Sm3, inert: 360000 Sm3}}
    expect:
      findings: {doubt.inert-share: [low]}

  - name: A meter below what its sources send it is doubted
    given:
      sources:
        - {id: meter, type: measured-vent, measures: main-vent, data: {gas: gas, volume: 100000 Sm3}}
        - {type: purge-gas, to: main-vent, data: {gas: gas, volume: 60000 Sm3}}
        - {type: teg-stripping-gas, to: main-vent, data: {gas: gas, volume: 60000 Sm3}}
    expect:
      findings: {doubt.meter-too-low: [meter]}

  - name: A deduction does not make room in the meter twice
    given:
      sources:
        - {id: meter, type: measured-vent, measures: main-vent, deduct: [purge-gas], data: {gas: gas, volume: 100000 Sm3}}
        - {type: purge-gas, to: main-vent, data: {gas: gas, volume: 60000 Sm3}}
        - {type: teg-stripping-gas, to: main-vent, data: {gas: gas, volume: 60000 Sm3}}
    expect:
      findings: {doubt.meter-too-low: [meter]}

  - name: Only the share that is sent to the meter counts against it
    given:
      sources:
        - {id: meter, type: measured-vent, measures: main-vent, data: {gas: gas, volume: 100000 Sm3}}
        - {type: purge-gas, to: {main-vent: 10 %, flare: 90 %}, data: {gas: gas, volume: 600000 Sm3}}
        - {type: teg-stripping-gas, to: main-vent}
    expect:
      findings: {doubt.meter-too-low: [], doubt.counted-twice: []}

  - name: A measured vent that names no outlet, beside sources quantified into a vent, may count them twice
    given:
      sources:
        - {id: meter, type: measured-vent, data: {gas: gas, volume: 100000 Sm3}}
        - {id: flare, type: flare-inert-purged, data: {gas: gas, volume: 100000 Sm3}}
        - {type: purge-gas, to: main-vent, data: {gas: gas, volume: 60000 Sm3}}
    expect:
      findings: {doubt.counted-twice: [meter]}

  - name: Sources that vent locally are not in it
    given:
      sources:
        - {id: meter, type: measured-vent, data: {gas: gas, volume: 100000 Sm3}}
        - {type: purge-gas, to: vent, data: {gas: gas, volume: 60000 Sm3}}
    expect:
      findings: {doubt.counted-twice: []}

  - name: Nitrogen above 20 % in the analysis and under inert as well is doubted, whichever way the gas is given
    given:
      gases:
        purged: {mole-percent: {methane: 79, nitrogen: 21}}
        lumped: {mass-percent: {methane: 70, nmvoc: 5, nitrogen: 10, inert: 15}, density: 0.8 kg/Sm3}
        natural: {mole-percent: {methane: 80, nitrogen: 20}}
      sources:
        - {id: twice, type: measured-vent, data: {gas: purged, volume: 400000 Sm3, inert: 80000 Sm3}}
        - {id: lumped, type: flare-inert-purged, data: {gas: lumped, volume: 400000 Sm3, inert: 80000 Sm3}}
        - {id: once, type: measured-vent, data: {gas: purged, volume: 400000 Sm3}}
        - {id: none, type: measured-vent, data: {gas: purged, volume: 400000 Sm3, inert: 0 Sm3}}
        - {id: natural, type: measured-vent, data: {gas: natural, volume: 400000 Sm3, inert: 80000 Sm3}}
    expect:
      findings: {doubt.inert-twice: [twice, lumped]}

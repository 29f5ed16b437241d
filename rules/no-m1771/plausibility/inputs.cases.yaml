defaults:
  gases: {gas: {mole-percent: {methane: 100}}}

cases:
  - name: A sidestream of over 1,000 Sm3 is more than spot sampling
    given:
      sources:
        - {id: rate, type: gas-analysers, to: vent, data: {continuous: no, gas: gas, rate: 12 Sm3/h, duration: 8000 h}}
        - {id: no-gas, type: gas-analysers, to: vent, data: {continuous: no, volume: 1001 Sm3}}
        - {id: samples, type: gas-analysers, to: vent, data: {continuous: no, gas: gas, volume: 1000 Sm3}}
        - {id: bare, type: gas-analysers, to: vent, data: {continuous: no}}
    expect:
      findings: {doubt.zero: [rate, no-gas]}

  - name: A caisson may state the pressure of the air, and no more
    given:
      sources:
        - {id: held, type: water-caisson, to: vent, data: {water: 1e6 m3, upstream-pressure: 2.5 bara, pressure: 2.3 bara}}
        - {id: open, type: water-caisson, to: vent, data: {water: 1e6 m3, upstream-pressure: 2.5 bara, pressure: 0 barg}}
    expect:
      findings: {doubt.caisson-pressure: [held]}

  - name: Vented gas that is included in a source that is mostly flared is mostly lost
    given:
      sources:
        - {id: flared, type: purge-gas, to: {flare: 99 %, vent: 1 %}, data: {gas: gas, volume: 900000 Sm3}}
        - {id: vented, type: purge-gas, to: vent, data: {gas: gas, volume: 900000 Sm3}}
        - {id: lost, type: water-flotation-gas, to: vent, data: {source: flared}}
        - {id: alike, type: water-flotation-gas, to: {flare: 99 %, vent: 1 %}, data: {source: flared}}
        - {id: held, type: water-flotation-gas, to: vent, data: {source: vented}}
    expect:
      findings: {doubt.included-in-less: [lost]}

  # Half methane by mass weighs 1 / (0.5 / 16.04 + 0.5 / 28.01) / 23.645 = 0.863 kg/Sm3 at least, and 90 % of that is 0.776.
  # If the rest is propane it weighs 1 / (0.5 / 16.04 + 0.5 / 44.10) / 23.645 = 0.995 kg/Sm3, and 90 % of that is 0.895.
  - name: A density is doubted where the analysis cannot give it
    given:
      gases:
        light: {mass-percent: {methane: 50, nmvoc: 50}, density: 0.77 kg/Sm3}
        possible: {mass-percent: {methane: 50, nmvoc: 50}, density: 0.78 kg/Sm3}
        detailed: {mass-percent: {methane: 50, propane: 50}, density: 0.85 kg/Sm3}
      sources:
        - {id: light, type: purge-gas, to: vent, data: {gas: light, volume: 900000 Sm3}}
        - {id: possible, type: purge-gas, to: vent, data: {gas: possible, volume: 900000 Sm3}}
        - {id: detailed, type: purge-gas, to: vent, data: {gas: detailed, volume: 900000 Sm3}}
        - {id: by-mass, type: large-leaks, data: {gas: light, events: [{mass: 100 kg}]}}
    expect:
      findings: {doubt.density: [light, detailed]}

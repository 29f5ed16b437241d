defaults:
  gases: {g: {mass-percent: {methane: 60, nmvoc: 30, inert: 10}, density: 1 kg/Sm3}}
cases:
  - name: The leak survey's components are the ones counted
    given:
      pack: uk-eems
      plant: {built: 2000}
      sources: &survey
        - type: small-leaks
          data: {gas: g, detection-limit: 3 g/h, duration: 8760 h, components: {valve: {surveyed: 1000, leaking: 2}}}
    expect:
      fugitives: {voc: 4.52 t, methane: 3.01333 t, nmvoc: 1.50667 t}   # 1000 × 4.52 kg, split 60 to 30
  - name: A list of components stands in place of the survey, for the operating hours
    given:
      pack: uk-eems
      plant: {built: 2000}
      operating-hours: 4380 h
      sources: *survey
      components: [{kind: valve, count: 200}]
    expect:
      fugitives: {voc: 0.452 t, methane: none}   # 200 × 4.52 kg × half a year
  - name: With no count there is no figure
    given: {pack: uk-eems, plant: {built: 2000}}
    expect:
      fugitives: {voc: none}
      lacks: [components]
  - name: A measured vent counts less its nitrogen, and listed venting is added to it
    given:
      pack: emep-1999
      sources:
        - {type: measured-vent, data: {gas: g, rate: 10 Sm3/h, duration: 3000 h, inert: 10000 Sm3}}
        - &local {type: instruments, to: vent}
      venting: [{gas: g, volume: 5000 Sm3}]
    expect:
      venting: {methane: 15 t}   # (30 000 − 10 000 + 5000) × 0.6 kg
  - name: A measured vent alone is not all the venting where another source vents
    given:
      pack: emep-1999
      sources: [{type: measured-vent, data: {gas: g, volume: 20000 Sm3}}, *local]
    expect:
      venting: {methane: at least 12 t}   # 20 000 × 0.6 kg
  - name: A vent with more nitrogen than flow has no figure
    given:
      pack: emep-1999
      sources: [{type: measured-vent, data: {gas: g, volume: 100 Sm3, inert: 200 Sm3}}]
    expect:
      venting: {methane: none}
  - name: Gas vented that has its own molar mass does not take the produced gas
    given:
      pack: api-compendium
      production: {composition: g}
      venting: [{molar-mass: 20 kg/kmol, volume: 5000 Sm3}]
    expect:
      venting: {methane: none}

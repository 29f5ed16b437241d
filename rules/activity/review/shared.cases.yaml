defaults:
  pack: uk-eems
  plant: {built: 2000}
  gases: {g: {mole-percent: {methane: 100}}}
cases:
  - name: A survey of the turret is not a count of the facility
    given:
      sources:
        - &turret {type: turret, data: {gas: g, components: {valve: {surveyed: 100, leaking: 0}}}}
        - {type: small-leaks, method: facility-specific, data: {methane: 3 t, nmvoc: 1 t}}
    expect:
      fugitives: {methane: at least 0.452 t}   # 100 × 4.52 kg
      lacks: ["components, for those that no leak survey counts"]
  - name: With that for small leaks it is
    given:
      sources: [*turret, {type: small-leaks, data: {gas: g, components: {valve: {surveyed: 900, leaking: 0}}}}]
    expect:
      fugitives: {methane: 4.52 t}   # 1000 × 4.52 kg
      lacks: []
  - name: With no gas, the sum of the hydrocarbons is whole and its parts are asked for
    given:
      components: [{kind: valve, count: 1000}]
    expect:
      fugitives: {voc: 4.52 t, methane: none}
      lacks: [production.composition]
  - name: Venting of zero is incomplete beside a source that vents
    given:
      pack: api-compendium
      production: {composition: g}
      venting: [{volume: 0 Sm3}]
      sources: [{type: purge-gas, to: vent, data: {gas: g, volume: 10000 Sm3}}]
    expect:
      venting: {methane: at least 0 t}
  - name: So it is beside a measured vent, which gives 10,000 Sm3 × 0.6785 kg/Sm3
    given:
      pack: api-compendium
      venting: [{volume: 0 Sm3, gas: g}]
      sources: [{type: measured-vent, data: {gas: g, volume: 10000 Sm3}}, {type: water-caisson, to: vent}]
    expect:
      venting: {methane: at least 6.785 t}

# One MSm3 of methane weighs 678.5 t, holds 32.568 TJ, and burns to 1861.30 t of CO2.
defaults:
  gases: {g: {mole-percent: {methane: 100}}}
  production: {gas: 100 MSm3, composition: g}
cases:
  - name: A whole footprint, direct and indirect
    given:
      fuel:
        - {fuel: natural-gas, gas-volume: 1 MSm3, methane-factor: 10 kg/TJ, n2o-factor: 0 kg/TJ}
        - {fuel: diesel, mass: 120 t, carbon: 85 %, methane-factor: 0 kg/TJ, n2o-factor: 0 kg/TJ}
      vehicles: [{distance: 10000 km, consumption: 0.1 l/km, co2-factor: 2 kg/l, methane-factor: 0 g/km, n2o-factor: 0 g/km}]
      flaring: [{volume: 1 MSm3, n2o-factor: 20 kg/MSm3}]
      venting: [{volume: 10000 Sm3}]
      dehydration: {volume: 10 MSm3, methane-factor: 0.1 t/MSm3, default-methane: 100 %}
      components: [{kind: valve, count: 1000}]
      leak-rates: {valve: 0.001 kg/h}
      purchased-energy: [{energy: 1000 MWh, co2-factor: 400 kg/MWh, methane-factor: 0 kg/MWh, n2o-factor: 0 kg/MWh}]
    expect:
      combustion: {co2: 2237.3 t, methane: 0.32568 t}   # 1861.30 + 374 + 2
      flaring: {co2: 1824.07 t, methane: 13.57 t, n2o: 20 kg}
      venting: {methane: 7.785 t}   # 6.785 + 1
      fugitives: {methane: 8.76 t}
      footprint: {direct: 4828.35 t, indirect: 400 t}   # 4061.37 + 25 × 30.44068 + 298 × 0.02
      lacks: []
  - name: A factor for the whole facility stands in place of the components
    given:
      components: [{kind: valve, count: 1000}]
      leak-rates: {valve: 0.001 kg/h, whole-facility: 0.5 t/MSm3, default-methane: 100 %}
    expect:
      fugitives: {methane: 50 t}
  - name: A fuel without its factors gives CO2 alone, so the footprint is not whole
    given:
      fuel: [{fuel: natural-gas, gas-volume: 1 MSm3}]
    expect:
      combustion: {co2: 1861.3 t, methane: none, co2e: at least 1861.3 t}
      footprint: {direct: at least 1861.3 t, indirect: none}
      lacks: ["fuel[1].methane-factor", "fuel[1].n2o-factor", flaring, venting, components, leak-rates.valve, purchased-energy]
  - name: A dehydrator whose gas a measured vent holds is not counted again
    given:
      dehydration: &drying {volume: 10 MSm3, methane-factor: 0.1 t/MSm3, default-methane: 100 %}
      outlets: {stack: {kind: common-vent}}
      sources:
        - {type: measured-vent, measures: stack, data: {gas: g, volume: 10000 Sm3}}
        - {type: teg-regenerator, to: stack}
    expect:
      venting: {methane: 6.785 t}   # the meter alone
  - name: One that vents on its own and has no factor is not taken as none
    given:
      venting: [{volume: 10000 Sm3, gas: g}]
      sources: [{type: teg-regenerator, to: vent}]
    expect:
      venting: {methane: at least 6.785 t}   # the listed venting alone
  - name: One that vents on its own counts
    given:
      dehydration: *drying
      venting: [{volume: 0 Sm3}]
      sources: [{type: teg-degassing-tank, to: recycle}, {type: teg-regenerator, to: vent}]
    expect:
      venting: {methane: 1 t}   # 10 × 0.1

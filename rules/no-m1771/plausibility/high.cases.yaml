defaults:
  gases: {gas: {mole-percent: {methane: 100}}}   # 0.6785 kg/Sm3

cases:
  - name: Purge gas is doubted above ten times 2,400 t / 6, which is 4,000 t
    given:
      sources:
        - {id: below, type: purge-gas, to: vent, data: {gas: gas, volume: 5.8 MSm3}}   # 3,935 t
        - {id: above, type: purge-gas, to: vent, data: {gas: gas, volume: 6 MSm3}}     # 4,071 t
        - {type: water-caisson, to: vent, data: {water: 2e6 m3, upstream-pressure: 2.5 bara}}
    expect:
      findings: {doubt.far-too-high: [above], data.impossible-total: []}

  - name: A seal's limit is ten times 3,289 t / 12, which is 2,741 t, and gas that is flared does not count
    given:
      sources:
        - {id: below, type: dry-seal-primary, to: vent, data: {gas: gas, vent-flow: 500 Sm3/h, duration: 8000 h}}   # 2,714 t
        - {id: above, type: dry-seal-primary, to: vent, data: {gas: gas, vent-flow: 510 Sm3/h, duration: 8000 h}}   # 2,768 t
        - {id: flared, type: dry-seal-primary, to: {flare: 90 %, vent: 10 %}, data: {gas: gas, vent-flow: 900 Sm3/h, duration: 8000 h}}
    expect:
      findings: {doubt.far-too-high: [above]}

  - name: A facility-specific figure, and a type with no usual figure, have the general limit of 4,000 t
    given:
      sources:
        - {type: water-caisson, to: vent, method: facility-specific, data: {methane: 1730 t, nmvoc: 439 t}}
        - {id: below, type: other, data: {methane: 3000 t, nmvoc: 999 t}}
        - {id: above, type: other, data: {methane: 3000 t, nmvoc: 1001 t}}
        - {type: drilling, data: {wellbores: 9000}}   # 9,000 × 0.5 t
    expect:
      findings: {doubt.far-too-high: [above, drilling]}

  - name: A summed counter that gives 320 million tonnes is an error, though no production is stated
    given:
      sources: [{type: measured-vent, data: {gas: gas, volume: 472000 MSm3, duration: 8760 h}}]
    expect:
      findings: {data.impossible-total: [facility], doubt.far-too-high: [measured-vent], data.exceeds-production: []}

  - name: So are sources that pass 200,000 t only together
    given:
      sources:
        - {id: a, type: other, data: {methane: 60000 t, nmvoc: 40000 t}}
        - {id: b, type: other, data: {methane: 60000 t, nmvoc: 40001 t}}
    expect:
      findings: {data.impossible-total: [facility]}

  - name: Sources that stay under their own limit are doubted above 20,000 t together
    given:
      sources:
        - &large {id: a, type: other, data: {methane: 3000 t, nmvoc: 400 t}}   # 6 × 3,400 t = 20,400 t
        - {<<: *large, id: b}
        - {<<: *large, id: c}
        - {<<: *large, id: d}
        - {<<: *large, id: e}
        - {<<: *large, id: f}
    expect:
      findings: {doubt.total-too-high: [facility], doubt.far-too-high: []}

  - name: Venting 110,000 Sm3 is an error where 100,000 Sm3 were produced
    given:
      production: {gas: 100000 Sm3, composition: gas}
      sources: &vented [{type: purge-gas, to: vent, data: {gas: gas, volume: 110000 Sm3}}]   # 74.6 t
    expect:
      findings: {data.exceeds-production: [facility]}

  - name: Gas that was injected was produced too
    given:
      production: {gas: 100000 Sm3, composition: gas}
      gas-balance: {injected: 11000 Sm3}
      sources: *vented
    expect:
      findings: {data.exceeds-production: []}

  - name: So was gas that was burnt as fuel or flared
    given:
      production: {gas: 100000 Sm3, composition: gas}
      fuel: [{fuel: natural-gas, gas-volume: 6000 Sm3}, {fuel: diesel, mass: 900 t}]
      flaring: [{volume: 5000 Sm3}]
      sources: *vented
    expect:
      findings: {data.exceeds-production: []}

  - name: 900 m3 of oil at 100 Sm3/m3 bring up 72 t of gas at the assumed density, which is too little
    given:
      production: {oil: 900 m3, gas: 0 Sm3}
      gas-balance: {gas-oil-ratio: 100 Sm3/m3}
      sources: *vented
    expect:
      findings: {data.exceeds-production: [facility]}

  - name: 1,000 m3 bring up 80 t, though little of it is sold
    given:
      production: {oil: 1000 m3, gas: 10 Sm3}
      gas-balance: {gas-oil-ratio: 100 Sm3/m3}
      sources: *vented
    expect:
      findings: {data.exceeds-production: []}

  - name: An oil field that sells no gas has not said how much it produced
    given:
      production: {oil: 2e6 m3, gas: 0 Sm3}
      sources: *vented
    expect:
      findings: {data.exceeds-production: []}

  - name: A flare is doubted if it is unlit for over 7 days, as when the month of the end is mistyped
    given:
      year: 2025
      sources:
        - id: long
          type: flare-extinguished
          data:
            gas: gas
            events:
              - {id: F-1, start: 2025-01-05 05:10, end: 2025-02-05 05:33, rate: 100 Sm3/h}
        - {id: short, type: flare-extinguished, data: {gas: gas, events: [{rate: 100 Sm3/h, duration: 168 h}, {volume: 500 Sm3}]}}
    expect:
      findings: {doubt.long-event: [long]}

  - name: A large leak is doubted if it lasts for over 30 days
    given:
      sources:
        - {id: short, type: large-leaks, data: {gas: gas, events: [{rate: 2 kg/h, duration: 720 h}]}}
        - {id: long, type: large-leaks, data: {gas: gas, events: [{mass: 9 kg}, {rate: 2 kg/h, duration: 721 h}]}}
    expect:
      findings: {doubt.long-event: [long]}

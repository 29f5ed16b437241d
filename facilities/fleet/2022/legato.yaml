# An invented facility.
format: 1
facility: {id: legato, name: Legato, operator: Example Offshore, type: fpso}
year: 2022
operating-hours: 8500 h

gases:
  fuel-gas: {mole-percent: {methane: 77, ethane: 13, propane: 4, n-butane: 2, nitrogen: 1, carbon-dioxide: 3}}

outlets:
  hp-flare: {kind: lit-flare}
  main-vent: {kind: common-vent}

sources:
  - type: measured-vent
    measures: main-vent
    method: metered
    data: {gas: fuel-gas, volume: 491 000 Sm3, inert: 196 000 Sm3, duration: 8500 h}
  - type: purge-gas
    to: main-vent
    method: gas-flow
    data: {gas: fuel-gas, rate: 11 Sm3/h, duration: 8500 h}
  - {type: water-degassing-tank, to: hp-flare, data: {pressure: 2.8 bara}}
  - type: water-caisson
    to: vent
    method: pressure-drop
    data: {water: 2 480 000 m3, upstream-pressure: 2.8 bara}
  - type: dry-seal-primary
    to: hp-flare
    method: seal-vent-flow
    data: {gas: fuel-gas, vent-flow: 18.4 Sm3/h, duration: 8500 h}
  - type: dry-seal-crossover
    to: vent
    method: seal-crossover
    data: {primary: dry-seal-primary, labyrinth: false}
  - type: flare-extinguished
    method: unlit-periods
    data: {gas: fuel-gas, events: [{rate: 32 800 Sm3/d, duration: 60 min}]}
  - type: gas-freeing
    method: plant-volume
    data: {gas: fuel-gas, plant-volume: 2100 m3, operations: 1}
  - type: small-leaks
    method: ogi-leak-no-leak
    data: {gas: fuel-gas, detection-limit: 3 g/h, duration: 8760 h,
           components: {valve: {surveyed: 1959, leaking: 12}, flange: {surveyed: 4340, leaking: 21}}}
  - {type: turret, method: included-in, data: {source: small-leaks}}
  - type: crude-tank-inspection
    to: vent
    method: tank-volume
    data: {gas: fuel-gas, tank-volume: 140 000 m3, interval: 5 yr}
  - {type: instruments, to: vent}
  - {type: dbb-valves, to: vent}
  - {type: oil-tanks, to: vent}

absent: [teg, water-flotation-tank, water-flotation-gas, seal-oil, dry-seal-secondary-gas, reciprocating,
         flare-non-flammable, flare-inert-purged, large-leaks, meg, amine, crude-tank-upset, low-pressure-separator,
         screw-compressor, riser-bleed, drilling, gas-turbines, gas-analysers, pig-traps, corrosion-coupons,
         flexible-risers]
claimed: {methane: 251.1 t, nmvoc: 119.8 t}

# An invented facility.
format: 1
facility: {id: allegro, name: Allegro, operator: Example Offshore, type: fpso}
year: 2022
operating-hours: 8420 h

gases:
  fuel-gas: {mole-percent: {methane: 79, ethane: 11, propane: 4, n-butane: 2, nitrogen: 1, carbon-dioxide: 3}}

outlets:
  hp-flare: {kind: lit-flare}
  main-vent: {kind: common-vent}

sources:
  - type: measured-vent
    measures: main-vent
    method: metered
    data: {gas: fuel-gas, volume: 502 000 Sm3, inert: 201 000 Sm3, duration: 8420 h}
  - type: purge-gas
    to: main-vent
    method: gas-flow
    data: {gas: fuel-gas, rate: 8.36 Sm3/h, duration: 8420 h}
  - {type: water-degassing-tank, to: recycle, data: {pressure: 2.2 bara}}
  - type: water-caisson
    to: vent
    method: pressure-drop
    data: {water: 2 330 000 m3, upstream-pressure: 2.2 bara}
  - {type: seal-oil-degassing-pot, to: hp-flare}
  - type: seal-oil-holding-tank
    to: vent
    approval: APP-2022-003
    method: facility-specific
    data: {methane: 13.3 t ± 20 %, nmvoc: 13.3 t ± 20 %}
  - type: flare-extinguished
    method: unlit-periods
    data: {gas: fuel-gas, events: [{rate: 27 500 Sm3/d, duration: 86 min}]}
  - type: gas-freeing
    method: plant-volume
    data: {gas: fuel-gas, plant-volume: 1800 m3, operations: 1}
  - type: small-leaks
    method: ogi-leak-no-leak
    data: {gas: fuel-gas, detection-limit: 3 g/h, duration: 8760 h,
           components: {valve: {surveyed: 1680, leaking: 10}, flange: {surveyed: 3720, leaking: 15}}}
  - {type: turret, method: included-in, data: {source: small-leaks}}
  - type: crude-tank-inspection
    to: vent
    method: tank-volume
    data: {gas: fuel-gas, tank-volume: 120 000 m3, interval: 5 yr}
  - {type: instruments, to: vent}
  - {type: dbb-valves, to: vent}
  - {type: oil-tanks, to: vent}

absent: [teg, water-flotation-tank, water-flotation-gas, seal-oil-storage-tank, dry-seals, reciprocating,
         flare-non-flammable, flare-inert-purged, large-leaks, meg, amine, crude-tank-upset, low-pressure-separator,
         screw-compressor, riser-bleed, drilling, gas-turbines, gas-analysers, pig-traps, corrosion-coupons,
         flexible-risers]
claimed: {methane: 236.9 t, nmvoc: 113.8 t}

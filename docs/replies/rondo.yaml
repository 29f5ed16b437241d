# An invented facility.
# The corrected version that the case officer's guide receives.
format: 1
facility: {id: rondo, name: Rondo, operator: Example Offshore, type: fixed}
year: 2024
revision: 2
operating-hours: 8600 h

gases:
  fuel-gas: {mole-percent: {methane: 83, ethane: 7, propane: 4, n-butane: 2, nitrogen: 1, carbon-dioxide: 3}}

outlets:
  hp-flare: {kind: lit-flare}

sources:
  - {type: teg-degassing-tank, to: recycle}
  - type: teg-regenerator
    to: vent
    method: glycol-analysis
    data: {circulation: 6.69 m3/h, duration: 8600 h, methane-content: 291 mg/l, nmvoc-content: 731 mg/l}
  - {type: water-degassing-tank, to: recycle, data: {pressure: 2.8 bara}}
  - type: water-caisson
    to: vent
    method: pressure-drop
    data: {water: 2 160 000 m3, upstream-pressure: 2.8 bara}
  - {type: seal-oil-degassing-pot, to: hp-flare}
  - type: seal-oil-holding-tank
    to: vent
    approval: APP-2021-007
    method: facility-specific
    data: {methane: 13.2 t ± 40 %, nmvoc: 15.6 t ± 40 %}
  - type: flare-extinguished
    method: unlit-periods
    data: {gas: fuel-gas, events: [{rate: 18 500 Sm3/d, duration: 119 min}]}
  - type: gas-freeing
    method: plant-volume
    data: {gas: fuel-gas, plant-volume: 1500 m3, operations: 1}
  - type: small-leaks
    method: ogi-leak-no-leak
    data: {gas: fuel-gas, detection-limit: 3 g/h, duration: 8784 h,
           components: {valve: {surveyed: 1400, leaking: 11}, flange: {surveyed: 3100, leaking: 16}}}
  - {type: instruments, to: vent}
  - {type: dbb-valves, to: vent}
  - {type: oil-tanks, to: vent}

absent: [teg-stripping-gas, water-flotation-tank, water-flotation-gas, seal-oil-storage-tank, dry-seals,
         reciprocating, flare-non-flammable, flare-inert-purged, large-leaks, meg, amine, crude-tanks,
         low-pressure-separator, screw-compressor, purge-gas, measured-vent, riser-bleed, drilling, gas-turbines,
         gas-analysers, turret, pig-traps, corrosion-coupons, flexible-risers]
claimed: {methane: 94 t, nmvoc: 75.3 t}

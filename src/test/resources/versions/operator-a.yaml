# An invented facility.
format: 1
facility: {id: my-facility, operator: Op, type: fixed, zone: Europe/Oslo}
year: 2026
gases: {g: {mole-percent: {C1: 90, C2: 10}}}
sources:
  - {type: small-leaks, method: ogi-leak-no-leak, evidence: Own sampling, attributes: {level: 4}, data: {gas: g, detection-limit: 3 g/h, duration: 8760 h, components: {valve: {surveyed: 2000, leaking: 30, leak-factor: 55 g/h, no-leak-factor: 0.019 g/h}}}}
  - {type: purge-gas, to: vent, method: gas-flow, data: {gas: g, volume: 100000 Sm3}}
absent: [teg, produced-water, low-pressure-separator, seal-oil, dry-seals, reciprocating, screw-compressor, gas-freeing, instruments, flares, large-leaks, measured-vent, riser-bleed, drilling, gas-turbines, meg, amine, gas-analysers, turret, pig-traps, corrosion-coupons, flexible-risers, crude-tanks, oil-tanks, dbb-valves]
claimed: {methane: 73.3 t, nmvoc: 15.3 t}

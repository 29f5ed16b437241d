# An invented facility.
format: 1
facility: {id: a, operator: Op, type: fixed, zone: Europe/Oslo, attributes: {operating-since: 2010-01-01}}
year: 2026
gases: {g: {mole-percent: {C1: 90, C2: 10}}}
sources:
  - {type: small-leaks, method: ogi-leak-no-leak, evidence: Own sampling, attributes: {level: 4}, data: {gas: g, detection-limit: 3 g/h, duration: 8760 h, components: {valve: {surveyed: 2000, leaking: 30, leak-factor: 55 g/h, no-leak-factor: 0.019 g/h}}}}
absent: [teg, produced-water, low-pressure-separator, seal-oil, dry-seals, reciprocating, screw-compressor, gas-freeing, purge-gas, instruments, flares, large-leaks, measured-vent, riser-bleed, drilling, gas-turbines, meg, amine, gas-analysers, turret, pig-traps, corrosion-coupons, flexible-risers, crude-tanks, oil-tanks, dbb-valves]
fuel: none
flaring: none
venting: none
loading: {volume: 0 m3}
leak-surveys: [{id: S, type: 2, level: above-sea, date: 2025-05-20}, {id: T, type: 1, level: above-sea, date: 2026-04-14}]
leaks: none
releases: none
flare-inspections: none
site-measurements: [{id: F, date: 2026-05-19, technology: Drone, rate: 1.5 kg/h ± 30 %}]
verification: {verifier: V, statement: S, date: 2027-01-05}

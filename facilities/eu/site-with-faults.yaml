# An invented FPSO in mid-year, with faults under the EU Methane Regulation. Every figure and name is invented.
# ventcheck check facilities/eu/site-with-faults.yaml --with eu-2024-1787
format: 1
facility: {id: example-south, name: Example South, operator: Example Energy, type: fpso, zone: Europe/Oslo}
year: 2026
as-of: 2026-06-30

gases:
  fuel-gas:
    mole-percent: {methane: 78, ethane: 10, propane: 5, n-butane: 2, nitrogen: 1, carbon-dioxide: 4}

outlets:
  hp-flare: {kind: lit-flare, attributes: {flare-type: Pipe flare, efficiency: 98 %, igniter: yes, supervised: yes}}   # under 99 %

sources:
  - type: purge-gas   # no reason for venting
    to: vent
    method: gas-flow
    data: {gas: fuel-gas, rate: 5 Sm3/h ± 10 %, duration: 8424 h}
  - type: water-caisson   # a generic factor
    to: vent
    method: pressure-drop
    data: {water: 2.1e6 m3, upstream-pressure: 1.5 barg}
    attributes: {reason: designed-to-vent, necessity: The gas is too lean to burn}
  - type: small-leaks   # generic factors too
    method: ogi-leak-no-leak
    data:
      gas: fuel-gas
      detection-limit: 3 g/h
      duration: 8424 h
      components: {valve: {surveyed: 1500}, flange: {surveyed: 3400}, pump: {surveyed: 20}}
  - type: crude-tank-inspection
    to: vent
    method: tank-volume
    data: {gas: fuel-gas, tank-volume: 120 000 m3, interval: 5 yr}
    attributes: {reason: maintenance, necessity: The tanks' gas is too lean to burn}

absent: [teg, seal-oil, dry-seals, reciprocating, flares, large-leaks, meg, amine, crude-tank-upset, water-degassing-tank,
         water-flotation-tank, water-flotation-gas, low-pressure-separator, screw-compressor, gas-freeing, instruments, measured-vent,
         riser-bleed, drilling, gas-turbines, gas-analysers, turret, pig-traps, corrosion-coupons, flexible-risers, oil-tanks, dbb-valves]

shutdowns:
  - {from: 2026-09-01, until: 2026-09-14, scheduled: yes}

production: {oil: 2.4e6 m3, gas: 300 MSm3, composition: fuel-gas}
fuel:
  - {fuel: natural-gas, gas-volume: 55 MSm3}
flaring:
  - {volume: 5.2 MSm3 ± 5 %, efficiency: 98 %}   # far more than the releases and the flare account for
venting:
  - {volume: 155 000 Sm3}
# The section loading is left out, so the total is incomplete.

leak-surveys:
  - {id: S-25, type: 2, level: above-sea, date: 2025-02-10}
  - {id: S-26, type: 1, level: above-sea, date: 2026-03-03}   # more than 12 months later
leaks:
  - {tag: 20-VB-011, kind: valve, survey: S-26, found: 2026-03-02, rate: 45 g/h, repaired: 2026-03-04, resurveyed: 2026-03-05}
  - {tag: 20-FL-140, kind: flange, survey: S-26, found: 2026-03-02, rate: 80 g/h, attempted: 2026-03-12, repaired: 2026-04-21}
  - {tag: 23-VB-207, kind: valve, survey: S-26, found: 2026-03-03, rate: 210 g/h, attempted: 2026-03-05,
     delay-notified: 2026-03-10, delay-ground: cost, repair-due: 2026-12-01}
  - {tag: 27-ESV-002, kind: valve, survey: S-26, found: 2026-03-03 09:00, rate: 120 g/h, needs-shutdown: yes, minimised: 2026-03-05 12:00,
     delay-notified: 2026-03-09, delay-ground: safety, delay-approved: 2026-03-20}
  - {tag: 44-FL-090, kind: flange, found: 2026-06-08, rate: 25 g/h, repaired: 2026-06-10}
  - {tag: 21-PA-001, kind: pump, found: 2026-06-27, rate: 30 g/h}
releases:
  - {id: R-1, kind: venting, start: 2026-03-28 22:00, end: 2026-03-28 23:30, equipment: 23-KA-001, reason: emergency, gas: fuel-gas,
     volume: 5200 Sm3, notified: 2026-04-01 09:00, necessity: The flare line was iced, cause: A relief valve lifted}
  - {id: R-2, kind: flaring, start: 2026-05-04 08:00, end: 2026-05-04 14:00, equipment: 20-VA-003, reason: routine, gas: fuel-gas,
     volume: 30 000 Sm3, cause: No capacity for low-pressure gas, measures: None, corrective-action: A compressor is planned}
  - {id: R-3, kind: flaring, start: 2026-06-30 03:00, end: 2026-06-30 05:00, equipment: 23-KA-001, reason: malfunction, gas: fuel-gas,
     volume: 61 000 Sm3, necessity: The compressor was out, cause: A seal failed, measures: The wells were choked back,
     corrective-action: The seal was replaced}
flare-inspections:
  - {outlet: hp-flare, date: 2026-01-12}
  - {outlet: hp-flare, date: 2026-01-26}
  - {outlet: hp-flare, date: 2026-02-09}
  - {outlet: hp-flare, date: 2026-02-23}
  - {outlet: hp-flare, date: 2026-03-09}
  - {outlet: hp-flare, date: 2026-04-06}   # 28 days later
  - {outlet: hp-flare, date: 2026-04-20, irregularity: One pilot was out, found: 2026-04-20 09:00, remedied: 2026-04-21 08:00}
  - {outlet: hp-flare, date: 2026-05-04}
  - {outlet: hp-flare, date: 2026-05-18}
  - {outlet: hp-flare, date: 2026-06-01}
  - {outlet: hp-flare, date: 2026-06-15}
  - {outlet: hp-flare, date: 2026-06-29}
site-measurements:
  - {id: Flight 1, date: 2026-05-12, technology: Aircraft, rate: 41 kg/h ± 30 %, expected: 17 kg/h ± 25 %}

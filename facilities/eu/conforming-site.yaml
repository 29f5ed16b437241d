# An invented platform that conforms to M-1771 and to the EU Methane Regulation. Every figure and name is invented.
# ventcheck check facilities/eu/conforming-site.yaml --with eu-2024-1787
format: 1
facility:
  id: example-north
  name: Example North
  operator: Example Energy
  type: fixed
  zone: Europe/Oslo
  attributes: {operating-since: 2011-09-01, equity: 45 %}
year: 2026

gases:
  export-gas:
    mole-percent: {methane: 82, ethane: 8, propane: 4, n-butane: 2, nitrogen: 1, carbon-dioxide: 3}

outlets:
  hp-flare:
    kind: lit-flare
    attributes: {flare-type: Sonic tip, efficiency: 99.2 %, igniter: yes, supervised: yes, monitored: yes, pilot-and-purge: 2.75 MSm3}
  test-boom:
    kind: lit-flare
    attributes: {flare-type: Burner boom, efficiency: 99 %, igniter: yes, supervised: yes, irregular-use: yes}

sources:
  - id: export-seals
    type: dry-seal-primary
    to: vent
    method: seal-vent-flow
    data: {gas: export-gas, vent-flow: 9.5 Sm3/h ± 10 %, duration: 8200 h}
    attributes: {reason: designed-to-vent, necessity: Back pressure from the flare would damage the seal}
  - {id: export-seals-crossover, type: dry-seal-crossover, to: vent, method: seal-crossover, data: {labyrinth: true}}
  - {type: teg-degassing-tank, to: recycle}
  - type: teg-regenerator
    to: vent
    method: glycol-analysis
    data: {circulation: 3 m3/h, duration: 8200 h, methane-content: 310 mg/l ± 20 %, nmvoc-content: 900 mg/l ± 20 %}
    attributes: {reason: designed-to-vent, necessity: The wet off-gas cannot sustain a flame}
  - type: gas-analysers
    to: vent
    method: sidestream
    data: {continuous: true, gas: export-gas, rate: 0.4 Sm3/h ± 5 %, duration: 8200 h}
    attributes: {reason: designed-to-vent, necessity: The flow is too small to sustain a flame}
  - type: gas-freeing
    method: plant-volume
    data: {gas: export-gas, plant-volume: 900 m3, operations: 1}
    attributes: {reason: maintenance, necessity: The last gas is too lean to burn}
  - type: small-leaks
    method: ogi-leak-no-leak
    evidence: Factors from the site's own high-flow sampling in 2025
    attributes: {level: 4}
    data:
      gas: export-gas
      detection-limit: 3 g/h
      duration: 8256 h
      components:
        valve: {surveyed: 1200, leak-factor: 90 g/h ± 50 %, no-leak-factor: 0.02 g/h}
        flange: {surveyed: 2800, leak-factor: 40 g/h ± 50 %, no-leak-factor: 0.003 g/h}

absent: [produced-water, seal-oil, reciprocating, flares, meg, amine, crude-tanks, teg-stripping-gas, dry-seal-secondary-gas,
         low-pressure-separator, screw-compressor, purge-gas, instruments, large-leaks, measured-vent, riser-bleed, drilling,
         gas-turbines, turret, pig-traps, corrosion-coupons, flexible-risers, oil-tanks, dbb-valves]

shutdowns:
  - {from: 2026-08-15, until: 2026-09-04, scheduled: yes}

# What M-1771 leaves out and the Regulation counts.
production: {oil: 0.9e6 m3, gas: 1100 MSm3, composition: export-gas}
fuel:
  - {fuel: natural-gas, gas-volume: 48 MSm3, methane-factor: 4 kg/TJ ± 30 %}
flaring:
  - {volume: 3.1 MSm3 ± 5 %, efficiency: 99.2 %}
venting:
  - {volume: 96 000 Sm3}   # the gas of the vented sources and of R-4, which counts once
loading: {volume: 0 m3}   # the oil leaves by pipeline

leak-surveys:
  - {id: S-25, type: 2, level: above-sea, date: 2025-05-20}
  - {id: S-25-sea, type: 1, level: below-sea, date: 2025-06-12}
  - {id: S-26, type: 1, level: above-sea, date: 2026-04-14}
  - {id: S-26-autumn, type: 2, level: above-sea, date: 2026-11-24}
leaks:
  - {tag: 23-VB-101, kind: valve, survey: S-26, found: 2026-04-13, rate: 60 g/h, repaired: 2026-04-15, resurveyed: 2026-04-15}
  - {tag: 23-FL-220, kind: flange, survey: S-26, found: 2026-04-13, rate: 35 g/h, attempted: 2026-04-16, repaired: 2026-05-08,
     resurveyed: 2026-05-20}
  - {tag: 27-ESV-004, kind: valve, survey: S-26, found: 2026-04-14 10:30, rate: 140 g/h, needs-shutdown: yes, minimised: 2026-04-14 18:00,
     delay-notified: 2026-04-20, delay-ground: safety, delay-approved: 2026-05-04, repaired: 2026-08-27, resurveyed: 2026-09-07}
  - {tag: 24-FL-031, kind: flange, survey: S-26, found: 2026-04-14, rate: 6 g/h, resurveyed: 2026-07-01}
  - {tag: 20-VB-310, kind: valve, survey: S-26-autumn, found: 2026-11-24, concentration: 2400 ppm, attempted: 2026-11-26,
     delay-notified: 2026-12-02, delay-ground: parts, delay-approved: 2026-12-11, repair-due: 2027-02-15}
releases:
  - {id: R-1, kind: flaring, outlet: hp-flare, start: 2026-03-09 04:20, end: 2026-03-09 07:05, equipment: 27-KA-001, reason: malfunction,
     gas: export-gas, volume: 96 000 Sm3, notified: 2026-03-09 15:00, necessity: The export compressor was out,
     cause: A vibration probe failed, measures: The wells were choked back, corrective-action: The probe was replaced}
  - {id: R-2, kind: flaring, outlet: test-boom, start: 2026-06-02 09:00, end: 2026-06-02 15:00, equipment: Well A-7, reason: production-test,
     gas: export-gas, volume: 40 000 Sm3, necessity: The test separator has no route to export,
     cause: Test after a workover, measures: The test was kept short, corrective-action: None is needed}
  - {id: R-3, kind: flaring, outlet: hp-flare, start: 2026-08-15 06:00, end: 2026-08-15 20:00, equipment: Process plant, reason: maintenance,
     gas: export-gas, volume: 210 000 Sm3, necessity: The plant must be at no pressure,
     cause: Blowdown for the shutdown, measures: Pressure was first run down to export, corrective-action: None is needed}
  - {id: R-4, kind: venting, start: 2026-10-06 13:10, end: 2026-10-06 13:40, equipment: 27-VL-002, reason: pigging,
     gas: export-gas, volume: 350 Sm3, necessity: The last gas is below the flare's pressure,
     cause: A pig was launched, measures: The trap was first sent to the flare, corrective-action: None is needed}
flare-inspections:
  - {outlet: test-boom, date: 2026-06-01 14:00, irregularity: Loose igniter cable, found: 2026-06-01 14:00, remedied: 2026-06-01 16:30}
site-measurements:
  - {id: Flight 1, date: 2026-05-19, technology: Drone, rate: 12.5 kg/h ± 35 %}
  - {id: Flight 2, date: 2026-10-13, technology: Drone, rate: 9.8 kg/h ± 30 %}
verification: {verifier: Example Assurance, statement: VS-2026-031, date: 2027-01-28}

# The mark-up is 1 % of the sources' 300 t of methane and 100 t of nmVOC.
defaults:
  sources:
    - &purge {id: purge, type: purge-gas, to: {vent: 50 %, flare: 50 %}, method: facility-specific, data: {methane: 400 t, nmvoc: 120 t}}
    - &leaks {id: leaks, type: small-leaks, method: facility-specific, data: {methane: 100 t, nmvoc: 40 t}}
    - &small {type: instruments, to: vent, method: mark-up}
    - {type: gas-turbines, to: recycle}
  absent: [teg, produced-water, seal-oil, dry-seals, reciprocating, flares, large-leaks, meg, amine, crude-tanks, low-pressure-separator,
           screw-compressor, gas-freeing, measured-vent, riser-bleed, drilling, gas-analysers, turret,
           pig-traps, corrosion-coupons, flexible-risers, oil-tanks, dbb-valves]
cases:
  - name: Each source type has its fate, method and tonnes
    expect:
      tables:
        field-report:
          purge-gas: {type: Purge and blanket gas, fate: flared; vented, method: facility-specific, methane: 200 t, nmvoc: 60 t}
          instruments: {method: mark-up, methane: none}
          gas-turbines: {fate: recycled, methane: 0 t}
          drilling: {fate: absent}
          (mark-up): {methane: 3 t, nmvoc: 1 t}
          (total): {methane: 303 t, nmvoc: 101 t}
  - name: What has no figure or no answer is unknown, and so is a part of the total
    given: {sources: [*purge, {id: second, type: purge-gas, to: vent}, {type: small-leaks}, {type: gas-turbines, to: recycle}]}
    expect:
      tables:
        field-report:
          small-leaks: {methane: unknown}
          instruments: {fate: unanswered, methane: unknown}
          (total): {methane: at least 200 t}
  # North bears 25 % of the purge gas's 200 t. South bears the rest, and the leaks' 100 t.
  - name: Each field has its share of each source, and of the mark-up
    given:
      facility: {id: a, type: fixed, fields: {North: 25 %, South: 75 %}}
      sources: [*purge, {<<: *leaks, fields: South}, *small, {type: gas-turbines, to: recycle}]
    expect:
      tables:
        field-report:
          North purge-gas: {field: North, methane: 50 t}
          North small-leaks: {fate: absent, methane: none}
          North (total): {methane: 50.5 t}
          South small-leaks: {methane: 100 t}
          South (mark-up): {methane: 2.5 t, nmvoc: 0.85 t}
          South (total): {field: South, methane: 252.5 t}

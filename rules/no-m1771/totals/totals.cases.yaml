cases:
  - name: The mark-up is 1 % of each gas, once, however many sources take it
    given:
      sources:
        - {type: other, to: vent, data: {methane: 190 t, nmvoc: 40 t}}
        - {type: drilling, data: {wellbores: 40}}
        - {type: instruments, to: vent}
        - {type: pig-traps, to: vent}
    expect: {mark-up: {methane: 2 t, nmvoc: 0.5 t}, totals: {methane: 202 t, nmvoc: 50.5 t}}

  - name: There is no mark-up where the small sources are flared
    given:
      sources:
        - {type: drilling, data: {wellbores: 40}}
        - {type: instruments, to: flare}
    expect: {mark-up: {methane: 0 t, nmvoc: 0 t}, totals: {methane: 10 t, nmvoc: 10 t}}

  - name: A source with no figure makes a whole survey's totals incomplete
    given:
      sources: [{type: drilling}]
      absent: [teg, produced-water, seal-oil, dry-seals, reciprocating, flares, leaks, meg, amine, crude-tanks,
               low-pressure-separator, screw-compressor, gas-freeing, purge-gas, instruments, measured-vent, riser-bleed,
               gas-turbines, gas-analysers, turret, pig-traps, corrosion-coupons, flexible-risers, oil-tanks, dbb-valves]
    expect: {complete: false, findings: {survey.unanswered: []}}

  - name: A day with a figure of its own does not take the rest of a source's year out of the mark-up
    given:
      sources:
        - type: instruments
          to: vent
          periods: [{until: 2023-01-01, method: facility-specific, data: {methane: 2 t, nmvoc: 1 t}}]
    expect:
      mark-up: {methane: 0.02 t}

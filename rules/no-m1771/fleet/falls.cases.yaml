# The case's own file is of 2023. The other types are absent, so that the totals are complete.
defaults:
  facility: {id: case, type: rig}
  absent: [teg, meg, produced-water, seal-oil, dry-seals, reciprocating, screw-compressor, flares, leaks, drilling,
           crude-tanks, turret, low-pressure-separator, gas-freeing, purge-gas, instruments, measured-vent, oil-tanks,
           riser-bleed, gas-turbines, gas-analysers, pig-traps, corrosion-coupons, flexible-risers, dbb-valves,
           amine-degassing-tank]

cases:
  - name: A revision that cuts 200 t to 14 t puts 186 t at stake
    given:
      revision: 2
      sources: [{type: amine-regenerator, to: vent, data: {methane: 14 t, nmvoc: 1 t}}]
      others:
        - revision: 1
          sources: [{type: amine-regenerator, to: vent, data: {methane: 200 t, nmvoc: 1 t}}]
    expect:
      findings: {fleet.revised-down: [facility]}
      queue: {at-stake: 186 t}

  - name: A cut of just 25 % passes, and so does a rise
    given:
      revision: 2
      sources: [{type: amine-regenerator, to: vent, data: {methane: 150 t, nmvoc: 90 t}}]
      others:
        - revision: 1
          sources: [{type: amine-regenerator, to: vent, data: {methane: 200 t, nmvoc: 1 t}}]
    expect:
      findings: {fleet.revised-down: []}

  - name: Small cuts add up over revisions
    given:
      revision: 3
      sources: [{type: amine-regenerator, to: vent, data: {methane: 128 t, nmvoc: 1 t}}]
      others:
        - revision: 1
          sources: [{type: amine-regenerator, to: vent, data: {methane: 200 t, nmvoc: 1 t}}]
        - revision: 2
          sources: [{type: amine-regenerator, to: vent, data: {methane: 160 t, nmvoc: 1 t}}]
    expect:
      findings: {fleet.revised-down: [facility]}

  - name: A revision in between that calls the methane nmVOC hides nothing
    given:
      revision: 3
      sources: [{type: amine-regenerator, to: vent, data: {methane: 10 t, nmvoc: 200 t}}]
      others:
        - revision: 1
          sources: [{type: amine-regenerator, to: vent, data: {methane: 200 t, nmvoc: 1 t}}]
        - revision: 2
          sources: [{type: amine-regenerator, to: vent, data: {methane: 10 t, nmvoc: 200 t}}]
    expect:
      findings: {fleet.revised-down: [facility]}

  - name: One type may be cut far while the totals are not
    given:
      revision: 2
      sources: [{type: amine-regenerator, to: vent, data: {methane: 900 t, nmvoc: 1 t}},
                {type: amine-degassing-tank, to: vent, data: {methane: 10 t, nmvoc: 1 t}}]
      others:
        - revision: 1
          sources: [{type: amine-regenerator, to: vent, data: {methane: 900 t, nmvoc: 1 t}},
                    {type: amine-degassing-tank, to: vent, data: {methane: 100 t, nmvoc: 1 t}}]
    expect:
      findings: {fleet.revised-down: [amine-degassing-tank]}

  - name: A fifth a year is a large fall after two years
    given:
      sources: [{type: amine-regenerator, to: vent, data: {methane: 128 t, nmvoc: 1 t}}]
      others:
        - year: 2021
          sources: [{type: amine-regenerator, to: vent, data: {methane: 200 t, nmvoc: 1 t}}]
        - year: 2022
          sources: [{type: amine-regenerator, to: vent, data: {methane: 160 t, nmvoc: 1 t}}]
    expect:
      findings: {fleet.decline: [facility], fleet.change: []}

  - name: So are 20 t off each of two types
    given:
      sources: [{type: amine-regenerator, to: vent, data: {methane: 30 t, nmvoc: 1 t}},
                {type: amine-degassing-tank, to: vent, data: {methane: 30 t, nmvoc: 1 t}}]
      others:
        - year: 2022
          sources: [{type: amine-regenerator, to: vent, data: {methane: 50 t, nmvoc: 1 t}},
                    {type: amine-degassing-tank, to: vent, data: {methane: 50 t, nmvoc: 1 t}}]
    expect:
      findings: {fleet.decline: [facility], fleet.change: []}

  - name: So is a fall across a year that was never filed, and it is told once
    given:
      sources: [{type: amine-regenerator, to: vent, data: {methane: 14 t, nmvoc: 1 t}}]
      others:
        - year: 2020
          sources: [{type: amine-regenerator, to: vent, data: {methane: 200 t, nmvoc: 1 t}}]
        - year: 2021
          sources: [{type: amine-regenerator, to: vent, data: {methane: 200 t, nmvoc: 1 t}}]
    expect:
      findings: {fleet.decline: [facility]}

  - name: A fall that was questioned in its own year is not questioned again
    given:
      sources: [{type: amine-regenerator, to: vent, data: {methane: 14 t, nmvoc: 1 t}}]
      others:
        - year: 2021
          sources: [{type: amine-regenerator, to: vent, data: {methane: 200 t, nmvoc: 1 t}}]
        - year: 2022
          sources: [{type: amine-regenerator, to: vent, data: {methane: 15 t, nmvoc: 1 t}}]
    expect:
      findings: {fleet.decline: []}

  - name: Nor is one from five years before
    given:
      sources: [{type: amine-regenerator, to: vent, data: {methane: 14 t, nmvoc: 1 t}}]
      others:
        - year: 2018
          sources: [{type: amine-regenerator, to: vent, data: {methane: 200 t, nmvoc: 1 t}}]
    expect:
      findings: {fleet.decline: []}

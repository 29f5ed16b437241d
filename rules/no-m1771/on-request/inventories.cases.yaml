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
  - name: A facility that does not say what it produces is combined
    expect:
      tables:
        crt:
          1.B.2.a.ii: {methane: 0.1 kt, nmvoc: 0.04 kt}
          1.B.2.b.ii: {methane: IE}
          1.B.2.c.i.1: {methane: "NO"}
          1.B.2.c.i.3: {methane: 0.203 kt, nmvoc: 0.061 kt}
          1.B.2.c.ii: {methane: NE}
        nfr: [{code: 1B2ai, nmvoc: 0.04 kt}, {code: 1B2b, nmvoc: IE}, {code: 1B2c, nmvoc: 0.061 kt}]
  - name: One that produces only oil
    given: {production: {oil: 1e6 m3, gas: 0 Sm3}}
    expect: {tables: {crt: {1.B.2.a.ii: {methane: 0.1 kt}, 1.B.2.b.ii: {methane: "NO"}, 1.B.2.c.i.1: {methane: 0.203 kt}}}}
  - name: One that produces only gas
    given: {production: {oil: 0 m3, gas: 1 GSm3}}
    expect:
      tables:
        crt: {1.B.2.a.ii: {methane: "NO"}, 1.B.2.b.ii: {methane: 0.1 kt}, 1.B.2.c.i.2: {methane: 0.203 kt}}
        nfr: {1B2ai: {nmvoc: NE, not-estimated: loading}, 1B2b: {nmvoc: 0.04 kt}, 1B2c: {nmvoc: 0.061 kt, not-estimated: lit flares}}
  - name: A source with no figure is not estimated, alone or beside a number
    given: {sources: [*purge, {id: second, type: purge-gas, to: vent}, {type: small-leaks}, {type: gas-turbines, to: recycle}]}
    expect:
      tables:
        crt:
          1.B.2.a.ii: {methane: NE, not-estimated: small-leaks}
          1.B.2.c.i.3: {methane: at least 0.2 kt, not-estimated: instruments; purge-gas}
        nfr: {1B2ai: {nmvoc: NE, not-estimated: loading; small-leaks}}

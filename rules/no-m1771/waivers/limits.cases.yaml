cases:
  - name: A limit is on all gases of the source together, and includes itself
    given:
      sources:
        - {id: at, type: amine-regenerator, to: vent, data: {methane: 10 t, nmvoc: 5 t}}
        - {id: above, type: amine-regenerator, to: vent, data: {methane: 10 t, nmvoc: 5.1 t}}
    register:
      waivers:
        - &limited {facility: case, finding: method.unapproved, source: at, until: 2023, up-to: 15000 kg, reason: Small}
        - {<<: *limited, source: above}
    expect:
      findings: {method.unapproved: [above], register.waiver-outgrown: [above], register.waiver-unused: []}
      waived: {method.unapproved: [at]}

  - name: Where the finding names its own tonnes, as the gap in a claim, the limit is on those
    given:
      sources:
        - {id: near, type: amine-regenerator, to: vent, data: {methane: 100 t, nmvoc: 1 t}, claimed: {methane: 88 t}}
        - {id: far, type: amine-regenerator, to: vent, data: {methane: 100 t, nmvoc: 1 t}, claimed: {methane: 80 t}}
    register:
      waivers:
        - {<<: *limited, finding: claim.understated, source: near}
        - {<<: *limited, finding: claim.understated, source: far}
    expect:
      findings: {claim.understated: [far], register.waiver-outgrown: [far]}
      waived: {claim.understated: [near]}

  - name: Unknown tonnes are within no limit
    given:
      sources: [{id: at, type: purge-gas, to: vent}]
    register:
      waivers:
        - {<<: *limited, finding: method.missing}
        - {facility: case, finding: doubt.no-claim, until: 2023, up-to: 15 t, reason: Small}
    expect:
      findings: {method.missing: [at], doubt.no-claim: [facility], register.waiver-outgrown: [at, facility]}

  - name: A revision may grow up to the limit
    given:
      revision: 2
      sources: [{id: at, type: amine-regenerator, to: vent, data: {methane: 14 t, nmvoc: 1 t}}]
      others: [{revision: 1, sources: [{id: at, type: amine-regenerator, to: vent, data: {methane: 1 t, nmvoc: 1 t}}]}]
    register: {waivers: [*limited]}
    expect:
      findings: {register.waiver-outgrown: []}
      waived: {method.unapproved: [at]}

  - name: A limit keeps a waiver for one cut from covering a deeper one
    given:
      revision: 3
      sources: [{type: amine-regenerator, to: vent, data: {methane: 14 t, nmvoc: 1 t}}]
      others: [{revision: 1, sources: [{type: amine-regenerator, to: vent, data: {methane: 200 t, nmvoc: 1 t}}]}]
    register:
      waivers: [{facility: case, finding: fleet.revised-down, until: 2023, up-to: 60 t, reason: A meter was wrong}]
    expect:
      findings: {fleet.revised-down: [facility], register.waiver-outgrown: [facility]}

  - name: The tonnes that a waiver was given for may grow by the greater of 10 % and 1 t
    given:
      sources:
        - {id: large, type: amine-regenerator, to: vent, data: {methane: 21 t, nmvoc: 1 t}}
        - {id: larger, type: amine-regenerator, to: vent, data: {methane: 21.1 t, nmvoc: 1 t}}
        - {id: small, type: amine-regenerator, to: vent, data: {methane: 5 t, nmvoc: 1 t}}
        - {id: less-small, type: amine-regenerator, to: vent, data: {methane: 5.1 t, nmvoc: 1 t}}
    register:
      waivers:
        - &seen {facility: case, finding: method.unapproved, source: large, until: 2023, given-for: 20 t, reason: Seen}
        - {<<: *seen, source: larger}
        - {<<: *seen, source: small, given-for: 5 t}
        - {<<: *seen, source: less-small, given-for: 5 t}
    expect:
      findings: {method.unapproved: [larger, less-small], register.waiver-outgrown: [larger, less-small]}
      waived: {method.unapproved: [large, small]}

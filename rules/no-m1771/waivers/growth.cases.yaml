cases:
  - name: A revision may not raise what is waived by over both 10 % and 1 t
    given:
      revision: 2
      sources: [{type: amine-regenerator, to: vent, data: {methane: 111 t, nmvoc: 0 t}}]
      others: [{revision: 1, sources: [{type: amine-regenerator, to: vent, data: {methane: 100 t, nmvoc: 0 t}}]}]
    register: &unapproved
      waivers: [{facility: case, finding: method.unapproved, source: amine-regenerator, until: 2023, reason: Applied for}]
    expect:
      findings: {register.waiver-outgrown: [facility]}
      waived: {method.unapproved: [amine-regenerator]}

  - name: Just 10 % passes
    given:
      revision: 2
      sources: [{type: amine-regenerator, to: vent, data: {methane: 110 t, nmvoc: 0 t}}]
      others: [{revision: 1, sources: [{type: amine-regenerator, to: vent, data: {methane: 100 t, nmvoc: 0 t}}]}]
    register: *unapproved
    expect:
      findings: {register.waiver-outgrown: []}
      waived: {method.unapproved: [amine-regenerator]}

  - name: So does just 1 t
    given:
      revision: 2
      sources: [{type: amine-regenerator, to: vent, data: {methane: 3 t, nmvoc: 0 t}}]
      others: [{revision: 1, sources: [{type: amine-regenerator, to: vent, data: {methane: 2 t, nmvoc: 0 t}}]}]
    register: *unapproved
    expect:
      findings: {register.waiver-outgrown: []}
      waived: {method.unapproved: [amine-regenerator]}

  - name: From one year to the next it may grow by 25 %
    given:
      sources: [{type: amine-regenerator, to: vent, data: {methane: 250 t, nmvoc: 0 t}}]
      others: [{year: 2022, sources: [{type: amine-regenerator, to: vent, data: {methane: 200 t, nmvoc: 0 t}}]}]
    register: *unapproved
    expect:
      findings: {register.waiver-outgrown: []}
      waived: {method.unapproved: [amine-regenerator]}

  - name: But not by more
    given:
      sources: [{type: amine-regenerator, to: vent, data: {methane: 251 t, nmvoc: 0 t}}]
      others: [{year: 2022, sources: [{type: amine-regenerator, to: vent, data: {methane: 200 t, nmvoc: 0 t}}]}]
    register: *unapproved
    expect:
      findings: {register.waiver-outgrown: [facility]}
      waived: {method.unapproved: [amine-regenerator]}

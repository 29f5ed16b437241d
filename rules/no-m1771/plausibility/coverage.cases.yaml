defaults:
  operating-hours: 8000 h
  gases: {gas: {mole-percent: {methane: 100}}}

cases:
  - name: A meter must cover 95 % of the hours, which is 7,600 h, and two meters do not make up for each other
    given:
      sources:
        - {id: enough, type: measured-vent, data: {gas: gas, rate: 40 Sm3/h, duration: 7600 h}}
        - {id: short, type: measured-vent, data: {gas: gas, rate: 40 Sm3/h, duration: 7590 h}}
        - {id: half, type: measured-vent, data: {gas: gas, rate: 40 Sm3/h, duration: 4000 h}}
    expect:
      findings: {doubt.short-coverage: [short, half]}

  - name: A metered volume needs its duration, and a month's volume is then short
    given:
      sources:
        - {id: vent, type: measured-vent, data: {gas: gas, volume: 100000 Sm3}}
        - {id: flare, type: flare-inert-purged, data: {gas: gas, volume: 90000 Sm3, inert: 10000 Sm3}}
        - {id: month, type: measured-vent, data: {gas: gas, volume: 100000 Sm3, duration: 744 h}}
        - {id: year, type: measured-vent, data: {gas: gas, volume: 100000 Sm3, duration: 8000 h}}
    expect:
      findings: {doubt.coverage-unstated: [vent, flare], doubt.short-coverage: [month]}

  - name: Two parts that were each surveyed for half the year are short, and two campaigns on one part are not
    given:
      facility: {id: a, type: fixed, parts: {process: {}, riser: {}, wells: {}}}
      sources:
        - {id: process, type: small-leaks, part: process, data: &half {gas: gas, detection-limit: 3 g/h, duration: 4000 h, components: {valve: {surveyed: 2000, leaking: 5}}}}
        - {id: riser, type: small-leaks, part: riser, data: *half}
        - {id: spring, type: small-leaks, part: wells, data: *half}
        - {id: autumn, type: small-leaks, part: wells, data: *half}
    expect:
      findings: {doubt.short-coverage: [process, riser]}

  - name: Two campaigns cover the year together, though their counts differ
    given:
      sources:
        - {id: spring, type: small-leaks, data: {<<: &ogi {gas: gas, detection-limit: 3 g/h}, duration: 4000 h, components: {valve: {surveyed: 2000, leaking: 5}}}}
        - {id: autumn, type: small-leaks, data: {<<: *ogi, duration: 4000 h, components: {valve: {surveyed: 1500, leaking: 5}}}}
    expect:
      findings: {doubt.short-coverage: [], doubt.few-components: []}

  - name: Two campaigns of a quarter each do not
    given:
      sources:
        - {id: spring, type: small-leaks, data: {<<: *ogi, duration: 2000 h, components: {valve: {surveyed: 2000, leaking: 5}}}}
        - {id: autumn, type: small-leaks, data: {<<: *ogi, duration: 2000 h, components: {valve: {surveyed: 2000, leaking: 5}}}}
    expect:
      findings: {doubt.short-coverage: [spring, autumn]}

  - name: A survey of the whole year does not make up for a short one of another area
    given:
      sources:
        - {id: process, type: small-leaks, data: {<<: *ogi, duration: 8000 h, components: {valve: {surveyed: 2000, leaking: 5}}}}
        - {id: wells, type: small-leaks, data: {<<: *ogi, duration: 700 h, components: {valve: {surveyed: 2000, leaking: 5}}}}
    expect:
      findings: {doubt.short-coverage: [wells]}

  - name: Nor does a token one, since 700 h + 7,400 h × 10 / 1,000 is 774 h
    given:
      sources:
        - {id: process, type: small-leaks, data: {<<: *ogi, duration: 700 h, components: {valve: {surveyed: 2000, leaking: 5}}}}
        - {id: token, type: small-leaks, data: {<<: *ogi, duration: 7400 h, components: {valve: {surveyed: 10, leaking: 5}}}}
    expect:
      findings: {doubt.short-coverage: [process, token]}

  - name: Nor does one of another type
    given:
      sources:
        - {id: process, type: small-leaks, data: {<<: *ogi, duration: 4000 h, components: {valve: {surveyed: 2000, leaking: 5}}}}
        - {id: swivel, type: turret, data: {<<: *ogi, duration: 4000 h, components: {valve: {surveyed: 2000, leaking: 5}}}}
    expect:
      findings: {doubt.short-coverage: [process, swivel]}

  - name: Two campaigns of 400 components are 400, not 800, where 575 are due
    given:
      sources:
        - {id: spring, type: small-leaks, data: {<<: *ogi, duration: 4000 h, components: {valve: {surveyed: 400, leaking: 5}}}}
        - {id: autumn, type: small-leaks, data: {<<: *ogi, duration: 4000 h, components: {valve: {surveyed: 400, leaking: 5}}}}
    expect:
      findings: {doubt.short-coverage: [], doubt.few-components: [spring, autumn]}

defaults:
  gases: {gas: {mole-percent: {methane: 100}}}   # 16.043 ÷ 23.6448 = 0.6785 kg/Sm3

cases:
  - name: An outage takes its share of an amount, and raises no doubt
    given:
      outlets: {vru: {kind: recovery, outages: [{from: 2023-03-01, until: 2023-05-12, to: vent}]}}   # 73 of 365 days
      sources: [{type: amine-regenerator, to: vru, data: {methane: 50 t, nmvoc: 10 t}}]
    expect:
      sources: {amine-regenerator: {methane: 10 t, nmvoc: 2 t, fate: "20 % vented, 80 % recycled"}}
      findings: {doubt.high-months: [], doubt.out-of-service: []}

  - name: Gas that is moved to the months in which it is flared is doubted
    given:
      sources:
        - id: little
          type: purge-gas
          to: vent
          data: {gas: gas}
          periods: [{until: 2023-06-30, data: {volume: 5000 Sm3}}, {from: 2023-07-01, to: flare, data: {volume: 95000 Sm3}}]
        - id: none
          type: purge-gas
          to: vent
          data: {gas: gas}
          periods: [{until: 2023-06-30, data: {volume: 0 Sm3}}, {from: 2023-07-01, to: flare, data: {volume: 95000 Sm3}}]
    expect:
      findings: {doubt.high-months: [little, none]}

  - name: A source that is out of service just through the outage is doubted, and a short overhaul is not
    given:
      outlets: {vru: {kind: recovery, outages: [{from: 2023-03-01, until: 2023-05-12, to: vent}]}}
      sources:
        - id: convenient
          type: amine-regenerator
          to: vru
          data: {methane: 50 t, nmvoc: 10 t}
          periods: [{from: 2023-03-01, until: 2023-05-12, in-service: false}]
        - id: overhauled
          type: amine-regenerator
          to: vent
          data: {methane: 50 t, nmvoc: 10 t}
          periods: [{from: 2023-03-01, until: 2023-05-12, in-service: false}]
    expect:
      sources: {convenient: {status: no-emission}, overhauled: {methane: 50 t}}
      findings: {doubt.out-of-service: [convenient]}

  - name: A meter out of service leaves its sources uncounted, unless another takes over
    given:
      outlets: {a: {kind: common-vent}, b: {kind: common-vent}}
      sources:
        - {id: alone, type: measured-vent, measures: a, data: {gas: gas, volume: 90000 Sm3}, periods: [{from: 2023-07-01, in-service: false}]}
        - {id: old, type: measured-vent, measures: b, data: {gas: gas, volume: 90000 Sm3}, periods: [{from: 2023-07-01, in-service: false}]}
        - {id: new, type: measured-vent, measures: b, data: {gas: gas, volume: 90000 Sm3}, periods: [{until: 2023-06-30, in-service: false}]}
        - {id: to-a, type: purge-gas, to: a}
        - {id: to-b, type: purge-gas, to: b, data: {gas: gas, volume: 150000 Sm3}}
    expect:
      totals: {methane: 183.2 t}   # 3 × 90 000 Sm3 × 0.6785 kg/Sm3
      findings: {doubt.unmetered: [alone], doubt.meter-too-low: []}

  - name: The operating hours must fit between the shutdowns
    given:
      operating-hours: 8700 h
      shutdowns: [{from: 2023-06-01, until: 2023-07-31}]
    expect:
      findings: {doubt.hours-in-shutdown: [facility]}

  - name: The time in service is the default for the operating hours
    given:
      shutdowns: [{from: 2023-01-01, until: 2023-07-31}]
    expect:
      findings: {doubt.hours-in-shutdown: [], doubt.short-operation: [facility]}

  - name: A survey that counts fewer leaks than the register, or leaves a kind out, is doubted
    given:
      leaks:
        - {tag: V-1, kind: valve, found: 2023-02-01, source: fewer}
        - {tag: P-1, kind: pump, found: 2023-02-01, source: no-pumps}
        - {tag: F-1, kind: connector, found: 2023-02-01, source: counted}
      sources:
        - {id: fewer, type: small-leaks, data: {gas: gas, detection-limit: 3 g/h, duration: 8760 h, components: {valve: {surveyed: 900, leaking: 0}}}}
        - {id: no-pumps, type: small-leaks, data: {gas: gas, detection-limit: 3 g/h, duration: 8760 h, components: {valve: {surveyed: 900}}}}
        - {id: counted, type: small-leaks, data: {gas: gas, detection-limit: 3 g/h, duration: 8760 h, components: {flange: {surveyed: 900}}}}
    expect:
      findings: {doubt.leaks-uncounted: [fewer, no-pumps], method.data-missing: []}

  - name: An analysis from years before is doubted, unless a nearer one holds
    given:
      gases:
        old: {analyses: [{sampled: 2019-05-01, mole-percent: {methane: 100}}]}
        renewed: {analyses: [{sampled: 2019-05-01, mole-percent: {methane: 100}}, {sampled: 2022-11-01, mole-percent: {methane: 100}}]}
      sources:
        - {id: a, type: purge-gas, to: vent, data: {gas: old, volume: 90000 Sm3}}
        - {id: b, type: purge-gas, to: vent, data: {gas: renewed, volume: 90000 Sm3}}
    expect:
      findings: {doubt.old-analysis: [a]}

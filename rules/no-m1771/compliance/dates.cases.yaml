defaults:
  gases: {gas: {mole-percent: {methane: 100}}}   # 16.043 ÷ 23.6448 = 0.6785 kg/Sm3

cases:
  - name: A year's hours cannot be moved into the half in which the gas is flared
    given:
      sources:
        - type: dry-seal-primary
          to: vent
          data: {gas: gas, vent-flow: 9 Sm3/h}
          periods:
            - {until: 2023-06-30, data: {duration: 100 h}}
            - {from: 2023-07-01, to: flare, data: {duration: 8000 h}}
    expect:
      findings: {data.hours-exceed-period: [dry-seal-primary]}

  - name: Unlit periods that overlap both count, with a warning
    given:
      sources:
        - id: overlapping
          type: flare-extinguished
          data:
            gas: gas
            events:
              - {start: 2023-03-01 10:00, end: 2023-03-01 12:00, rate: 500 Sm3/h}
              - {start: 2023-03-01 11:00, duration: 2 h, rate: 500 Sm3/h}
        - id: following
          type: flare-extinguished
          data:
            gas: gas
            events:
              - {start: 2023-03-01 10:00, end: 2023-03-01 12:00, rate: 500 Sm3/h}
              - {start: 2023-03-01 12:00, end: 2023-03-01 13:00, rate: 500 Sm3/h}
    expect:
      sources: {overlapping: {methane: 1.357 t}}   # 4 h × 500 Sm3/h × 0.6785 kg/Sm3
      findings: {data.events-overlap: [overlapping]}

  - name: A large leak may give a rate, and only its part of the year counts
    given:
      sources:
        - type: large-leaks
          data:
            gas: gas
            events:
              - {start: 2022-12-31 12:00, end: 2023-01-01 04:00, rate: 100 kg/h}   # 4 h in the year
              - {start: 2023-12-31 18:00, end: 2024-01-01 18:00, mass: 800 kg}     # a quarter
              - {start: 2022-05-01, mass: 9000 kg}
              - {mass: 50 kg}
    expect:
      sources: {large-leaks: {methane: 0.65 t}}

  - name: A stated molar mass is held against the composition
    given:
      gases:
        near: {molar-mass: 16.2 kg/kmol, mole-percent: {methane: 100}}
        far: {analyses: [{sampled: 2023-02-01, molar-mass: 16.3 kg/kmol, mole-percent: {methane: 100}}]}
    expect:
      findings: {data.molar-mass-differs: [far]}

defaults:
  production: {oil: 1e6 m3, oil-density: 800 kg/m3, gas: 1000 MSm3}
cases:
  - name: A generic platform stands in for a count
    given:
      emep: {platform: d}
      plant: {leak-control: state-of-the-art}
    expect:
      fugitives: {voc: 11.1678 t}   # 3483 × 0.099 + 1572 × 3.5 + (43 + 270) × 17 kg
  - name: State-of-the-art control on heavy oil
    given:
      production: {oil: 1e6 m3, gas: 0 Sm3}
      plant: {leak-control: state-of-the-art}
      components: [{kind: valve, count: 1000, service: heavy-oil}]
    expect:
      fugitives: {voc: 33 kg}
  - name: Components in light oil take its row, whatever the crude
    given:
      production: {oil: 1e6 m3, gas: 0 Sm3, crude: heavy-primary}
      plant: {leak-control: state-of-the-art}
      components: [{kind: valve, count: 1000, service: light-oil}]
    expect:
      fugitives: {voc: 3.3 t}   # 1000 × 3.3 kg
  - name: Where no oil service is stated, the type of crude picks the row
    given:
      production: {oil: 1e6 m3, gas: 0 Sm3, crude: heavy-primary}
      plant: {leak-control: state-of-the-art}
      components: [{kind: valve, count: 1000}]
    expect:
      fugitives: {voc: 33 kg}   # 1000 × 0.033 kg
  - name: A facility that produces only oil takes Table 8.26, whatever the service
    given:
      production: {oil: 1e6 m3, gas: 0 Sm3}
      components: [{kind: valve, count: 1000, service: gas}]
    expect:
      fugitives: {voc: 36 t}   # 1000 × 36 kg
  - name: One that produces only gas takes Table 8.22 under the best control
    given:
      production: {oil: 0 m3, gas: 1000 MSm3}
      plant: {leak-control: state-of-the-art}
      components: [{kind: valve, count: 1000, service: ngl}]
    expect:
      fugitives: {voc: 18 t}   # 1000 × 18 kg
  - name: A generic oil platform takes the factors for oil
    given:
      emep: {platform: c}
    expect:
      fugitives: {voc: 61.5137 t}   # 2792 × 7.1 + 1036 × 36 + 27 × 1.5 + 311 × 14 kg
  - name: Factors that go by the kind of facility need its production
    given:
      production: {oil: 0 m3}
      venting: [{molar-mass: 18 kg/kmol, volume: 100000 Sm3}]
      plant: {leak-control: state-of-the-art}
      components: [{kind: valve, count: 1000}]
      loading: {volume: 0 m3}
    expect:
      venting: {methane: none}
      fugitives: {voc: none}
      lacks: [production.gas]

cases:
  - name: Venting is the sum of what the file has, and never whole
    given:
      plant: {vessels: 20, compressors: 3, minor-caissons: 1}
      wells: {mud: synthetic, duration: 10 d}
      dehydration: {volume: 100 MSm3, overcirculation: 1}
      components: [{kind: pump, count: 10, service: light-oil}]
    expect:
      venting: {methane: at least 13.5856 t}   # 0.516 + 0.426 + 0.91 × 0.8385 + 17 510 Sm3 × 0.6785 kg
      fugitives: {voc: 1.14237 t}   # 6.9 lb/d × 365 d
      lacks: [production.composition]
  - name: A degassing tank whose gas is recycled is left out
    given:
      dehydration: {volume: 1000 MSm3}
      sources: [{type: teg-degassing-tank, to: recycle}, {type: teg-regenerator, to: vent}]
    expect:
      venting: {methane: at least 5.0867 t}   # the regenerator alone
  - name: A regenerator whose gas is flared is left out
    given:
      dehydration: {volume: 1000 MSm3}
      sources: [{type: teg-regenerator, to: flare}]
    expect:
      venting: {methane: at least 244.405 t}   # the tank alone
  - name: A tank that vents a share of its gas counts for that share
    given:
      dehydration: {volume: 1000 MSm3}
      sources: [{type: teg-degassing-tank, to: {flare: 96 %, vent: 4 %}}, {type: teg-regenerator, to: recycle}]
    expect:
      venting: {methane: at least 9.7762 t}   # 4 % of 244.405
  - name: A regenerator that vents needs the gas dried, and no wells need no mud
    given:
      sources: [{type: teg-regenerator, to: vent}]
      wells: {drilled: 0}
      plant: {vessels: 0, compressors: 0}
    expect:
      lacks: [dehydration.volume, components]
  - name: Compressors of both services are blown down, and vessels that are not stated are unknown
    given:
      plant: {compressors: 3, oil-compressors: 2}
    expect:
      venting: {methane: at least 0.81 t}   # 5 × 0.162
      lacks: [plant.vessels, components]
  - name: Compressors that are not stated are unknown
    given:
      plant: {vessels: 20}
    expect:
      lacks: [plant.compressors, components]

cases:
  - name: Seal oil above ± 25 % in either gas is warned of; at the goal, with none stated, or another type is not
    given:
      sources:
        - {id: above, type: seal-oil-holding-tank, to: vent, data: {methane: 10 t ± 5 %, nmvoc: 10 t ± 26 %}}
        - {id: at, type: seal-oil-storage-tank, to: vent, data: {methane: 7 t ± 25 %, nmvoc: 3 t ± 25 %}}
        - {id: unstated, type: seal-oil-degassing-pot, to: vent, data: {methane: 10 t, nmvoc: 10 t}}
        - {id: amine, type: amine-regenerator, to: vent, data: {methane: 10 t ± 70 %, nmvoc: 10 t}}
    expect:
      findings: {method.too-uncertain: [above]}

  - name: A flare meter above ± 5 % is warned of; one at the limit is not, whatever is deducted, nor is a vent meter
    given:
      gases: {gas: {mole-percent: {methane: 100}}}
      sources:
        - {id: volume, type: flare-inert-purged, data: {gas: gas, volume: 400000 Sm3 ± 6 %}}
        - {id: rate, type: flare-inert-purged, data: {gas: gas, rate: 50 Sm3/h ± 60 %, duration: 8760 h}}
        - {id: at, type: flare-inert-purged, data: {gas: gas, volume: 400000 Sm3 ± 5 %, inert: 200000 Sm3}}
        - {id: vent, type: measured-vent, data: {gas: gas, volume: 400000 Sm3 ± 60 %}}
    expect:
      findings: {method.too-uncertain: [volume, rate]}

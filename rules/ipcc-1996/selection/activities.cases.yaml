defaults:
  gases: {g: {mole-percent: {methane: 75, ethane: 25}}}
  production: {oil: 1e6 m3, gas: 30 MSm3, composition: g, crude: heavy-thermal}
  fuel: [{fuel: natural-gas, gas-volume: 12 MSm3}, {fuel: natural-gas, gas-volume: 8 MSm3}, {fuel: diesel, mass: 100 t}]
  flaring: [{volume: 15 MSm3}]
cases:
  - name: The gas sold is accounted for, and each part of K goes to its category
    given:
      gas-balance: {gas-oil-ratio: 100 Sm3/m3, injected: 30 MSm3, flared-leak-rate: 2 %, fuel-leak-rate: 1 %, injected-leak-rate: 0 %, other-leak-rate: 1 %}
      wells: {drilled: 2, methane-factor: 0.5 t}
    expect:   # one MSm3 of the gas holds 508.875 t of methane
      venting: {methane: 2545.38 t}   # 100 − 20 − 30 − 15 − 30 = 5 MSm3, and 1 t from the wells
      flaring: {methane: 152.663 t}   # 0.3 MSm3
      fugitives: {methane: 254.438 t}   # 0.2 + 0.3 MSm3
      loading: {methane: 3753.99 t}   # 8.3 × 0.6666 × 678.5
      lacks: []
  - name: A leak rate that is not stated is not zero
    given:
      gas-balance: {gas-oil-ratio: 100 Sm3/m3, injected: 0 Sm3, fuel-leak-rate: 1 %}
    expect:
      flaring: {methane: none}
      fugitives: {methane: at least 101.775 t}   # 0.2 MSm3
      lacks: [gas-balance.flared-leak-rate, gas-balance.other-leak-rate]
  - name: Gas that the file says nothing of is not taken as vented
    given:
      gas-balance: {gas-oil-ratio: 100 Sm3/m3}
      fuel: [{fuel: natural-gas, energy: 700 TJ}]
    expect:
      venting: {methane: none}
      lacks: [gas-balance.injected, "fuel[1].gas-volume"]
  - name: More gas accounted for than was produced
    given:
      gas-balance: {gas-oil-ratio: 100 Sm3/m3, injected: 36 MSm3}
    expect:
      venting: {methane: at least 0 t}
      findings: [estimate.over-accounted]
  - name: No flaring and no wells are zero, and need no factors
    given:
      flaring: [{volume: 0 Sm3}]
      wells: {drilled: 0}
      gas-balance: {gas-oil-ratio: 100 Sm3/m3, injected: 49 MSm3, fuel-leak-rate: 0 %, injected-leak-rate: 0 %, other-leak-rate: 0 %}
    expect:
      flaring: {methane: 0 t}
      venting: {methane: 508.875 t}   # 100 − 20 − 49 − 30 = 1 MSm3
      lacks: []
  - name: A gas in lumps does not tell the share of methane by volume
    given:
      gases: {lumps: {mass-percent: {methane: 60, nmvoc: 40}, density: 1 kg/Sm3}}
      production: {oil: 1e6 m3, gas: 30 MSm3, composition: lumps, crude: light}
      gas-balance: {gas-oil-ratio: 100 Sm3/m3, injected: 30 MSm3}
    expect:
      venting: {methane: none}
      lacks: ["a gas that is given by its components, not as sums such as nmvoc", production.composition]
  - name: With no produced gas the balance has no figure
    given:
      production: {oil: 1e6 m3, gas: 30 MSm3, crude: light}
      gas-balance: {gas-oil-ratio: 100 Sm3/m3, injected: 30 MSm3}
    expect:
      venting: {methane: none}
      lacks: [production.composition]

cases:
  # 1 MSm3 × 0.6785 kg/Sm3 × 2 % = 13.57 t.
  - name: Trips add up by unit in the order of time, and a flare lets 2 % through
    given:
      year: 2026
      gases: {pure: {mole-percent: {methane: 100}}}
      flaring: [{gas: pure, volume: 1 MSm3 ± 10 %}]
      trips:
        - {id: later, unit: K-1, start: 2026-03-01, mass: 30 kg}
        - {id: earlier, unit: k-1, start: 2026-02-01, mass: 5 kg}
        - {id: other, unit: K-2, start: 2026-01-01, mass: 100 kg}
    expect:
      tables:
        trips: [{first: earlier, so-far: 35 kg, due: 2026-03-31}, {so-far: 5 kg}, {first: other, so-far: 100 kg}]
        slip: [{methane: 13.57 t, margin: 1.357 t}]

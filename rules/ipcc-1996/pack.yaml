format: 2
id: ipcc-1996
version: "2.0"
title: "IPCC 1996, Tier 2: the mass balance for oil"
extends: activity
parent-version: "2.0"

methods:
  oil-production:
    title: Balance of the gas that comes up with the oil
    cite: IPCC 1996, Tier 2, oil production
    traits: {category: venting fugitives flaring, yields: methane}
    inputs:
      oil: {unit: m3, above: 0 m3, title: Oil produced}
      gas-oil-ratio: {unit: Sm3/m3, above: 0 Sm3/m3, title: Gas-oil ratio}
      methane-fraction: {kind: number, at-most: 100 %, title: Methane in the gas by volume}
      fuel: {unit: Sm3, optional: true, title: "Gas used as fuel; none unless stated"}
      injected: {unit: Sm3, optional: true, title: "Gas injected; none unless stated"}
      flared: {unit: Sm3, optional: true, title: "Gas flared; none unless stated"}
      other: {unit: Sm3, optional: true, title: "Gas sold, or otherwise not emitted; none unless stated"}
      fuel-leak-rate: &share {kind: number, at-most: 100 %, optional: true, title: "Share of the fuel gas that leaks; none unless stated"}
      injected-leak-rate: {<<: *share, title: "Share of the injected gas that leaks; none unless stated"}
      flared-leak-rate: {<<: *share, title: "Share of the flared gas that is not burnt; none unless stated"}
      other-leak-rate: {<<: *share, title: "Share of the other gas that leaks; none unless stated"}
  oil-transport:
    title: Gas in solution that the oil loses on its way to the refinery
    cite: IPCC 1996, Tier 2, Table I-59
    traits: {category: loading, yields: methane}
    inputs:
      oil: {unit: m3, title: Oil transported}
      crude: {kind: choice, choices: [light, medium, heavy-primary, heavy-thermal], title: Type of crude}
      solution-gas: {unit: Sm3/m3, optional: true, title: "Gas in solution, in place of the table's"}
      methane-fraction: {<<: *share, title: "Methane in that gas by volume, in place of the table's"}
      collected: {unit: Sm3, optional: true, title: "Methane recovered; none unless stated"}
  drilling:
    title: Drilling and testing of wells
    cite: IPCC 1996, Tier 2, exploration and drilling
    traits: {category: venting, yields: methane}
    inputs:
      wells: {kind: count, title: Wells drilled and tested}
      methane-factor: {unit: t, title: "Methane for each well, which the text does not give"}

findings:
  estimate.over-accounted:
    severity: warning
    about: The gas burnt, injected, flared and sold is more than came up with the oil.
    message: "{accounted} of gas is accounted for, but only {produced} was produced, so the balance shows no venting."
    remedy: Check the gas-oil ratio and the meters. Gas from gas wells or from another field does not belong in this balance.
    cite: IPCC 1996, Tier 2, oil production
    basis: policy

departures:
  production-equation:
    cite: IPCC 1996, Tier 2, oil production
    departure: >-
      The excerpt that we used starts after the main equation. We take oil × gas-oil ratio × methane fraction × K × density,
      on the pattern of its equation for transport.
  ranges:
    cite: IPCC 1996, Table I-59
    departure: Where the gas in solution is printed as a range, we use the top unless the file states a value.

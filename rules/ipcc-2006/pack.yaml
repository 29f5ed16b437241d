format: 2
id: ipcc-2006
version: "2.0"
title: "IPCC 2006, Tier 1, with the averaged factors of Pinem et al."
extends: activity
parent-version: "2.0"

methods:
  combustion:
    title: Fuel burnt
    cite: Pinem et al. §2.2; IPCC 2006, volume 2, Table 2.2
    traits: {category: combustion, yields: co2 methane n2o}
    inputs:
      fuel: {kind: choice, choices: [natural-gas, lpg, diesel, fuel-oil, gasoline, jet-kerosene], title: Fuel}
      energy: {unit: TJ, or: [mass], title: Net energy of the fuel}
      mass: {unit: t, optional: true, title: "Mass, in place of the energy"}
  oil-production:
    title: "Venting, flaring and fugitives from oil production"
    cite: Pinem et al., Table 2
    traits: {category: venting flaring fugitives, yields: co2 methane n2o}
    inputs:
      volume: {unit: m3, title: Oil produced}
  gas-production:
    title: Flaring and fugitives from gas production
    cite: Pinem et al., Table 2
    traits: {category: fugitives flaring, yields: co2 methane n2o}
    inputs:
      volume: {unit: Sm3, title: Gas produced}

departures:
  venting-co2:
    cite: Pinem et al., Table 3
    departure: The IPCC column has 19.7 t of CO2 for venting. That is the oil's flaring, so we count it there and only once.

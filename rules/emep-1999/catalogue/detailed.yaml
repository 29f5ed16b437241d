methods:
  vented-gas:
    title: A known volume of gas vented
    cite: EMEP 1999 §8.2.1, equations 4 to 7
    traits: {category: venting, yields: methane nmvoc, takes: vented}
    inputs:
      volume: {unit: Sm3, title: Volume vented}
      gas: {kind: gas, or: [molar-mass, facility], title: Analysis of the gas}
      molar-mass: {unit: kg/kmol, optional: true, title: "Molar mass, in place of the analysis"}
      facility: {kind: choice, choices: [combined, gas-only, oil-only], optional: true, title: What the facility produces}
  component-leaks:
    title: Component leaks by the UK's factors
    cite: EMEP 1999, Tables 8.14 and 8.21 to 8.26
    traits:
      category: fugitives
      yields: voc methane nmvoc
      split: gas
      takes: counted
      any-of: platform connectors flanges valves open-ends relief-valves rotating-shafts pumps compressor-seals others
    inputs:
      row:
        kind: choice
        title: "Kind of facility; best means state-of-the-art leak control"
        choices: [terminal, best-combined, best-gas, conventional-gas, best-light-oil, best-heavy-oil, conventional-oil]
      platform: {kind: choice, choices: [a, b, c, d, e, terminal], optional: true, title: Generic platform whose counts are used}
      connectors: {kind: count, optional: true, title: Connections}
      flanges: {kind: count, optional: true, title: "Flanges, which count as connections"}
      valves: {kind: count, optional: true, title: Valves}
      open-ends: {kind: count, optional: true, title: Open-ended lines}
      relief-valves: {kind: count, optional: true, title: Pressure relief devices}
      rotating-shafts: {kind: count, optional: true, title: Rotating shafts}
      pumps: {kind: count, optional: true, title: "Pumps, which count as rotating shafts"}
      compressor-seals: {kind: count, optional: true, title: "Compressor seals, which count as rotating shafts"}
      others: {kind: count, optional: true, title: Other components}
      duration: &duration {unit: h, optional: true, title: "Time in service; the year unless stated"}
      gas: &gas {kind: gas, optional: true, title: "Gas, to split the hydrocarbons by"}
  alberta-leaks:
    title: Component leaks by Alberta's factors
    cite: EMEP 1999, Table 8.30
    traits: {category: fugitives, yields: voc methane nmvoc, split: gas}
    inputs:
      facility: {kind: choice, choices: [oil, gas], title: Kind of facility}
      component:
        kind: choice
        title: Component and service
        choices: [valves, valves-gas, valves-sweet-gas, valves-sour-gas, valves-light-liquid, connectors, connectors-gas,
                  connectors-sweet-gas, connectors-sour-gas, connectors-light-liquid, compressor-seals, pump-seals, relief-valves, open-ends]
      count: {kind: count, title: Number of components}
      duration: *duration
      gas: *gas
  loading:
    title: "Loading trucks and rail cars, or ships with products other than crude"
    cite: EMEP 1999, equations 8 and 9
    traits: &vapour {category: loading, yields: voc methane nmvoc, split: vapour}
    inputs:
      saturation: {kind: number, or: [mode], title: Saturation factor}
      mode:
        kind: choice
        optional: true
        title: "Way of loading, in place of the saturation factor"
        choices: [submerged-clean, submerged, submerged-balanced, splash-clean, splash, splash-balanced, ship, barge]
      vapour-pressure: &pressure {unit: psia, title: True vapour pressure of the liquid}
      molar-mass: &molar-mass {unit: kg/kmol, title: Molar mass of the vapour}
      temperature: &temperature {unit: K, above: 0 K, title: Temperature of the vapour}
      volume: &loaded {unit: m3, title: Volume loaded}
      control-efficiency: &efficiency {kind: number, at-most: 100 %, optional: true, or: [control], title: Share of the vapour that is recovered or destroyed}
      control: &control {kind: choice, choices: [inspected, not-inspected], optional: true, title: "The tankers, if vapour is controlled at an unknown efficiency"}
      gas: &analysis {kind: gas, optional: true, title: Analysis of the vapour}
  marine-loading:
    title: Loading crude onto ships and barges
    cite: EMEP 1999, equations 9 to 11
    traits: *vapour
    inputs:
      tanks: {kind: choice, choices: [uncleaned, ballasted, cleaned, non-volatile], title: "State of the tanks on arrival, or that the last cargo was not volatile"}
      vapour-pressure: *pressure
      molar-mass: *molar-mass
      temperature: *temperature
      volume: *loaded
      control-efficiency: *efficiency
      control: *control
      gas: *analysis
  ballasting:
    title: Ballast water taken into cargo tanks
    cite: EMEP 1999, equation 12
    traits: *vapour
    inputs:
      vapour-pressure: *pressure
      ullage: {unit: m, title: "Ullage on arrival, from the deck"}
      volume: {unit: m3, title: Ballast water}
      gas: *analysis
  transit:
    title: Losses in transit
    cite: EMEP 1999, equation 13
    traits: *vapour
    inputs:
      vapour-pressure: *pressure
      condensed-density: {unit: kg/m3, title: Density of the condensed vapour}
      volume: {unit: m3, title: Oil carried}
      duration: {unit: d, title: Length of the voyage}
      gas: *analysis
  species:
    title: nmVOC by species
    cite: EMEP 1999, Table 9.1
    traits: {category: venting, yields: nmvoc}
    inputs:
      nmvoc: {unit: t, title: nmVOC}
      profile: {kind: choice, choices: [crude-oil, gas-venting], title: "EPA's profile for crude oil, or TNO's for gas venting"}

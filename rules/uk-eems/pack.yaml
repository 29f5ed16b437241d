format: 2
id: uk-eems
version: "2.0"
title: "United Kingdom: the EEMS factors for component leaks"
extends: activity
parent-version: "2.0"

methods:
  component-leaks:
    title: "Component leaks, by the facility's age"
    cite: M-1771 §8.4.2, Table 52
    traits:
      category: fugitives
      yields: voc methane nmvoc
      takes: counted
      any-of: flanges connectors valves open-ends pumps relief-valves compressor-seals others
    inputs:
      built: {kind: count, above: 1850, at-most: 2200, title: Year built}
      flanges: {kind: count, optional: true, title: Flanges}
      connectors: {kind: count, optional: true, title: "Connectors, which count as flanges"}
      valves: {kind: count, optional: true, title: Valves}
      open-ends: {kind: count, optional: true, title: Open-ended pipes}
      pumps: {kind: count, optional: true, title: Pumps}
      relief-valves: {kind: count, optional: true, title: "Relief valves, which count as others"}
      compressor-seals: {kind: count, optional: true, title: "Compressor seals, which count as others"}
      others: {kind: count, optional: true, title: Other components}
      duration: {unit: h, optional: true, title: "Time in service; the year unless stated"}
      gas: {kind: gas, optional: true, title: "Gas, to split the hydrocarbons by"}

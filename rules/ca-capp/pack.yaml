format: 2
id: ca-capp
version: "2.0"
title: "Canada: CAPP's factors for dry compressor seals"
extends: activity
parent-version: "2.0"

methods:
  compressor-seals:
    title: Leaks from dry compressor seals
    cite: M-1771 §4.5.10, Table 21
    traits: {category: fugitives, yields: voc methane nmvoc, any-of: compressors oil-compressors}
    inputs:
      compressors: {kind: count, optional: true, title: Compressors in gas service}
      oil-compressors: {kind: count, optional: true, title: Compressors in oil service}
      duration: {unit: h, optional: true, title: "Time in operation; the year unless stated"}
      gas: {kind: gas, optional: true, title: "Gas, to split the hydrocarbons by"}

tables:
  due:
    title: What falls due
    about: >-
      What is still to be done, soonest first. The days count from the day that the logs reach. A period that ends on a weekend
      or a holiday is shown to the next working day.
    shown: always
    columns:
      by: {title: Due by}
      days: {title: Days left, kind: number}
      state: {title: State}
      duty: {title: Duty}
      about: {title: For}

  methane:
    title: All of the site's methane
    about: >-
      The three-step figure, with fuel, flaring, venting, loading and releases, by OGMP 2.0 category and level. NO means not
      occurring, and IE included elsewhere. CO2-equivalent is by AR6, over 100 years.
    cite: Regulation (EU) 2024/1787, Article 12(4)
    shown: always
    words: [IE, "NO"]
    columns:
      category: {title: Category}
      methane: {title: Methane, unit: t, adds: true}
      co2e: {title: CO2e, unit: t, adds: true}
      uncertainty: {title: ±, unit: "%"}
      level: {title: Level, adds: true}
      method: {title: Method, adds: true}
    rows:
      incomplete-combustion: {category: Incomplete combustion, methane: "NO", co2e: "NO"}
      flaring: {category: Flaring, methane: "NO", co2e: "NO"}
      unlit-flaring: {category: Unlit flaring, methane: "NO", co2e: "NO"}
      fugitive-leaks: {category: Fugitive leaks, methane: "NO", co2e: "NO"}
      pneumatic-equipment: {category: Pneumatic equipment, methane: "NO", co2e: "NO"}
      centrifugal-seals: {category: Centrifugal compressor seals, methane: "NO", co2e: "NO"}
      rod-packing: {category: Reciprocating compressor rod packing, methane: "NO", co2e: "NO"}
      glycol-dehydrators: {category: Glycol dehydrators, methane: "NO", co2e: "NO"}
      tanks: {category: Tanks, methane: "NO", co2e: "NO"}
      liquids-unloading: {category: Liquids unloading, methane: "NO", co2e: "NO"}
      casinghead-venting: {category: Casinghead venting, methane: "NO", co2e: "NO"}
      fracture-completions: {category: Hydraulic fracture completions, methane: "NO", co2e: "NO"}
      crude-oil-loading: {category: Crude oil loading, methane: "NO", co2e: "NO"}
      other-venting: {category: Other venting, methane: "NO", co2e: "NO"}
      other-sources: {category: Other sources, methane: "NO", co2e: "NO"}
      total: {category: Total}

  reconciliation:
    title: Site and sources compared
    about: >-
      The rate of methane by the sources and by the year's site measurements, each with its 95 % interval. They differ
      significantly if the gap exceeds the root of the two squared ±.
    cite: "Regulation (EU) 2024/1787, Article 12(6). The test is Ventcheck policy"
    shown: always
    intervals: {label: estimate, value: rate, margin: margin}
    columns:
      estimate: {title: Estimate}
      rate: {title: Methane, unit: kg/h}
      margin: {title: ±, unit: kg/h}
      date: {title: Date}
      technology: {title: Technology}

  repairs:
    title: Repair and monitoring schedules
    about: Each leak with its deadlines, to copy from. It is no official form, and lists no component that did not leak.
    cite: Regulation (EU) 2024/1787, Annex II
    time-line: {label: tag, start: found, end: repaired, deadline: due}
    columns:
      tag: {title: Tag}
      kind: {title: Kind}
      survey: {title: Survey}
      found: {title: Found}
      rate: {title: Rate, unit: g/h}
      concentration: {title: Concentration, unit: ppm}
      threshold: {title: Threshold}
      attempted: {title: Attempted}
      due: {title: Repair due}
      repaired: {title: Repaired}
      delay-ground: {title: Ground for delay}
      delay-notified: {title: Delay notified}
      delay-approved: {title: Delay approved}
      resurvey-due: {title: Resurvey due}
      resurveyed: {title: Resurveyed}
      note: {title: Note}

  releases:
    title: Venting and flaring events
    about: Each release of the year, to copy from. It is no official form. The methane is that in the gas, before any is burnt.
    cite: Regulation (EU) 2024/1787, Annex III
    shown: by-name
    columns:
      id: {title: Release}
      operator: {title: Operator}
      asset: {title: Asset}
      type: {title: Type of asset}
      kind: {title: Kind}
      equipment: {title: Equipment}
      discovered: {title: Discovered}
      start: {title: Start}
      end: {title: End}
      volume: {title: Gas, unit: Sm3}
      methane-volume: {title: Volume of methane, unit: Sm3}
      methane: {title: Mass of methane, unit: t}
      flare: {title: Flare, adds: true}
      flare-type: {title: Type of flare, adds: true}
      efficiency: {title: Efficiency by design, adds: true}
      reason: {title: Reason}
      necessity: {title: Necessity}
      cause: {title: Cause}
      measures: {title: Measures}
      corrective-action: {title: Corrective action}
      inspections: {title: Inspections, adds: true}
      replacement: {title: Replacement}
      notified: {title: Notified}

  ogmp:
    title: Methane by asset, for OGMP 2.0
    about: >-
      One row for each asset, to copy from. It is no official form, and its categories are taken second-hand. NO means not
      occurring, and IE included elsewhere.
    cite: Regulation (EU) 2024/1787, Article 12(4)
    shown: by-name
    words: [IE, "NO"]
    columns:
      asset: {title: Asset}
      type: {title: Type of asset}
      operator: {title: Operator}
      holding: {title: Holding}
      equity: {title: Equity, unit: "%"}
      incomplete-combustion: {title: Incomplete combustion, unit: t, adds: true}
      incomplete-combustion-level: {title: "Incomplete combustion, level", adds: true}
      incomplete-combustion-uncertainty: {title: "Incomplete combustion, ±", unit: "%"}
      incomplete-combustion-method: {title: "Incomplete combustion, method", adds: true}
      flaring: {title: Flaring, unit: t, adds: true}
      flaring-level: {title: "Flaring, level", adds: true}
      flaring-uncertainty: {title: "Flaring, ±", unit: "%"}
      flaring-method: {title: "Flaring, method", adds: true}
      unlit-flaring: {title: Unlit flaring, unit: t, adds: true}
      unlit-flaring-level: {title: "Unlit flaring, level", adds: true}
      unlit-flaring-uncertainty: {title: "Unlit flaring, ±", unit: "%"}
      unlit-flaring-method: {title: "Unlit flaring, method", adds: true}
      fugitive-leaks: {title: Fugitive leaks, unit: t, adds: true}
      fugitive-leaks-level: {title: "Fugitive leaks, level", adds: true}
      fugitive-leaks-uncertainty: {title: "Fugitive leaks, ±", unit: "%"}
      fugitive-leaks-method: {title: "Fugitive leaks, method", adds: true}
      pneumatic-equipment: {title: Pneumatic equipment, unit: t, adds: true}
      pneumatic-equipment-level: {title: "Pneumatic equipment, level", adds: true}
      pneumatic-equipment-uncertainty: {title: "Pneumatic equipment, ±", unit: "%"}
      pneumatic-equipment-method: {title: "Pneumatic equipment, method", adds: true}
      centrifugal-seals: {title: Centrifugal compressor seals, unit: t, adds: true}
      centrifugal-seals-level: {title: "Centrifugal compressor seals, level", adds: true}
      centrifugal-seals-uncertainty: {title: "Centrifugal compressor seals, ±", unit: "%"}
      centrifugal-seals-method: {title: "Centrifugal compressor seals, method", adds: true}
      rod-packing: {title: Reciprocating compressor rod packing, unit: t, adds: true}
      rod-packing-level: {title: "Reciprocating compressor rod packing, level", adds: true}
      rod-packing-uncertainty: {title: "Reciprocating compressor rod packing, ±", unit: "%"}
      rod-packing-method: {title: "Reciprocating compressor rod packing, method", adds: true}
      glycol-dehydrators: {title: Glycol dehydrators, unit: t, adds: true}
      glycol-dehydrators-level: {title: "Glycol dehydrators, level", adds: true}
      glycol-dehydrators-uncertainty: {title: "Glycol dehydrators, ±", unit: "%"}
      glycol-dehydrators-method: {title: "Glycol dehydrators, method", adds: true}
      tanks: {title: Tanks, unit: t, adds: true}
      tanks-level: {title: "Tanks, level", adds: true}
      tanks-uncertainty: {title: "Tanks, ±", unit: "%"}
      tanks-method: {title: "Tanks, method", adds: true}
      liquids-unloading: {title: Liquids unloading, unit: t, adds: true}
      liquids-unloading-level: {title: "Liquids unloading, level", adds: true}
      liquids-unloading-uncertainty: {title: "Liquids unloading, ±", unit: "%"}
      liquids-unloading-method: {title: "Liquids unloading, method", adds: true}
      casinghead-venting: {title: Casinghead venting, unit: t, adds: true}
      casinghead-venting-level: {title: "Casinghead venting, level", adds: true}
      casinghead-venting-uncertainty: {title: "Casinghead venting, ±", unit: "%"}
      casinghead-venting-method: {title: "Casinghead venting, method", adds: true}
      fracture-completions: {title: Hydraulic fracture completions, unit: t, adds: true}
      fracture-completions-level: {title: "Hydraulic fracture completions, level", adds: true}
      fracture-completions-uncertainty: {title: "Hydraulic fracture completions, ±", unit: "%"}
      fracture-completions-method: {title: "Hydraulic fracture completions, method", adds: true}
      crude-oil-loading: {title: Crude oil loading, unit: t, adds: true}
      crude-oil-loading-level: {title: "Crude oil loading, level", adds: true}
      crude-oil-loading-uncertainty: {title: "Crude oil loading, ±", unit: "%"}
      crude-oil-loading-method: {title: "Crude oil loading, method", adds: true}
      other-venting: {title: Other venting, unit: t, adds: true}
      other-venting-level: {title: "Other venting, level", adds: true}
      other-venting-uncertainty: {title: "Other venting, ±", unit: "%"}
      other-venting-method: {title: "Other venting, method", adds: true}
      other-sources: {title: Other sources, unit: t, adds: true}
      other-sources-level: {title: "Other sources, level", adds: true}
      other-sources-uncertainty: {title: "Other sources, ±", unit: "%"}
      other-sources-method: {title: "Other sources, method", adds: true}
      total: {title: Total, unit: t}
      total-uncertainty: {title: "Total, ±", unit: "%"}
      co2e: {title: Total as CO2e, unit: t}
      at-level-4: {title: Share at level 4, unit: "%"}
      equity-total: {title: Total by equity, unit: t}
      site-total: {title: Site-level total, unit: t}
      site-uncertainty: {title: "Site-level total, ±", unit: "%"}
    rows:
      asset:
        incomplete-combustion: "NO"
        flaring: "NO"
        unlit-flaring: "NO"
        fugitive-leaks: "NO"
        pneumatic-equipment: "NO"
        centrifugal-seals: "NO"
        rod-packing: "NO"
        glycol-dehydrators: "NO"
        tanks: "NO"
        liquids-unloading: "NO"
        casinghead-venting: "NO"
        fracture-completions: "NO"
        crude-oil-loading: "NO"
        other-venting: "NO"
        other-sources: "NO"

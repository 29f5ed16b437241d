report.sources:
  about: When the first report that may not rest on generic factors is due. It covers the year before.
  values:
    - cite: Regulation (EU) 2024/1787, Article 12(2)
      table: {operated: 2026-02-05, non-operated: 2027-02-05}
report.site:
  about: When the first verified report with site measurements is due. It covers the year before.
  values:
    - cite: Regulation (EU) 2024/1787, Article 12(3)
      table: {operated: 2027-02-05, non-operated: 2028-08-05}
report.after-year:
  about: How long after its year each later report is due, which is on 31 May.
  unit: month
  values:
    - {value: 5 months, cite: "Regulation (EU) 2024/1787, Article 12(3)"}
level:
  about: >-
    The methods that measure, simulate or calculate from the site's own data, and so give OGMP 2.0 level 4. Every other
    method rests on a generic factor, which is level 3.
  values:
    - cite: "Ventcheck policy, from Regulation (EU) 2024/1787, Article 2(17) to (20)"
      table:
        "4": [gas-flow, metered, sidestream, glycol-analysis, recognised-program, seal-vent-flow, plant-volume, tank-volume,
              unlit-periods, investigation, facility-specific, marine-loading, ballasting]
site-methane:
  about: >-
    The sections that add to the three-step figure, and the estimating methods that count for oil that is loaded. What a
    cargo loses on its voyage is not the site's.
  values:
    - cite: "Ventcheck policy, from Regulation (EU) 2024/1787, Articles 2(1) and 12(4)(d)"
      table:
        sections: [fuel, flaring, venting, loading]
        loading: [marine-loading, ship-loading, ballasting, average-ballasting]
ogmp.category:
  about: >-
    The source types, sections and reasons for a release in each of OGMP 2.0's upstream categories. All that is not named
    is other venting.
  values:
    - cite: "Ventcheck policy. The categories are OGMP 2.0's, taken second-hand"
      table:
        incomplete-combustion: [fuel]
        flaring: [flaring]
        unlit-flaring: [flare-extinguished, flare-non-flammable, flare-inert-purged]
        fugitive-leaks: [large-leaks, small-leaks, turret]
        pneumatic-equipment: [instruments]
        centrifugal-seals: [seal-oil-degassing-pot, seal-oil-holding-tank, seal-oil-storage-tank, dry-seal-primary,
                            dry-seal-secondary-gas, dry-seal-crossover]
        rod-packing: [reciprocating-separator-chamber, reciprocating-crankcase]
        glycol-dehydrators: [teg-degassing-tank, teg-regenerator, teg-stripping-gas]
        tanks: [crude-tank-inspection, crude-tank-upset, oil-tanks]
        liquids-unloading: [liquids-unloading]
        casinghead-venting: [bradenhead-test]
        fracture-completions: {value: [hydraulic-fracturing], note: M-1771 has no such source type. A method may add it.}
        crude-oil-loading: [loading, liquid-transfer]
        other-venting: [venting]
        other-sources: [drilling]

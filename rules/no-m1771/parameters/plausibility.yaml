doubt.facilities:
  about: The kinds of facility that have process plant.
  values:
    - {from: 2014, cite: Policy, table: {production: [fixed, floating, fpso]}}
doubt.groups:
  about: The groups of sources that only process plant has.
  values:
    - {from: 2014, cite: Policy, table: {process: [teg, meg, amine, produced-water, seal-oil, dry-seals]}}
doubt.types:
  about: The source types that run whenever the plant does.
  values:
    - from: 2014
      cite: Policy
      table:
        continuous: [teg-regenerator, teg-stripping-gas, meg-degassing-tank, meg-regenerator, meg-stripping-gas,
                     water-flotation-gas, dry-seal-primary, dry-seal-secondary-gas, purge-gas]
doubt.routes:
  about: The fates that each column of the survey of 2014 counts. Any other fate counts as recycled.
  values:
    - from: 2014
      cite: Policy, from M-1771, chapter 4
      table:
        flared: [flared]
        recycled: [recycled, reinjected]
doubt.last-stages:
  about: Source types that nearly always follow the earlier stages listed with them.
  values:
    - from: 2014
      cite: Policy, from M-1771, Tables 7, 10, 13 and 14
      table:
        water-caisson: [water-degassing-tank, water-flotation-tank]
        seal-oil-holding-tank: [seal-oil-degassing-pot]

doubt.most-inert-share:
  about: The largest share of a metered flow that may be deducted as purge nitrogen without a warning.
  unit: "%"
  values:
    - {from: 2014, value: 90 %, cite: Policy}
doubt.most-inert-in-analysis:
  about: The most nitrogen and inert gas that an analysis may state where purge nitrogen is deducted as well.
  unit: "%"
  values:
    - {from: 2014, value: 20 %, cite: Policy}
doubt.meter-tolerance:
  about: How far the covered sources' own figures may lie above their meter's, in any gas.
  unit: "%"
  values:
    - {from: 2014, value: 5 %, cite: Policy}

doubt.least-coverage:
  about: The least share of the operating hours that a meter or a leak survey should cover.
  unit: "%"
  values:
    - {from: 2014, value: 95 %, cite: Policy}
doubt.full-campaign:
  about: The share of the largest campaign's components that a leak survey must hold for its hours to count in full.
  unit: "%"
  values:
    - {from: 2014, value: 50 %, cite: Policy}
doubt.longest-run:
  about: The longest that a source may run, as a share of the stated operating hours.
  unit: "%"
  values:
    - {from: 2014, value: 125 %, cite: Policy}
doubt.shortest-run:
  about: The share of the operating hours that the sources of a continuous type should run together.
  unit: "%"
  values:
    - {from: 2014, value: 25 %, cite: Policy}
doubt.least-operation:
  about: The least share of the year that a production facility may state as its operating hours without a warning.
  unit: "%"
  values:
    - {from: 2014, value: 50 %, cite: Policy}

doubt.smallest-platform:
  about: The components of the smallest generic platform, a wellhead gas platform.
  values:
    - {from: 2014, value: 1741, cite: "EMEP 1999, Table 8.24", note: "Platform A: 1114 + 514 + 3 + 110."}
doubt.least-components:
  about: The share of that number that a production facility's leak surveys should reach.
  unit: "%"
  values:
    - {from: 2014, value: 33 %, cite: Policy}

doubt.least-hydrocarbons:
  about: The least share of hydrocarbons, by mass, in a source's gas.
  unit: "%"
  values:
    - {from: 2014, value: 50 %, cite: Policy}
doubt.least-methane:
  about: The least share of methane, by mass, among the hydrocarbons of a process gas.
  unit: "%"
  values:
    - {from: 2014, value: 5 %, cite: Policy}
doubt.least-density:
  about: The least density of a source's gas. Pure methane weighs 0.68 kg/Sm3.
  unit: kg/Sm3
  values:
    - {from: 2014, value: 0.65 kg/Sm3, cite: Policy}
doubt.least-of-density:
  about: The least that a stated density may be, as a share of the lowest that its analysis allows.
  unit: "%"
  values:
    - {from: 2014, value: 90 %, cite: Policy}
doubt.most-sampled:
  about: The most gas that an analyser may state and still count as spot sampling. The smallest continuous sidestream of 2014, 0.2 m3/h, is 1,752 in a year.
  unit: Sm3
  values:
    - {from: 2014, value: 1000 Sm3, cite: "Policy, from M-1771 §4.18.5"}
doubt.oldest-verification:
  about: How many years before the reporting year a simulation may last have been checked by sampling.
  values:
    - {from: 2014, value: 5, cite: Policy}
doubt.latest-verification:
  about: How many years after the reporting year that check may be dated.
  values:
    - {from: 2014, value: 2, cite: Policy}

doubt.rare-share:
  about: A route is rare if less than this share of the facilities with the source type had it in 2014.
  unit: "%"
  values:
    - {from: 2014, value: 10 %, cite: Policy}
doubt.least-surveyed:
  about: The fewest facilities with a source type in 2014 among which a route can be called rare.
  values:
    - {from: 2014, value: 7, cite: Policy}

doubt.least-of-usual:
  about: The least that a vented type should generate, as a share of what the average facility vented of it in 2014.
  unit: "%"
  values:
    - {from: 2014, value: 2 %, cite: Policy}
doubt.low-of-usual:
  about: Below this share of the usual, a meter is low for the types behind it, and a type counts as one of several low ones.
  unit: "%"
  values:
    - {from: 2014, value: 10 %, cite: Policy}
doubt.main-route:
  about: The least share of its gas that a source sends to a meter for the meter to be held against what is usual for it.
  unit: "%"
  values:
    - {from: 2014, value: 50 %, cite: Policy}
doubt.several-types:
  about: How many low types of one facility raise a warning together.
  values:
    - {from: 2014, value: 3, cite: Policy}
doubt.least-total:
  about: The least methane and nmVOC together from a production facility. The average of 54 in 2014 was 367 t.
  unit: t
  values:
    - {from: 2014, value: 10 t, cite: "Policy, from M-1771, Table 44"}

doubt.gases:
  about: The reported gases that the upper limits apply to, together.
  values:
    - {from: 2014, cite: Policy, table: {hydrocarbons: [methane, nmvoc]}}
doubt.most-of-usual:
  about: The most that a source should emit, as a multiple of what the average facility vented of its type in 2014.
  values:
    - {from: 2014, value: 10, cite: Policy}
doubt.most-from-source:
  about: The most that a source of any type should emit. The largest type came to 3,325 t on the whole shelf in 2014.
  unit: t
  values:
    - {from: 2014, value: 4000 t, cite: "Policy, from M-1771, Table 42"}
doubt.most-from-facility:
  about: The most that a facility's sources should emit together. The whole shelf emitted 19,800 t in 2014.
  unit: t
  values:
    - {from: 2014, value: 20000 t, cite: "Policy, from M-1771, Table 44"}
doubt.least-high:
  about: A source that emits no more than this is never doubted as too high.
  unit: t
  values:
    - {from: 2014, value: 100 t, cite: Policy}
doubt.longest-event:
  about: The longest that one event should last, by source type.
  values:
    - {from: 2014, cite: Policy, table: {flare-extinguished: 168 h, large-leaks: 720 h}}

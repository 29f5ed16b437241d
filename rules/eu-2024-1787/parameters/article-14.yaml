survey.first.existing-site:
  about: When an existing site's first type 2 survey is due.
  values:
    - {value: 2025-08-05, cite: "Regulation (EU) 2024/1787, Article 14(2)"}
survey.first.optional:
  about: The operator may count a type 2 survey of these days as the first. An earlier one does not count.
  values:
    - cite: Regulation (EU) 2024/1787, Article 14(2)
      table: {from: 2022-08-03, until: 2024-08-04}
survey.first.new-site:
  about: How long after its start of operations a new site's first type 2 survey is due.
  unit: month
  values:
    - {value: 9 months, cite: "Regulation (EU) 2024/1787, Article 14(2)"}
survey.interval:
  about: The longest time between surveys, by their type and by where the components are.
  unit: month
  values:
    - cite: Regulation (EU) 2024/1787, Annex I, Part 1, point 3
      table:
        "1": {above-sea: 12 months, below-sea: 24 months, below-seabed: 36 months}
        "2": {above-sea: 24 months}
leak.rate:
  about: The rate of methane from which a leak must be repaired, by the type and the level of the survey that found it.
  unit: g/h
  values:
    - table:
        "1": {cite: "Regulation (EU) 2024/1787, Article 14(8)(a)", above-sea: 17 g/h, below-sea: 17 g/h, below-seabed: 17 g/h}
        "2": {cite: "Regulation (EU) 2024/1787, Article 14(8)(b)", above-sea: 1 g/h, below-sea: 17 g/h, below-seabed: 17 g/h}
leak.concentration:
  about: The concentration of methane from which it must be repaired.
  unit: ppm
  values:
    - table:
        "1": {cite: "Regulation (EU) 2024/1787, Article 14(8)(a)", above-sea: 7000 ppm, below-sea: 7000 ppm, below-seabed: 7000 ppm}
        "2": {cite: "Regulation (EU) 2024/1787, Article 14(8)(b)", above-sea: 500 ppm, below-sea: 7000 ppm, below-seabed: 7000 ppm}
repair.attempt-within:
  about: How long after a leak is found its repair must be attempted.
  unit: d
  values:
    - {value: 5 d, cite: "Regulation (EU) 2024/1787, Article 14(9)"}
repair.within:
  about: How long after a leak is found its repair must be complete.
  unit: d
  values:
    - {value: 30 d, cite: "Regulation (EU) 2024/1787, Article 14(9)"}
delay.notify-within:
  about: How long after a leak is found a delay must be notified.
  unit: d
  values:
    - {value: 12 d, cite: "Regulation (EU) 2024/1787, Article 14(9)"}
delay:
  about: The grounds on which a repair may be delayed, and the keys of a leak that claim a delay.
  values:
    - table:
        grounds: {value: [safety, environment, accessibility, parts, gas-supply], cite: "Regulation (EU) 2024/1787, Article 14(9)(a) to (e)"}
        claimed-by: {value: [delay-notified, delay-ground, delay-approved, needs-shutdown], cite: Ventcheck policy}
shutdown.minimise-within:
  about: How long after it is found a leak that needs a shutdown must be minimised.
  unit: h
  values:
    - {value: 24 h, cite: "Regulation (EU) 2024/1787, Article 14(10)"}
shutdown.repair-within:
  about: How long after it is found such a leak must be repaired, if no scheduled shutdown ends sooner.
  unit: yr
  values:
    - {value: 1 yr, cite: "Regulation (EU) 2024/1787, Article 14(10)"}
resurvey.after-repair:
  about: How long after its repair a leak must be surveyed again.
  unit: d
  values:
    - {value: 45 d, cite: "Regulation (EU) 2024/1787, Article 14(12)(a)"}
resurvey.below-threshold:
  about: How long after it is found a leak below the threshold must be surveyed again.
  unit: month
  values:
    - {value: 3 months, cite: "Regulation (EU) 2024/1787, Article 14(12)(b)"}

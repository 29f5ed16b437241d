restrictions.existing-site:
  about: The last day for an existing site to comply. The restrictions on venting and flaring hold after it.
  values:
    - {value: 2026-02-05, cite: "Regulation (EU) 2024/1787, Article 15(8)"}
restrictions.new-site:
  about: How long after its start of operations they hold for a new site.
  unit: month
  values:
    - {value: 12 months, cite: "Regulation (EU) 2024/1787, Article 15(8)"}
reasons:
  about: The reasons for which gas may be vented or flared, and those that are a failure of equipment.
  values:
    - table:
        allowed:
          value: [emergency, malfunction, designed-to-vent, liquids-unloading, sampling, liquid-transfer, maintenance,
                  bradenhead-test, packer-test, production-test, off-specification, commissioning, pigging]
          cite: Regulation (EU) 2024/1787, Article 15(2) and (3)(a) to (k)
        failures: {value: [emergency, malfunction], cite: "Regulation (EU) 2024/1787, Articles 15(2) and 16(1)(a)"}
production-test.below:
  about: A production test is an allowed reason only if it lasts less than this.
  unit: h
  values:
    - {value: 24 h, cite: "Regulation (EU) 2024/1787, Article 15(3)(h)"}
not-venting:
  about: The source types that need no reason. Leaks come under Article 14, and a meter only measures what other sources vent.
  values:
    - cite: "Ventcheck policy, from Regulation (EU) 2024/1787, Article 2(1)"
      table:
        leaks: [large-leaks, small-leaks, turret]
        meters: [measured-vent]
failures.within:
  about: The time before an emergency in which failures of the same equipment are counted.
  unit: d
  values:
    - {value: 30 d, cite: "Regulation (EU) 2024/1787, Article 2(35)(e)"}
failures.repeated:
  about: So many failures in that time make it no emergency.
  values:
    - {value: 4, cite: "Regulation (EU) 2024/1787, Article 2(35)(e)"}

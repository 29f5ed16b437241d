inventory.kind:
  about: The source types that an inventory counts as fugitive. Every other type, and the mark-up, is venting.
  values:
    - cite: "Ventcheck policy, from M-1771 §4.12, §4.19"
      table:
        fugitives: [large-leaks, small-leaks, turret]
inventory.crt:
  about: >-
    The code in the common reporting tables, by what the facility produces. Where it produces both oil and gas, or does not
    say, its leaks go under oil, and the row for gas says that they are included elsewhere.
  values:
    - cite: Ventcheck policy
      table:
        oil: {venting: [1.B.2.c.i.1], fugitives: [1.B.2.a.ii]}
        gas: {venting: [1.B.2.c.i.2], fugitives: [1.B.2.b.ii]}
        combined: {venting: [1.B.2.c.i.3], fugitives: [1.B.2.a.ii]}
inventory.nfr:
  about: The same in the nomenclature for reporting air pollutants.
  values:
    - cite: Ventcheck policy
      table:
        oil: {venting: [1B2c], fugitives: [1B2ai]}
        gas: {venting: [1B2c], fugitives: [1B2b]}
        combined: {venting: [1B2c], fugitives: [1B2ai]}

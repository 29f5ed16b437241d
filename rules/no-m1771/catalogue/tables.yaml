# The rules in on-request/ fill these, and run only when a report will show them.
tables:
  field-report:
    title: Field report
    about: Each source type with its fate, method and tonnes, then the mark-up and the total. It is to copy from, and is no official form.
    cite: M-1771, Table 43
    on-request: true
    columns:
      field: {title: Field}
      type: {title: Source type}
      fate: {title: Fate, adds: true}
      method: {title: Method, adds: true}
      methane: {title: Methane, unit: t, adds: true}
      nmvoc: {title: nmVOC, unit: t, adds: true}

  crt:
    title: Checked totals by the codes of the common reporting tables
    about: &keys >-
      To copy from; it is no official form. NO means not occurring, NE not estimated, and IE included elsewhere.
    cite: &mapping The codes are the inventory's, and the mapping is Ventcheck policy
    on-request: true
    fleet: sum
    words: &words [NE, IE, "NO"]
    columns:
      code: {title: Code}
      category: {title: Category}
      methane: {title: Methane, unit: kt, adds: true}
      nmvoc: &nmvoc {title: nmVOC, unit: kt, adds: true}
      not-estimated: &lacking {title: Not estimated, adds: true}
    rows:
      1.B.2.a.ii: {code: 1.B.2.a.ii, category: "Oil, production and upgrading", methane: "NO", nmvoc: "NO"}
      1.B.2.a.iii: {code: 1.B.2.a.iii, category: "Oil, transport", methane: NE, nmvoc: NE, not-estimated: loading}
      1.B.2.b.ii: {code: 1.B.2.b.ii, category: "Natural gas, production and gathering", methane: "NO", nmvoc: "NO"}
      1.B.2.c.i.1: {code: 1.B.2.c.i.1, category: "Venting, oil", methane: "NO", nmvoc: "NO"}
      1.B.2.c.i.2: {code: 1.B.2.c.i.2, category: "Venting, gas", methane: "NO", nmvoc: "NO"}
      1.B.2.c.i.3: {code: 1.B.2.c.i.3, category: "Venting, combined", methane: "NO", nmvoc: "NO"}
      1.B.2.c.ii: {code: 1.B.2.c.ii, category: Flaring, methane: NE, nmvoc: NE, not-estimated: lit flares}

  nfr:
    title: Checked nmVOC by the codes of the nomenclature for reporting
    about: *keys
    cite: *mapping
    on-request: true
    fleet: sum
    words: *words
    columns:
      code: {title: Code}
      category: {title: Category}
      nmvoc: *nmvoc
      not-estimated: *lacking
    rows:
      1B2ai: {code: 1B2ai, category: "Fugitive emissions from oil", nmvoc: NE}
      1B2b: {code: 1B2b, category: "Fugitive emissions from natural gas", nmvoc: "NO"}
      1B2c: {code: 1B2c, category: "Venting and flaring", nmvoc: NE}

phrases:
  table.mark-up: Mark-up
  table.total: Total
  table.loading: loading
  table.lit-flares: lit flares

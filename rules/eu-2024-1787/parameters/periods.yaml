calendar:
  about: >-
    The days that are not working days. A period in days, months or years that ends on one runs to the next working day.
    Public holidays differ between states, so none is listed. Give them as dates, such as 2026-05-01.
  values:
    - cite: Regulation (EEC, Euratom) No 1182/71, Article 3(4)
      table:
        weekend: [saturday, sunday]
        holidays: []

flare.existing-site:
  about: The last day for an existing site to give its flares that efficiency and an igniter.
  values:
    - {value: 2026-02-05, cite: "Regulation (EU) 2024/1787, Article 17(2)"}
flare.efficiency:
  about: The least destruction and removal efficiency by design.
  unit: "%"
  values:
    - {value: 99 %, cite: "Regulation (EU) 2024/1787, Article 17(1)"}
flare.inspect-within:
  about: The longest time between inspections of a flare.
  unit: d
  values:
    - value: 15 d
      cite: Regulation (EU) 2024/1787, Article 17(3)
      departure: Annex III, point 10, speaks of inspections once every 2 weeks. We follow the Article.
flare.remedy-within:
  about: How long after an irregularity is found, or conditions are normal again, it must be remedied.
  unit: h
  values:
    - {value: 6 h, cite: "Regulation (EU) 2024/1787, Article 17(3)"}
irregularity:
  about: The words with which a log says that an inspection found nothing.
  values:
    - {cite: Ventcheck policy, table: {none: [none, "no", ok, ingen, nei]}}

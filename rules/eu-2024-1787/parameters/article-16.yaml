notice.within:
  about: How long after an event starts, or is discovered, it must be notified.
  unit: h
  values:
    - {value: 48 h, cite: "Regulation (EU) 2024/1787, Article 16(1)"}
notice.lasting:
  about: An event that lasts this long in all, within the window, must be notified whatever its reason.
  unit: h
  values:
    - {value: 8 h, cite: "Regulation (EU) 2024/1787, Article 16(1)(b)"}
notice.window:
  about: The window for that.
  unit: h
  values:
    - {value: 24 h, cite: "Regulation (EU) 2024/1787, Article 16(1)(b)"}
annex-iii:
  about: The keys of a release that hold the items to be reported.
  values:
    - cite: Regulation (EU) 2024/1787, Annex III, points 3 to 5 and 7 to 9
      table:
        items: [equipment, end, volume, gas, cause, measures, corrective-action]

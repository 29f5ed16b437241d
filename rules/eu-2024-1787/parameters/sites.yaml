new-site.after:
  about: A site that starts operations after this day is new. Any other site, or one that does not say, is an existing one.
  values:
    - {value: 2024-08-04, cite: "Ventcheck policy: the day that Regulation (EU) 2024/1787 entered into force"}
site:
  about: The kinds of facility that have no components above the sea.
  values:
    - {cite: Ventcheck policy, table: {submerged: [subsea]}}
order:
  about: The moments of a row that cannot lie before its first.
  values:
    - cite: Ventcheck policy
      table:
        leaks: [attempted, repaired, resurveyed, delay-notified, delay-approved, repair-due, minimised]
        releases: [end, discovered, notified]
        flare-inspections: [remedied]

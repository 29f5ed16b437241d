leak-category:
  about: The ways in which gas is accounted for, each with the category that lacks a figure if its leak rate is not stated.
  values:
    - cite: "IPCC 1996, Tier 2, oil production: K leak"
      table: {fuel: [fugitives], injected: [fugitives], flared: [flaring], other: [fugitives]}

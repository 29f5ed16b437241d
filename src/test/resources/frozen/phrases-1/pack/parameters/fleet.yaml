fleet-duplicate.counts: {values: [{from: 2024, value: [last], cite: Invented}]}

trips.closed-by: {values: [{value: 2026-03-31, cite: Invented}]}

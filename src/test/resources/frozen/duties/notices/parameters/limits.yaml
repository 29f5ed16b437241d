notice.within: {values: [{value: 48 h, cite: Invented}]}

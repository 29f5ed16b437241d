notice.within: {values: [{value: 48 h, cite: "Draft, section 1"}]}

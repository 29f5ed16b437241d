cases:
  - name: The waiver for a facility that has closed is on its last year
    given: {others: [{year: 2024, facility: {id: neighbour, type: fixed}}]}
    register:
      waivers: [{facility: case, finding: fleet.not-filed, from: 2023, until: 2023, reason: Shut down}]
    expect:
      waived: {fleet.not-filed: [facility]}

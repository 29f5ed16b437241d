cases:
  - name: Two files for one facility, year and revision are duplicates, however the id is spelt
    given:
      others: [{facility: {id: CASE, type: fixed}}]
    expect:
      findings: {fleet.duplicate: [facility]}

  - name: A higher revision simply replaces the lower ones
    given:
      revision: 2
      others: [{revision: 1}, {revision: 1}]
    expect:
      findings: {fleet.duplicate: []}

  - name: Another operator's file is a conflict, and no duplicate
    given:
      facility: {id: case, type: fixed, operator: One}
      others: [{facility: {id: case, type: fixed, operator: Two}}]
    expect:
      findings: {fleet.operator-conflict: [facility], fleet.duplicate: []}

  - name: Another operator's higher revision replaces nothing
    given:
      facility: {id: case, type: fixed, operator: One}
      others: [{revision: 2, facility: {id: case, type: fixed, operator: Two}}]
    expect:
      findings: {fleet.operator-conflict: [facility]}

  - name: Another spelling of the operator, or another operator in another year, is no conflict
    given:
      revision: 2
      facility: {id: case, type: fixed, operator: Example North AS}
      others:
        - {facility: {id: case, type: fixed, operator: EXAMPLENORTH  A/S}}
        - {year: 2022, facility: {id: case, type: fixed, operator: Two}}
    expect:
      findings: {fleet.operator-conflict: []}

  - name: Another year or another facility is no duplicate
    given:
      others: [{year: 2022}, {facility: {id: neighbour, type: fixed}}]
    expect:
      findings: {fleet.duplicate: [], fleet.year-missing: []}

  - name: The year before is its highest revision
    given:
      sources: [{type: drilling, data: {wellbores: 400}}]
      others:
        - {year: 2022, revision: 2, sources: [{type: drilling, data: {wellbores: 390}}]}
        - {year: 2022, sources: [{type: drilling, data: {wellbores: 4}}]}
    expect:
      findings: {fleet.change: []}

  - name: A gap in the years is noted, and nothing is compared across it
    given:
      sources: [{type: drilling, data: {wellbores: 400}}]
      others: [{year: 2021, sources: [{type: drilling, data: {wellbores: 4}}]}]
    expect:
      findings: {fleet.year-missing: [facility], fleet.change: []}

  - name: A facility is missed when another has filed for the next year
    given:
      others: [{year: 2024, facility: {id: neighbour, type: fixed}}]
    expect:
      findings: {fleet.not-filed: [facility]}

  - name: It is not once it has filed too
    given:
      others: [{year: 2024}, {year: 2024, facility: {id: neighbour, type: fixed}}]
    expect:
      findings: {fleet.not-filed: []}

  - name: Nor when it has been gone for years
    given:
      others: [{year: 2025, facility: {id: neighbour, type: fixed}}]
    expect:
      findings: {fleet.not-filed: []}

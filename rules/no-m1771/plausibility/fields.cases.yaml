cases:
  - name: A source that is booked to a field which the file is not for is doubted
    given:
      facility: {id: case, type: fixed, fields: {alpha: 70 %, beta: 30 %}}
      sources:
        - {id: moved, type: drilling, fields: {alpha: 10 %, ghost: 90 %}, data: {wellbores: 4}}
        - {id: tie-back, type: drilling, fields: Beta, data: {wellbores: 4}}
        - {id: shared, type: drilling, data: {wellbores: 4}}
    expect:
      findings: {doubt.field-unlisted: [moved]}

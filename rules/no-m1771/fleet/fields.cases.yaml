cases:
  - name: A rig files once for each field, and each file is compared with its own field's year before
    given:
      facility: {id: case, type: rig, fields: alpha}
      sources: [{type: drilling, data: {wellbores: 400}}]
      others:
        - {facility: {id: case, type: rig, fields: beta}, sources: [{type: drilling, data: {wellbores: 4000}}]}
        - {year: 2022, sources: [{type: drilling, data: {wellbores: 390}}]}
        - {year: 2022, facility: {id: case, type: rig, fields: beta}, sources: [{type: drilling, data: {wellbores: 4}}]}
    expect:
      findings: {fleet.duplicate: [], fleet.change: [], fleet.split-filing: [], fleet.field-dropped: [], fleet.field-share-moved: []}

  - name: Files with a field in common are duplicates
    given:
      facility: {id: case, type: rig, fields: alpha}
      others: [{facility: {id: case, type: rig, fields: {Alpha: 10 %, beta: 90 %}}}]
    expect:
      findings: {fleet.duplicate: [facility]}

  - name: A file that names no field is for them all
    given:
      facility: {id: case, type: rig, fields: alpha}
      others: [{facility: {id: case, type: rig}}]
    expect:
      findings: {fleet.duplicate: [facility]}

  - name: One file that becomes two is compared with their sum
    given:
      facility: {id: case, type: rig, fields: alpha}
      sources: [{type: drilling, data: {wellbores: 210}}]
      others:
        - {facility: {id: case, type: rig, fields: beta}, sources: [{type: drilling, data: {wellbores: 200}}]}
        - {year: 2022, facility: {id: case, type: rig}, sources: [{type: drilling, data: {wellbores: 400}}]}
    expect:
      findings: {fleet.change: [], fleet.decline: []}

  - name: A new name for the field escapes no comparison
    given:
      facility: {id: case, type: fixed, fields: gamma}
      sources: [{type: drilling, data: {wellbores: 4}}]
      others: [{year: 2022, facility: {id: case, type: fixed, fields: alpha}, sources: [{type: drilling, data: {wellbores: 400}}]}]
    expect:
      findings: {fleet.change: [drilling], fleet.field-dropped: [facility]}

  - name: Work for another operator on another field is not compared
    given:
      facility: {id: case, type: rig, operator: Two, fields: gamma}
      sources: [{type: drilling, data: {wellbores: 4}}]
      others:
        - {year: 2022, facility: {id: case, type: rig, operator: One, fields: alpha}, sources: [{type: drilling, data: {wellbores: 400}}]}
    expect:
      findings: {fleet.change: [], fleet.decline: []}

  - name: A source is booked to a field that nobody files for
    given:
      facility: {id: case, type: fixed, fields: alpha}
      sources: [{type: drilling, fields: ghost, data: {wellbores: 4}}]
      others: []
    expect:
      findings: {fleet.field-not-filed: [facility]}

  - name: A tie-back's own file answers for its field
    given:
      facility: {id: case, type: fixed, fields: alpha}
      sources: [{type: drilling, fields: beta, data: {wellbores: 4}}]
      others: [{facility: {id: template, type: subsea, fields: beta}}]
    expect:
      findings: {fleet.field-not-filed: []}

  - name: Most of the tonnes move to a new field
    given:
      facility: {id: case, type: fixed, fields: {alpha: 10 %, ghost: 90 %}}
      sources: [{type: drilling, data: {wellbores: 4}}]
      others: [{year: 2022, facility: {id: case, type: fixed, fields: alpha}}]
    expect:
      findings: {fleet.field-share-moved: [facility]}

  - name: The shares drift a little
    given:
      facility: {id: case, type: fixed, fields: {alpha: 60 %, beta: 40 %}}
      sources: [{type: drilling, data: {wellbores: 4}}]
      others: [{year: 2022, facility: {id: case, type: fixed, fields: {alpha: 70 %, beta: 30 %}}}]
    expect:
      findings: {fleet.field-share-moved: []}

  - name: A revision leaves out one of its fields
    given:
      revision: 2
      facility: {id: case, type: rig, fields: alpha}
      others: [{revision: 1, facility: {id: case, type: rig, fields: {alpha: 90 %, beta: 10 %}}}]
    expect:
      findings: {fleet.field-withdrawn: [facility]}

  - name: A platform is cut in two files
    given:
      facility: {id: case, type: fixed, fields: alpha}
      others: [{facility: {id: case, type: fixed, fields: beta}}]
    expect:
      findings: {fleet.split-filing: [facility], fleet.duplicate: []}

cases:
  - name: For TEG only GRI-GLYCalc is recognised, however it is spelt
    given:
      sources:
        - {id: a, type: teg-regenerator, to: vent, data: &result {program: gri glycalc, methane: 1 t, nmvoc: 1 t}}
        - {id: b, type: teg-regenerator, to: vent, data: {<<: *result, program: MultiProScale}}
        - {id: c, type: teg-regenerator, to: vent, data: {<<: *result, program: HYSYS, verified: 2021-05-01}}
    expect:
      findings: {method.simulation-unverified: [b], method.verification-due: []}

  - name: A MEG result is verified in the reporting year or later
    given:
      year: 2023
      sources:
        - {id: never, type: meg-regenerator, to: vent, data: &meg {program: MultiProScale, methane: 1 t, nmvoc: 1 t}}
        - {id: stale, type: meg-regenerator, to: vent, data: {<<: *meg, verified: 2022-12-31}}
        - {id: fresh, type: meg-regenerator, to: vent, data: {<<: *meg, verified: 2023-01-01}}
        - {id: unknown, type: meg-regenerator, to: vent, data: {<<: *meg, program: HYSYS}}
    expect:
      findings: {method.verification-due: [never, stale], method.simulation-unverified: [unknown]}

  - name: A program is recognised in any version, but not by a name that only starts like it
    given:
      sources:
        - {id: a, type: teg-regenerator, to: vent, data: {<<: *result, program: "GRI-GLYCalc 4.0"}}
        - {id: b, type: teg-regenerator, to: vent, data: {<<: *result, program: "GRI-GLYCalc™ Version 4.0"}}
        - {id: c, type: teg-regenerator, to: vent, data: {<<: *result, program: "gri glycalc v4"}}
        - {id: d, type: teg-regenerator, to: vent, data: {<<: *result, program: "GRI-GLYCalc (versjon 4.0.1)"}}
        - {id: e, type: teg-regenerator, to: vent, data: {<<: *result, program: "GRI-GLYCalc-like spreadsheet 2"}}
        - {id: f, type: teg-regenerator, to: vent, data: {<<: *result, program: "HYSYS 12"}}
    expect:
      findings: {method.simulation-unverified: [e, f]}

  - name: An amine simulation is checked by sampling, and not too long ago
    given:
      sources:
        - {id: never, type: amine-regenerator, to: vent, data: {methane: 9 t, nmvoc: 4 t, program: HYSYS}}
        - {id: fresh, type: amine-regenerator, to: vent, data: {methane: 9 t, nmvoc: 4 t, program: HYSYS, verified: 2023-05-01}}
        - {id: old, type: amine-regenerator, to: vent, data: {methane: 9 t, nmvoc: 4 t, program: HYSYS, verified: 2015-05-01}}
        - {id: sampled, type: amine-regenerator, to: vent, data: {methane: 9 t, nmvoc: 4 t}}
    expect:
      findings: {method.amine-unverified: [never], doubt.old-verification: [old], method.simulation-unverified: []}

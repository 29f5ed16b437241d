cases:
  - name: A section of the pack's own
    given: {leaks: 6}
    expect:
      findings: {frozen.leaky: [facility]}
  - name: A rule that replaces an inherited one
    given:
      outlets: {vru: {kind: recovery}}
      sources: [{id: a, type: other, to: vru, data: {methane: 50 t, nmvoc: 0 t}}]
    expect:    # 50 t × 10 %
      sources: {a: {methane: 5 t}}

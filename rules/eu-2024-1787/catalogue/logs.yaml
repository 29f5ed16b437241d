# What a facility file adds for this pack. The leak register and the shutdowns are among the terms of every method.
sections:
  leak-surveys:
    kind: list
    title: Leak surveys, with the last ones of earlier years
    key: [id]
    carry: {last: date, of-each: [type, level], named-by: leaks.survey}
    required: true
    fields:
      id: {kind: text, title: Id of the survey}
      type: {kind: choice, choices: ["1", "2"], title: Type of survey}
      level: {kind: choice, choices: [above-sea, below-sea, below-seabed], title: Where the components are}
      date: {kind: moment, title: When the survey was completed}
      note: &note {kind: text, optional: true, title: Note}
  leaks:
    required: true
    fields:
      longer-delay:
        kind: yes-no
        optional: true
        title: "A repair at the next shutdown would vent far more than the leak, or endanger a small system's supply"
  releases:
    kind: list
    title: Venting and flaring events
    key: [id]
    required: true
    fields:
      id: {kind: text, title: Id of the release}
      kind: {kind: choice, choices: [venting, flaring], title: Venting or flaring}
      start: {kind: moment, title: When it started}
      end: {kind: moment, optional: true, title: When it ended}
      discovered: {kind: moment, optional: true, title: "When it was discovered, if that was later"}
      equipment: {kind: text, optional: true, title: Equipment involved}
      reason: &reason
        kind: choice
        optional: true
        title: Reason for venting or flaring
        choices: [emergency, malfunction, routine, designed-to-vent, liquids-unloading, sampling, liquid-transfer,
                  maintenance, bradenhead-test, packer-test, production-test, off-specification, commissioning, pigging, other]
      gas: {kind: gas, optional: true, title: Gas}
      volume: {unit: Sm3, optional: true, title: Volume of gas}
      notified: {kind: moment, optional: true, title: When the authority was notified}
      necessity: &necessity {kind: text, optional: true, title: "Why vented gas could not be flared, or flared gas not be used"}
      cause: {kind: text, optional: true, title: Cause and nature of the event}
      measures: {kind: text, optional: true, title: Measures taken to limit it}
      corrective-action: {kind: text, optional: true, title: Action taken so that it does not recur}
      replacement: {kind: text, optional: true, title: "Decision to replace the venting equipment, and when"}
      event: {kind: text, optional: true, title: A name that the releases of one event share}
      outlet: {kind: text, optional: true, title: Id of the flare that was used}
      source: {kind: source, optional: true, title: Id of the source whose figure holds it already}
      in-venting: {kind: yes-no, optional: true, title: "The section venting holds it, and the total takes it from there"}
  flare-inspections:
    kind: list
    title: Inspections of flares
    key: [outlet, date]
    required: true
    fields:
      outlet: {kind: text, title: Id of the flare}
      date: {kind: moment, title: When it was inspected}
      irregularity: {kind: text, optional: true, title: "Irregularity, if there was one"}
      found: {kind: moment, optional: true, title: When the irregularity was found}
      remedied: {kind: moment, optional: true, title: When it was remedied}
      conditions-normal: {kind: moment, optional: true, title: "After severe weather, when conditions were normal again"}
  site-measurements:
    kind: list
    title: Measurements of the whole site
    key: [id]
    required: true
    fields:
      id: {kind: text, title: Id of the measurement}
      date: {kind: moment, title: When it was made}
      technology: {kind: text, optional: true, title: "Technology, such as a drone"}
      rate: {unit: kg/h, title: "Methane measured, with its ± as a 95 % interval"}
      expected: {unit: kg/h, optional: true, title: Methane from the sources at that time}
      note: *note
  reconciliation:
    kind: group
    title: Reconciliation of site and sources
    optional: true
    fields:
      notified: {kind: moment, optional: true, title: When the authority was told of the discrepancy}
      explanation: {kind: text, optional: true, yearly: true, title: What explains it}
  verification:
    kind: group
    title: Verification of the report
    optional: true
    fields:
      verifier: {kind: text, optional: true, title: Verifier}
      statement: {kind: text, optional: true, yearly: true, title: Reference of the verification statement}
      date: {kind: moment, optional: true, title: Date of the statement}

attributes:
  facility:
    operating-since: {kind: moment, optional: true, yearly: false, title: Start of operations}
    operated: {kind: yes-no, optional: true, title: "The reporting company operates the site; yes unless stated"}
    equity: {kind: number, optional: true, at-most: 100 %, title: The reporting company's share of ownership}
  source:
    reason: *reason
    necessity: *necessity
    level: {kind: choice, choices: ["3", "4"], optional: true, title: "OGMP 2.0 level, if not its method's. Level 4 needs evidence"}
  outlet:
    efficiency: {kind: number, optional: true, at-most: 100 %, title: Destruction and removal efficiency by design}
    igniter: {kind: yes-no, optional: true, title: It has an auto-igniter or a continuous pilot burner}
    supervised: {kind: yes-no, optional: true, title: Equipment supervises its flame at all times}
    monitored: {kind: yes-no, optional: true, title: Approved remote or automated monitoring replaces the regular inspections}
    irregular-use: {kind: yes-no, optional: true, title: It is not used on a regular basis}
    flare-type: {kind: text, optional: true, title: Type of flare}
    pilot-and-purge: {unit: Sm3, optional: true, yearly: true, title: "Pilot and purge gas that it burnt in the year, and that no source describes"}

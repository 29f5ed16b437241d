# What each method takes. Its formula is a rule in calculation/.
methods:
  gas-flow:
    title: Flow of gas
    cite: M-1771 §4.9.2
    inputs:
      gas: &gas {kind: gas, title: Gas}
      volume: &volume {unit: Sm3, or: [rate, duration], title: Volume in the year}
      rate: &rate {unit: Sm3/h, optional: true, title: "Flow rate, in place of the volume"}
      duration: &time {unit: h, optional: true, title: Duration of the flow}
  metered:
    title: Metered flow, less purge nitrogen
    cite: M-1771 §4.27, §4.11.3.2
    inputs:
      gas: {kind: gas, title: "Gas, without the purge nitrogen"}
      volume: *volume
      rate: *rate
      duration: *time
      inert: {unit: Sm3, optional: true, or: [inert-rate], title: Purge nitrogen in the metered flow}
      inert-rate: {unit: Sm3/h, optional: true, title: "Purge nitrogen over the time in service, in place of its volume"}
  sidestream:
    title: Analyser sidestream
    cite: M-1771 §4.18.3
    inputs:
      continuous: {kind: yes-no, title: The sidestream flows continuously}
      gas: {<<: *gas, when: continuous}
      volume: {<<: *volume, when: continuous}
      rate: {<<: *rate, when: continuous}
      duration: {<<: *time, when: continuous}
  pressure-drop:
    title: Water volume and drop in pressure
    cite: M-1771 §4.2.4
    inputs:
      water: {unit: m3, title: Produced water through this stage}
      upstream-pressure: {unit: bara, title: Pressure of the stage before}
      pressure: {unit: bara, title: Pressure of this stage}
  glycol-analysis:
    title: Analysis of the rich glycol
    cite: M-1771 §4.1.3.3
    inputs:
      circulation: {unit: m3/h, title: Glycol circulation rate}
      duration: &duration {unit: h, title: Time in operation}
      methane-content: {unit: mg/l, title: Methane in the glycol}
      nmvoc-content: {unit: mg/l, title: nmVOC in the glycol}
  recognised-program:
    title: Simulation program
    cite: M-1771 §4.1.3.3, §4.16.2
    inputs:
      program: {kind: text, title: Name of the program}
      methane: &methane {unit: t, title: Methane in the waste gas}
      nmvoc: &nmvoc {unit: t, title: nmVOC in the waste gas}
      verified: &verified {kind: date, optional: true, title: Date of the last check by sampling}
  seal-vent-flow:
    title: Measured flow in the primary vent
    cite: M-1771 §4.5.6
    inputs:
      gas: *gas
      vent-flow: {unit: Sm3/h, title: Flow measured in the primary vent}
      duration: *duration
  seal-supply:
    title: Share of the seal gas supplied
    cite: M-1771 §4.5.6
    inputs:
      gas: *gas
      supply: {unit: Sm3/h, title: Seal gas supplied}
      duration: *duration
  seal-supplier:
    title: The seal supplier's figure
    cite: M-1771 §4.5.6
    inputs:
      gas: *gas
      supplier-flow: {unit: Sm3/h, title: Vent flow that the supplier states}
      duration: *duration
  seal-crossover:
    title: Share of the primary vent's flow
    cite: M-1771 §4.5.4
    inputs:
      labyrinth: {kind: yes-no, optional: true, title: The seal has an internal labyrinth}
      primary: {kind: source, unless: labyrinth, title: Id of the primary seal source}
  plant-volume:
    title: Volume of plant freed of gas
    cite: M-1771 §4.8.2
    inputs:
      gas: *gas
      plant-volume: {unit: m3, yearly: false, title: Volume of the plant}
      operations: {kind: count, title: Times that it was freed of gas}
  tank-volume:
    title: Tank volume over the inspection interval
    cite: M-1771 §4.23.1.3
    inputs:
      gas: *gas
      tank-volume: {unit: m3, yearly: false, title: Volume of all tanks}
      interval: {unit: yr, yearly: false, title: Time between inspections}
  unlit-periods:
    title: Log of unlit periods
    cite: M-1771 §4.11.1.2
    inputs:
      gas: *gas
      events:
        kind: list
        title: Unlit periods
        fields:
          volume: {<<: *volume, title: Volume in the period}
          rate: *rate
          duration: *time
          id: &id {kind: text, optional: true, title: Id in the facility's log}
          start: &start {kind: moment, optional: true, title: Start}
          end: &end {kind: moment, optional: true, title: "End, which with the start gives the duration"}
          cause: &cause {kind: text, optional: true, title: Cause}
          note: &note {kind: text, optional: true, title: Note}
  investigation:
    title: Investigation of each leak
    cite: M-1771 §4.12.1.2
    inputs:
      gas: *gas
      events:
        kind: list
        title: Leaks
        fields:
          mass: {unit: kg, or: [rate, duration], title: Mass of gas that leaked}
          rate: {unit: kg/h, optional: true, title: "Leak rate, in place of the mass"}
          duration: {<<: *time, title: Duration of the leak}
          id: *id
          start: *start
          end: *end
          cause: *cause
          note: *note
  ogi-leak-no-leak:
    title: Optical gas imaging, leak or no leak
    cite: M-1771 §4.12.2.4
    inputs:
      gas: *gas
      detection-limit: {unit: g/h, yearly: false, title: Detection limit of the camera}
      duration: *duration
      components:
        kind: table
        title: Components
        choices: [valve, pump, flange, other]
        fields:
          surveyed: {kind: count, title: Number surveyed}
          leaking: {kind: count, title: Number found leaking}
          leak-factor: {unit: g/h, optional: true, yearly: false, title: Own factor for one that leaks}
          no-leak-factor: {unit: g/h, optional: true, yearly: false, title: Own factor for one that does not}
  wellbore-factor:
    title: Factor for each wellbore
    cite: M-1771 §4.14.2
    inputs:
      wellbores: {kind: count, title: Wellbores completed}
  included-in:
    title: Held in another source's figure
    cite: M-1771 §6.2
    inputs:
      source: {kind: source, title: Id of the source that holds it}
  facility-specific:
    title: The facility's own method
    cite: M-1771 §6.2
    any-type: true
    inputs:
      methane: *methane
      nmvoc: *nmvoc
      program: {kind: text, optional: true, title: "Name of the program, if the figure is simulated"}
      verified: *verified
  mark-up:
    title: General mark-up
    cite: M-1771 §7.1

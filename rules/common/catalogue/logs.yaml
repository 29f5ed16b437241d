# The logs that every method may draw on. Each row is a fact for the rules.
sections:
  shutdowns:
    kind: list
    title: Shutdowns
    optional: true
    standard: true
    key: [from]
    fields:
      from: {kind: moment, planned: true, title: First day or moment of the shutdown}
      until: {kind: moment, planned: true, title: Last day or moment of the shutdown}
      scheduled: {kind: yes-no, optional: true, title: The shutdown was scheduled}
      note: {kind: text, optional: true, title: Note}
  leaks:
    kind: list
    title: Leak register
    optional: true
    standard: true
    key: [tag, found]
    carry: {lacking: [repaired, resurveyed]}
    fields:
      tag: {kind: text, title: Tag of the component}
      kind: {kind: choice, choices: [valve, pump, flange, connector, psv, open-end, other], title: Kind of component}
      found: {kind: moment, title: When the leak was found}
      source: {kind: source, optional: true, title: "Id of the source whose survey counts it, where there are several"}
      survey: {kind: text, optional: true, title: Id of the survey that found it}
      rate: {unit: g/h, optional: true, title: Rate of methane}
      concentration: {unit: ppm, optional: true, title: Concentration of methane}
      attempted: {kind: moment, optional: true, title: First attempt at repair}
      repaired: {kind: moment, optional: true, title: When it was repaired}
      resurveyed: {kind: moment, optional: true, title: When it was surveyed again}
      delay-notified: {kind: moment, optional: true, title: When the authority was told of a delay}
      delay-ground: {kind: text, optional: true, title: "Ground for the delay, such as safety, environment, accessibility, parts or gas-supply"}
      delay-approved: {kind: moment, optional: true, title: When the authority approved the delay}
      repair-due: {kind: moment, optional: true, planned: true, title: When the delayed repair is due}
      needs-shutdown: {kind: yes-no, optional: true, title: The repair needs a shutdown}
      minimised: {kind: moment, optional: true, title: When the leak was minimised}
      note: {kind: text, optional: true, title: Note}

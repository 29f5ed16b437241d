findings:
  survey.unanswered:
    severity: error
    about: A source type is neither present nor absent, so the totals are incomplete.
    message: "The survey does not say whether the facility has {type} ({title})."
    remedy: "List it under sources, or name {type} under absent."
    cite: M-1771 §6.1
    basis: document
  survey.contradiction:
    severity: error
    about: A source type is both present and absent. It counts as present.
    message: "{type} is listed under sources and also declared absent. It counts as present."
    remedy: Take it, or its group, out of absent, or remove the source.
    cite: M-1771 §6.1
    basis: document
  survey.implied:
    severity: warning
    about: A source type is declared absent, though the rest of the file implies it.
    message: "{type} is declared absent, though {reasons}."
    remedy: "Add {type} under sources, or be ready to show why the facility has none."
    cite: M-1771 §6.1
    basis: policy
  survey.not-applicable:
    severity: warning
    about: A source's type belongs to other kinds of facility.
    message: "{type} belongs to a facility of type {kinds}, and this one is {facility-type}."
    remedy: Correct the source's type or the facility's.
    cite: M-1771 §4.19, §4.23
    basis: document

  disposal.missing:
    severity: error
    about: A source does not say where its waste gas goes. It counts as vented.
    message: The file does not say where this source's waste gas goes, so it counts as vented.
    remedy: "Add 'to' with vent, flare, recycle, reinject or an outlet."
    cite: M-1771 §6.1
    basis: document
  disposal.no-lit-flare:
    severity: error
    about: Gas is sent to the flare, and none of the declared flares is lit. That share counts as vented.
    message: "{share} of the gas is sent to the flare, but no declared flare is lit, so it counts as vented."
    remedy: Declare the lit flare under outlets, or name the outlet that the gas really goes to.
    cite: M-1771 §4.2.1, §6.1
    basis: document
  disposal.ignored:
    severity: note
    about: A source that reaches the air by its nature is sent elsewhere. It counts as vented.
    message: "{type} reaches the air by its nature, so it counts as vented, not as sent to {to}."
    remedy: "Remove 'to', or write to: vent."
    cite: M-1771 §6.1
    basis: document
  disposal.unlit-flare:
    severity: note
    asks: false
    about: Gas goes to a flare that does not burn, which is emission.
    message: "Gas goes to {to}, a flare that does not burn, so it is emitted."
    remedy: Nothing, if that is so. If the flare burns, declare it as a lit-flare.
    cite: M-1771 §4.2.1
    basis: document

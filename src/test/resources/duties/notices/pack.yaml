# An invented pack of duties, for the tests of the reports.
format: 1
id: notices
version: "0.1"
title: Notices of spills
kind: duties
sections:
  spills:
    kind: list
    key: id
    fields:
      id: {kind: text}
      cause: {kind: text}
      start: {kind: moment}
      notified: {kind: moment, optional: true}
      methane: {unit: t, optional: true}
findings:
  notice.late:
    severity: error
    message: "It began {start} and was not notified in time."
    remedy: "Notify the authority of {row}."
    cite: Draft, section 1
tables:
  spills:
    title: Spills
    about: One row for each spill.
    cite: Draft, annex 1
    columns:
      id: {title: Spill}
      start: {title: Start}
      methane: {title: Methane, unit: t}
  sources:
    title: Spills by cause
    fleet: sum
    words: ["NO"]
    columns:
      cause: {title: Cause}
      methane: {title: Methane, unit: kt, adds: true}
    rows:
      valve: {cause: Valves, methane: "NO"}
      seal: {cause: Seals, methane: "NO"}
      hose: {cause: Hoses, methane: "NO"}

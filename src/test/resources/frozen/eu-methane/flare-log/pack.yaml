# An invented pack of duties, with the keys for estimates, carried rows and pictures.
format: 1
id: flare-log
version: "1"
kind: duties
estimates: [api-compendium]
sections:
  trips:
    kind: list
    key: [id]
    carry: {lacking: [closed], last: start, of-each: [unit]}
    fields:
      id: {kind: text}
      unit: {kind: text}
      start: {kind: moment}
      closed: {kind: moment, optional: true}
      mass: {unit: kg}
tables:
  trips:
    shown: always
    time-line: {label: id, start: start, end: closed, deadline: due}
    columns: {id: {}, start: {}, closed: {}, due: {}, first: {}, so-far: {unit: kg}}
  slip:
    shown: by-name
    intervals: {label: flare, value: methane, margin: margin}
    columns: {flare: {}, methane: {unit: t}, margin: {unit: t}}

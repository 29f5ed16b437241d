# Written for the first release, with names of its own that later releases have built in.
format: 1
id: own-names
version: "1"
extends: no-m1771
sections:
  leaks:
    kind: list
    fields: {place: {kind: text}, mass: {unit: kg}}
  as-of: {kind: text}
  shutdowns: {kind: count}
  series: {kind: text}
findings:
  own.leak: {severity: warning, message: "{place} in {when}: {words}", remedy: Mend it., cite: Invented}
  own.leg: {severity: note, message: "{at}", remedy: None., cite: Invented}

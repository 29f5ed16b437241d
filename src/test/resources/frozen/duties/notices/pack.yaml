format: 1
id: notices
version: "1"
kind: duties
uses: no-m1771
from: 2024
attributes:
  source:
    reason: {kind: choice, choices: [safety, design], optional: true}
sections:
  spills:
    kind: list
    title: Spills
    key: [tag, start]
    required: true
    fields:
      tag: {kind: text}
      start: {kind: moment}
      area: {kind: choice, choices: [process, wells]}
      notified: {kind: moment, optional: true}
      mass: {unit: kg, optional: true}
  drills:
    kind: list
    fields: {held: {kind: date}, gas-used: {unit: kg}}
findings:
  notice.late: {severity: error, message: "{row} began {start}, and was due {due}.", remedy: Notify it., cite: Invented}
  notice.drill: {severity: note, message: "A drill on {held}.", remedy: None., cite: Invented}
  notice.no-reason: {severity: warning, message: "{source} vents for no stated reason.", remedy: State it., cite: Invented}
tables:
  spilt:
    title: Spills by area
    fleet: sum
    columns: {area: {title: Area}, mass: {title: Mass, unit: t, adds: true}, tags: {title: Tags, adds: true}}
    rows: {wells: {area: Wells}, process: {area: Process}}

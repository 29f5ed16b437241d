# A pack of duties gives a verdict of its own, beside the method's. Try it with:
#
#   ventcheck rules test --rules THIS-FOLDER
#   ventcheck check FACILITY-FILE --with THIS-FOLDER
#
# docs/duties.md explains logs, deadlines and tables.
format: 2
id: "@ID@"
version: "0.1"    # Reports name the id and the version, so raise this whenever you hand the pack on.
title: A proposal for duties
@KIND@

# A log that facility files may have. Each of its rows is known by its key.
sections:
  alarms:
    kind: list
    title: Gas alarms
    key: id
    fields:
      id: {kind: text, title: Alarm number}
      raised: {kind: moment, title: Raised}
      inspected: {kind: moment, title: Inspected, optional: true}

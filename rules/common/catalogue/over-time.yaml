# What becomes of a method's inputs when a source's year is cut, by their keys.
# An input that adds up is spread over the time in service that it covers, and may be a series.
# Every other input holds at every moment.
#   within     the input of which it is a part. It is held against that one's year, and not against each piece
#   rate       an input that may give it as a rate over the time in service
#   component  the one component of which it is a volume, for a meter that reads a mass
#   counts     the log from which it is counted where a table leaves it out: the rows that are "dated" in the table's
#              period, "by" the field that names the table's row, or "as" the row that is given for that word
over-time:
  volume: {adds-up: true}
  inert: {adds-up: true, within: volume, rate: inert-rate, component: nitrogen}
  water: {adds-up: true}
  duration: {adds-up: true}
  methane: {adds-up: true}
  nmvoc: {adds-up: true}
  operations: {adds-up: true}
  wellbores: {adds-up: true}
  leaking: {counts: leaks, dated: found, by: kind, as: {connector: flange, psv: other, open-end: other}}

# The words that the facts and functions of every pack put into findings. A pack that extends nothing has them too.
phrases:
  list.and: "{first} and {second}"
  list.or: "{first} or {second}"
  list.with: "{first} with {second}"
  emission.of-gas: "{tonnes} {gas}"
  method.needs: "{method} (needs {inputs})"
  bound.above: "above {amount}"
  bound.at-most: "at most {amount}"

  # How a source type's emission moved from the year before, and why.
  change.of-gas: "{gas} from {before} t to {after} t ({causes})"
  change.activity: "activity {tonnes} t"
  change.routing: "routing {tonnes} t"
  change.method: "method {tonnes} t"
  change.rules: "rules {tonnes} t"

  # What an approval or a waiver in the register is for.
  scope.source: "the source {source}"
  scope.source-of-type: "the source {source} of type {type}"
  scope.row: "the row {row}"
  scope.row-of-source: "the row {row} of the source {source}"
  scope.type: "the type {type}"
  scope.facility: "the facility"
  scope.from: "{scope} from {year}"
  scope.until: "{scope} until {year}"

  # A part of the year.
  time.span: "from {from} until {until}"
  time.later: later
  time.of: "{what} {time}"
  series.unfilled: "{input} for the gaps in the series {series} (no rule of the pack fills them)"
  no-figure.piece: a part of its year has none

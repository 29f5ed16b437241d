# A message about a row may use {row} and the name of any field of the row.
findings:
  policy.inspection-late:
    severity: error
    about: An alarm is not followed by an inspection in time.
    message: "The alarm {row}, raised {raised}, was not inspected by {due}."
    remedy: Inspect the area, and log when that was done.
    cite: Draft circular

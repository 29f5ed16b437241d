findings:
  data.hidden-input:
    severity: warning
    about: A workbook has inputs that are hidden, filtered away or invisible. They are counted like any other.
    message: "The sheet {sheet} has inputs that {how}, and they are counted: {cells}."
    remedy: Make the cells visible if they should count, and clear them if they should not.
    cite: The file as it was read
    basis: policy
  data.struck-out-input:
    severity: error
    about: A workbook has inputs that are struck out, and so may be withdrawn. Until that is settled, they are counted.
    message: "The sheet {sheet} has inputs that {how}, and they are counted: {cells}."
    remedy: Clear the cells if they should not count, and remove the strike-through if they should.
    cite: The file as it was read
    basis: policy
  data.stale-formula:
    severity: error
    about: Inputs come from formulas in a workbook that was saved without being calculated, so their values may be out of date.
    message: "The workbook was saved without being calculated, so formulas on the sheet {sheet} may have old values: {cells}."
    remedy: Open the workbook in a spreadsheet, recalculate it and save it.
    cite: The file as it was read
    basis: policy
  data.ambiguous-number:
    severity: error
    about: An amount such as 1.200 kg has a point that may mark thousands or decimals. Until it is settled, the figures take it as decimals.
    message: "{typed} is read as {read}. If the point marks thousands, it is {other}."
    remedy: "Write {read} or {other}, whichever is meant."
    cite: The file as it was read
    basis: policy
  data.basis-contradicted:
    severity: error
    about: A component's own unit is by mass and its composition is by moles, or the reverse.
    message: "A component is given in {unit}, but its composition is given as {basis}."
    remedy: Give all components on one basis, and name that basis.
    cite: The file as it was read
    basis: policy
  data.plus-fraction-twice:
    severity: error
    about: A composition has a sum such as C6+ beside components that the sum holds.
    message: "The sum {sum} is given beside components that it holds ({members}), so they count twice."
    remedy: Give either the sum or its components. If you keep both, reduce the sum to the remainder.
    cite: The file as it was read
    basis: policy
  data.leak-found-again:
    severity: warning
    about: The leak register has one tag several times within one survey's time, and the count of leaking components is taken from it.
    message: "The tag {tag} is found leaking {count} times, and each find counts as a component that leaks for the whole time of the survey."
    remedy: "Give each campaign a period of its own, or state the number of leaking components under 'leaking'."
    cite: The file as it was read
    basis: policy
  data.guessed-encoding:
    severity: warning
    about: A text file is neither Unicode nor plainly Windows-1252, so letters such as æ, ø and å may be misread.
    message: "The file is not UTF-8, and was read as {encoding}. That gives {sample}."
    remedy: Check the names in the file, and save it as UTF-8 (in Excel, CSV UTF-8).
    cite: The file as it was read
    basis: policy
  data.input-not-filled-in:
    severity: error
    about: An input of a source was blanked when the file was made from an earlier year's, and is still blank.
    message: "'{key}' is not filled in. It was {was}."
    remedy: "Give this year's amount. If there is none, delete its line under 'to-fill'."
    cite: The earlier year's file
    basis: policy
  data.amount-not-filled-in:
    severity: warning
    about: A claim, a log or another amount was blanked when the file was made from an earlier year's, and is still blank.
    message: "'{key}' is not filled in. It was {was}."
    remedy: "Give this year's amount. If there is none, delete its line under 'to-fill'."
    cite: The earlier year's file
    basis: policy

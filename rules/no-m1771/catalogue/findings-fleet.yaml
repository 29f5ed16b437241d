# Raised by fleet alone, as they need more than one file.
findings:
  fleet.change:
    severity: warning
    about: A source type's methane or nmVOC changed from the year before by more than both thresholds, in per cent and in tonnes.
    message: "Since {last-year} the emissions of this type have changed: {moves}."
    remedy: Explain the change, with the logs or analyses behind both years' figures.
    cite: Comparison with the year before
    basis: policy
  fleet.revised-down:
    severity: warning
    about: A revision lowers the totals, or one source type, by more than both thresholds, in per cent and in tonnes.
    message: "This revision gives {after}, where the replaced ones gave up to {before}."
    remedy: Say what was wrong in the earlier revision, and send the logs or analyses behind both.
    cite: Comparison with the replaced revisions
    basis: policy
  fleet.decline:
    severity: warning
    about: The totals have fallen far within a few years, though no source type changed much in any one year that was compared.
    message: "The totals have fallen from {before} in {year} to {after}, in yearly steps that were each too small to raise a warning."
    remedy: Explain the fall, with the logs or analyses behind both years' figures.
    cite: Comparison with earlier years
    basis: policy
  fleet.source-vanished:
    severity: warning
    about: A source type that emitted in the year before is now absent.
    message: "This type emitted in {last-year}, and is now said to be absent."
    remedy: Say when the equipment was taken out of use, or list the source again with its data.
    cite: M-1771 §6.1
    basis: policy
  fleet.routing-changed:
    severity: warning
    about: Gas that was vented in the year before is now recycled or flared.
    message: "Gas of this type that was vented in {last-year} is now {fates}."
    remedy: Send the record of the modification with its date. If it came during the year, give both routes as shares.
    cite: M-1771 §6.1
    basis: policy
  fleet.method-changed:
    severity: note
    about: A source type is quantified by other methods than in the year before.
    message: "The method was {before} in {last-year}, and is now {now}."
    remedy: Say why the method was changed, and what the old one would have given.
    cite: M-1771 §6.2
    basis: policy
  fleet.copied-data:
    severity: warning
    about: Every measured input of a source type that emits is the same as in the year before.
    message: "Every measured input of this type is the same as in {last-year}."
    remedy: Give this year's measurements, or confirm that they came out the same and send the logs.
    cite: Comparison with the year before
    basis: policy
  fleet.outlier:
    severity: note
    about: A source type's figure is far from those of the other facilities that have one in the same year.
    message: "This type emits {tonnes} in all, where the median of {facilities} facilities is {median}."
    remedy: Check the inputs and their units, and say why this facility differs from the others.
    cite: Comparison with the other facilities
    basis: policy
  fleet.duplicate:
    severity: error
    about: Two submissions have the same facility, year and revision. Only one is counted, which the parameter fleet-duplicate.counts chooses.
    message: "Revision {revision} for {year} is also in {others}. {outcome}."
    remedy: "Withdraw one, or give the one that should count a higher number under 'revision'."
    cite: One submission for each facility and year
    basis: policy
  fleet.operator-conflict:
    severity: error
    about: Two operators have sent a submission for the same facility and year. Neither replaces the other, and only one is counted.
    message: "Another operator has filed for {year} under the same facility id: {others}. {outcome}."
    remedy: "Correct the facility id or the operator's name. If the facility has changed operator, the authority settles which file counts."
    cite: One submission for each facility and year
    basis: policy
  fleet.not-filed:
    severity: note
    about: A facility has a submission for the year before the fleet's latest, and none for the latest.
    message: "There is no submission for {missing}, though other facilities have one."
    remedy: "Send the submission for {missing} under the same facility id, or say when the facility was shut down."
    cite: Comparison with the other facilities
    basis: policy
  fleet.year-missing:
    severity: note
    about: A facility has an earlier submission, but none for the year before, so no change can be checked.
    message: "There is no submission for {missing}, though there is one for {last}, so no change was checked."
    remedy: "Send the submission for {missing}."
    cite: Comparison with the year before
    basis: policy

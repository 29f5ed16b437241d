# The pieces of sentences, and the words of the tables, that the rules choose and fill in.
phrases:
  outside.release: "The release {release} lies outside {year}, so it is not in that year's total or tables."
  outside.measurement: "The site measurement {measurement} was not made in {year}, so it is not compared with the sources."
  outside.start: "Operations start on {since}, so no survey, flare inspection or reason for venting was asked for in {year}."

  needs.figures: a figure for each source that emits
  needs.answers: an answer for each source type
  needs.section: "the section {section}"
  needs.release-volumes: the gas and the volume of each venting release
  needs.held: "the gas of the releases that belong under {section}"
  needs.larger: "a figure for {source} that is large enough to hold the release {release}"
  needs.flared-source: "the gas that {source} flares, under flaring"
  needs.flared-volume: a volume under flaring that holds all the gas of the flared sources, the releases and the pilots
  needs.pilot: "the pilot and purge gas of {flare}, under flaring"
  mend.own-data: >-
    Measure the source, or calculate it from its own data. If its factor comes from your own measurements, give level: 4
    under its attributes, and its evidence.
  mend.mark-up: The mark-up is a generic factor. Quantify the source by a method of its own.
  mend.own-factor: Give a measured methane-factor for fuel, a measured efficiency for flaring, and the vapour's properties for loading.
  mend.reconcile: "Notify the authority without delay after the measurement, and by {due} at the latest. Give notified and the explanation under reconciliation."
  mend.reconciled: It is notified and explained. The authority may ask for more.
  estimate.site: Site, mean of the measurements
  estimate.sources: Sources
  level.share: "{share} at 4"

  survey.first-lacking: "The first type 2 survey was due by {due}, and the log has none."
  survey.first-late: "The first type 2 survey was due by {due}, and was made on {made}."
  survey.first-unknown: "The first type 2 survey was due by {due}. The earliest in the log is of {made}."
  survey.after: "After the survey {survey} ({level}, {date}), {faults}."
  survey.lacking: "the type {type} survey that was due by {due} is lacking"
  survey.late: "the type {type} survey that was due by {due} was made on {made}"
  delay.notice: "was not notified by {due}"
  delay.ground: "has none of the listed grounds ({grounds})"
  delay.expired: "ran out on {due}"
  delay.unapproved: awaits the authority's approval
  mend.delay: Repair the leak. Without a valid delay, the usual deadlines apply.
  mend.approval: Give delay-approved once the authority has approved it.
  shutdown.not-minimised: "was not minimised by {due}"
  shutdown.not-repaired: "was not repaired by {due}"
  record.size: has no rate or concentration (so it counts as above the threshold)
  record.survey: "names the unknown survey {survey} (so it has the lowest threshold)"
  record.repair-due: is delayed with no repair-due
  record.found: "is dated after its survey {survey} was completed on {date}"
  record.no-shutdowns: waits for a shutdown in a file that has no log shutdowns (so it was given a year)
  record.scheduled: outlasts a shutdown that does not say whether it was scheduled (so that one did not count)
  threshold.reached: at or above
  threshold.below: below

  release.reason: has no reason that the Regulation allows
  release.long-test: "is a production test of {limit} or more"
  release.necessity: has no stated necessity
  event.split: "The release {release} and others of the same equipment last {lasting} or more within {window}, and it was not notified."
  event.unlogged: "The source {source} has the reason {reason}, but no release names it, so the file shows no notice."
  event.unnotified: "The event of {source} that started {start} had to be notified by {due}, and no release shows a notice by then."
  event.undated: "The source {source} has more events that must be notified ({events}) than releases that give a notice for it ({notices})."
  event.source-split: "The events of {source} last {lasting} or more within {window}, and no release names that source."
  event.untimed: "An event of {source} has no duration, so it may have lasted the {lasting} that need a notice."
  mend.source-split: List them under releases, with the source's id under source. Give the releases of one event the same name under event.
  mend.untimed: Give the start and the end of each event in the source's data.
  mend.split: Give the releases of one event the same name under event. Give separate events different names.
  emergency.excluded: It is therefore no emergency.
  emergency.doubtful: If it counts among the failures itself, it is no emergency.

  flare.inefficient: "is designed for {efficiency} where {least} is required"
  flare.no-efficiency: has no stated efficiency
  flare.no-igniter: has no stated auto-igniter or pilot burner
  flare.unsupervised: has no stated supervision of its flame
  flare.none-declared: Gas is flared, but the file declares no lit flare, so no flare could be checked.
  flare.unknown: "The row names the outlet {outlet}, which the file does not declare."
  flare.unnamed: "The release {release} names no outlet, so the inspection before a flare's use could not be checked."
  inspection.late: "The inspection of {outlet} that was due by {due} was made on {made}."
  inspection.lacking: "The inspection of {outlet} that was due by {due} is lacking."
  inspection.before-use: "The flare {outlet} was not inspected before its use on {start}."
  inspection.results: "{outlet}: {count} logged, {irregular} with an irregularity"

  extension.used: "{duty} on {done}, after {end}"

  due.open: open
  due.overdue: overdue
  due.first-survey: First type 2 survey
  due.survey: "Type {type} survey"
  due.attempt: Attempt at repair
  due.repair: Repair
  due.delay-notice: Notice of a delay
  due.minimise: Minimising a leak
  due.resurvey: Resurvey
  due.notice: Notice of a release
  due.restrictions: End of venting or flaring without a reason
  due.inspection: Flare inspection
  due.remedy: Remedy of a flare
  due.site-measurement: Site measurement
  due.discrepancy: Notice of a discrepancy
  due.verification: Verified report

findings:
  eu.log-missing:
    severity: error
    about: One of the five logs is not in the file. An empty list says that there was nothing.
    message: "The file has no log {log}, so its duties cannot be checked."
    remedy: "Add it. If there was nothing to list, write {log}: none."
    cite: Ventcheck policy
    basis: policy
  eu.dates-out-of-order:
    severity: error
    about: A row's dates cannot all be right, such as a repair before the leak was found.
    message: "In the row {row} of {log}, {later} cannot be before {first}."
    remedy: Correct the dates.
    cite: Ventcheck policy
    basis: policy
  eu.time-missing:
    severity: warning
    about: A deadline in hours ends on the day that the row gives, and the row has no time of day.
    message: "In the row {row} of {log}, {key} has no time of day, so it may be later than {due}."
    remedy: Add the time of day.
    cite: Ventcheck policy
    basis: policy
  eu.outside-year:
    severity: warning
    about: A release, a site measurement or the start of operations lies outside the reporting year. A release may lie in the 30 days before it.
    message: "{what}"
    remedy: Correct the date. A row of another year belongs in that year's file.
    cite: Ventcheck policy
    basis: policy
  eu.deadline-extended:
    severity: warning
    about: >-
      A period in days, months or years ended on a weekend or a holiday, and the work was done by the next working day. It is
      arguable whether that extension applies to a site that is staffed every day.
    message: "The row {row} of {log} is in time only because a period runs on to the next working day: {what}."
    remedy: Confirm that the authority accepts the extension. Work that is done by the period's own last day needs none.
    cite: Ventcheck policy, from Regulation (EEC, Euratom) No 1182/71, Article 3(4)
    basis: policy

  eu.gas-unaccounted:
    severity: error
    about: The section venting or flaring holds gas that no source, flare or release accounts for, so it has no reason and no notice.
    message: "Of the {volume} under {log}, no source, flare or release accounts for {unaccounted}."
    remedy: >-
      List its events under releases with their volumes, or give the data of each source that it comes from. Name the gas of
      each row, or it is compared as pure methane. For flaring, also declare each flare under outlets, with its pilot-and-purge
      volume under attributes.
    cite: Regulation (EU) 2024/1787, Articles 15 to 17
    basis: document
  eu.pilot-assumed:
    severity: warning
    about: Nothing in the file accounts for some gas under flaring. It is assumed to be pilot and purge gas, which needs no reason or notice.
    message: "Of the {volume} under flaring, {assumed} is only assumed to be pilot and purge gas, as no flare states its own."
    remedy: Give the year's pilot-and-purge volume under the attributes of each flare. List any other flaring under releases.
    cite: Ventcheck policy
    basis: policy
  eu.pilot-high:
    severity: warning
    about: The flares state so much pilot and purge gas that it may include other flaring, which needs a reason.
    message: "The flares state {volume} of pilot and purge gas, and more than {limit} is questioned for the site's operating hours."
    remedy: Send the measurements or the design rates behind it. List any other flaring under releases.
    cite: Ventcheck policy
    basis: policy
  eu.venting-partial:
    severity: warning
    about: The section venting holds less gas than the sources and releases vent. It is taken to be their gas, and is not added again.
    message: "The section venting holds {volume}, but the sources and releases vent {accounted} outside the measured vents. It was taken to be part of their gas."
    remedy: Give all gas vented outside the measured vents under venting. If this is other gas, also describe it as a source or a release.
    cite: Ventcheck policy
    basis: policy

  eu.generic-factor:
    severity: error
    about: A source that emits rests on a generic factor or on the mark-up. For fuel, flaring and loading it is a warning.
    message: "The methane of {what} rests on a generic factor, which is OGMP 2.0 level 3."
    remedy: "{mend}"
    cite: "{cite}"
    basis: document
  eu.total-incomplete:
    severity: warning
    about: A part of the site's methane has no figure, so the total is only a lower limit.
    message: "The total of the site's methane is incomplete. It needs {needs}."
    remedy: "Add what is missing. Write none under fuel, flaring or venting if there was none, and a volume of 0 m3 under loading."
    cite: Regulation (EU) 2024/1787, Article 12(4)(d)
    basis: document
  eu.site-measurement-missing:
    severity: error
    about: The year is over and has no site measurement. It applies from 2026, and from 2027 for a non-operated site.
    message: "The site was not measured in {year}."
    remedy: List the year's measurements under site-measurements.
    cite: Regulation (EU) 2024/1787, Article 12(3)
    basis: document
  eu.uncertainty-missing:
    severity: error
    about: A site measurement has no ±, so the comparison with the sources takes it as exact.
    message: "The site measurement {row} gives {rate} with no ±."
    remedy: Add its 95 % interval, as in 40 kg/h ± 30 %.
    cite: Ventcheck policy, from Regulation (EU) 2024/1787, Article 12(6)
    basis: policy
  eu.site-discrepancy:
    severity: error
    about: Site and sources differ by more than their combined uncertainty. It is a warning once it is notified and explained.
    message: "The site was measured at {site}, and the sources give {sources}. They differ by more than the {margin} that their uncertainties allow."
    remedy: "{mend}"
    cite: "Regulation (EU) 2024/1787, Article 12(6). The test of significance is Ventcheck policy"
    basis: policy
  eu.verification-missing:
    severity: error
    about: The report has no verification statement that is dated between the year's end and the day that it is due. It is a warning until that day.
    message: "The report needs a verification statement that is dated after its year and no later than {due}, and has none."
    remedy: Have the report verified, and give the verifier, the statement and its date under verification.
    cite: Regulation (EU) 2024/1787, Article 12(3)
    basis: document

  eu.survey-overdue:
    severity: error
    about: >-
      The first type 2 survey is late, or more than the Annex's months passed after a survey. It is a warning if the log
      only fails to show the type 2 survey of an earlier year.
    message: "{what}"
    remedy: Make the survey if it is still lacking. List every survey under leak-surveys, with the last ones of earlier years.
    cite: "{cite}"
    basis: document
  eu.attempt-late:
    severity: error
    about: A leak at or above its threshold had no attempt at repair within 5 days, and has no valid delay. A repair is an attempt.
    message: "The leak {row}, found {found}, had no attempt at repair by {due}."
    remedy: Attempt the repair and give the day as attempted, or record a delay.
    cite: Regulation (EU) 2024/1787, Article 14(8) and (9)
    basis: document
  eu.repair-late:
    severity: error
    about: A leak at or above its threshold was not repaired within 30 days, and has no valid delay.
    message: "The leak {row}, found {found}, was not repaired by {due}."
    remedy: Repair it and give the day as repaired, or record a delay.
    cite: Regulation (EU) 2024/1787, Article 14(8) and (9)
    basis: document
  eu.delay-invalid:
    severity: error
    about: A delay was not notified within 12 days, has no listed ground, or has run out. It is a warning while the delay awaits approval.
    message: "The delay of the leak {row}, found {found}, {why}."
    remedy: "{mend}"
    cite: Regulation (EU) 2024/1787, Article 14(9) and (10)
    basis: document
  eu.shutdown-repair-late:
    severity: error
    about: A leak that needs a shutdown was not minimised within 24 hours, or not repaired by the end of the next scheduled shutdown or within a year.
    message: "The leak {row}, found {found}, needs a shutdown and {why}."
    remedy: Give when it was minimised and repaired. List scheduled shutdowns under shutdowns.
    cite: Regulation (EU) 2024/1787, Article 14(10)
    basis: document
  eu.resurvey-late:
    severity: error
    about: A leak was not surveyed again within 45 days of its repair or, if it is below the threshold, within 3 months of being found.
    message: "The leak {row}, found {found}, was not surveyed again by {due}."
    remedy: Survey it again, and give the day as resurveyed.
    cite: Regulation (EU) 2024/1787, Article 14(12)
    basis: document
  eu.leak-incomplete:
    severity: warning
    about: >-
      A leak has no size, does not fit the survey that it names, is delayed with no day for its repair, or waits for a
      shutdown that the file leaves unclear.
    message: "The leak {row}, found {found}, {why}."
    remedy: Complete or correct its row, or the survey or the shutdown that it rests on.
    cite: Regulation (EU) 2024/1787, Article 14(13) and Annex II
    basis: document
  eu.leaks-unrecorded:
    severity: error
    about: A source's survey counts more leaking components than the leak register has rows for the year.
    message: "The source {source} counts {leaking} components as leaking, and the leak register has {recorded} for it."
    remedy: List every leak under leaks, whatever its size, or correct the count.
    cite: Regulation (EU) 2024/1787, Article 14(13)
    basis: document

  eu.venting-unjustified:
    severity: error
    about: A source or a release vents with no allowed reason, or does not say why its gas could not be flared. Leaks are not judged, nor is a meter that has sources behind it.
    message: "The venting of {what} {why}."
    remedy: Stop the venting, or give its reason and its necessity, which is why the gas cannot be flared. A source has them under attributes.
    cite: Regulation (EU) 2024/1787, Article 15(1) to (4)
    basis: document
  eu.routine-flaring:
    severity: error
    about: Flaring is routine, has no allowed reason, or does not say why the gas could not be used. For a source with no figure it is a warning, unless its reason is routine.
    message: "The flaring of {what} {why}."
    remedy: >-
      Stop the flaring, or give its reason and its necessity, which is why the gas cannot be reinjected, used, stored or sold.
      A source has them under attributes.
    cite: "{cite}"
    basis: document
  eu.not-an-emergency:
    severity: error
    about: An emergency follows four failures of the same equipment within the 30 days before. After three it is a warning, as the Regulation can also be read in that way.
    message: "The release {row} follows {count} failures of {equipment} within {within}. {so}"
    remedy: Give the reason that applies, and remove the cause of the failures.
    cite: "{cite}"
    basis: document

  eu.notice-late:
    severity: error
    about: An emergency, a malfunction, or an event of 8 hours or more in 24 was not notified within 48 hours. Controlled flaring in a shutdown is exempt.
    message: "The release {row}, which started {start}, was not notified by {due}."
    remedy: Notify the authority, and give the time as notified.
    cite: Regulation (EU) 2024/1787, Article 16(1)
    basis: document
  eu.notice-missing:
    severity: error
    about: >-
      A source gives an emergency or a malfunction as its reason, or has an event of 8 hours or more in its data, and no release
      gives the notice.
    message: "{what}"
    remedy: Notify the authority. List each event under releases with its times, its reason and notified, and with the source's id under source.
    cite: Regulation (EU) 2024/1787, Article 16(1)
    basis: document
  eu.flare-type-missing:
    severity: warning
    about: A release was flared, and its flare does not state its type, which is an item of Annex III.
    message: "The flare {row} has no stated type."
    remedy: Give flare-type under its attributes.
    cite: Regulation (EU) 2024/1787, Annex III, point 6
    basis: document
  eu.event-incomplete:
    severity: warning
    about: A release lacks an item of Annex III.
    message: "The release {row} lacks: {items}."
    remedy: Complete its row.
    cite: Regulation (EU) 2024/1787, Article 16 and Annex III
    basis: document
  eu.event-unclear:
    severity: warning
    about: A notice may be lacking, because short releases or a source's short events are long together, or an event has no duration.
    message: "{what}"
    remedy: "{mend}"
    cite: "{cite}"
    basis: policy

  eu.flare-efficiency:
    severity: error
    about: A lit flare is designed for less than 99 %, has no igniter, or has no supervision of its flame.
    message: "The flare {row} {why}."
    remedy: Make the flare meet the requirements, and give efficiency, igniter and supervised under its attributes.
    cite: Regulation (EU) 2024/1787, Article 17(1), (2) and (4)
    basis: document
  eu.flare-inspection-late:
    severity: error
    about: More than 15 days passed without an inspection of a flare that is not monitored, or one in irregular use was not inspected before a use.
    message: "{what}"
    remedy: List every inspection under flare-inspections. If approved monitoring replaces the regular ones, say monitored under the flare's attributes. It does not replace the one before each use.
    cite: Regulation (EU) 2024/1787, Article 17(3)
    basis: document
  eu.flare-remedy-late:
    severity: error
    about: An irregularity was not remedied within 6 hours of being found or, after severe weather, of conditions being normal again.
    message: "The irregularity of {outlet} at the inspection of {date} was not remedied by {due}."
    remedy: Remedy it, and give found and remedied with their times of day. After severe weather, give conditions-normal.
    cite: Regulation (EU) 2024/1787, Article 17(3)
    basis: document
  eu.flare-undeclared:
    severity: warning
    about: Gas is flared but no lit flare is declared, a row names an outlet that the file does not have, or a release must name its flare and does not.
    message: "{what}"
    remedy: Declare each flare under outlets with the kind lit-flare, and use its id in the logs.
    cite: Ventcheck policy, from Regulation (EU) 2024/1787, Article 17
    basis: policy

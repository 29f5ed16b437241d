findings:
  series.gap-filled:
    severity: note
    about: A series has a few gaps, which were filled.
    message: "The series {series} has good readings for {coverage} of the time in service. The other {gaps} were filled."
    remedy: "Nothing, unless the missing readings can be recovered."
    cite: Policy
    basis: policy
  series.coverage-low:
    severity: warning
    about: A series has so many gaps that much of the figure is filled in.
    message: "The series {series} has good readings for only {coverage} of the time in service, which is below {least}. The other {gaps} were filled."
    remedy: "Recover the missing readings. If the plant was down, list that time under shutdowns."
    cite: Policy
    basis: policy
  series.coverage-too-low:
    severity: error
    about: A series has too few good readings for the figure to rest on.
    message: "The series {series} has good readings for only {coverage} of the time in service, and at least {least} is required. It has none for {gaps}."
    remedy: "Recover the missing readings, or give that time a period with other data. If the readings are there, check the series' quality, good and step."
    cite: Policy
    basis: policy
  data.hours-exceed-period:
    severity: error
    about: A period's duration is longer than the period.
    message: "The duration of {duration} does not fit in the period {dates}, which is {length} long."
    remedy: "Give only the hours within the period, or give the year's duration under the source's own data."
    cite: Policy
    basis: policy
  data.events-overlap:
    severity: warning
    about: Two unlit periods of one source overlap, so that some time counts twice.
    message: "The unlit period that starts at {start} overlaps the one that starts at {earlier} by {time}. Both count in full."
    remedy: "Correct the times, or remove a row that is repeated. Give each flare a source of its own."
    cite: M-1771 §4.11.1.2
    basis: policy
  data.molar-mass-differs:
    severity: warning
    about: An analysis states a molar mass that differs from its composition's.
    message: "The gas {gas} states a molar mass of {stated}, but its composition gives {calculated}, which is used."
    remedy: "Check the composition against the laboratory's sheet, and that it is in mole and not in mass percent."
    cite: Policy
    basis: policy
  doubt.flat-line:
    severity: warning
    about: A series reads one value for weeks while in service.
    message: "The series {series} reads the same value for {time} in service."
    remedy: "Check whether the meter had stuck. If so, give those readings a bad quality or remove them."
    cite: Policy
    basis: policy
  doubt.shutdown-readings:
    severity: warning
    about: A series shows a usual flow during a shutdown, or while its source is said to be out of service.
    message: "The series {series} reads over {share} of its usual flow for {time} in which the facility is said to be shut down, or the source out of service. Those readings count."
    remedy: "Correct the dates of the shutdown or the period, or explain the flow."
    cite: Policy
    basis: policy
  doubt.negative-readings:
    severity: warning
    about: Many readings of a series are below zero.
    message: "{share} of the good readings of the series {series} are below zero, and count as zero."
    remedy: "Check the meter's zero point. If a negative number marks a missing reading, list it under the series' key missing."
    cite: Policy
    basis: policy
  doubt.rejected-readings:
    severity: warning
    about: The readings with a bad quality are far higher than the values that replace them.
    message: "The readings of the series {series} that have a bad quality would add {share} to its sum if they were counted."
    remedy: "Show why they are wrong. A reading at the top of the range of the meter means that the flow was at least that high, and is not a fault."
    cite: Policy
    basis: policy
  doubt.spike:
    severity: warning
    about: A few readings of a series are far above its usual flow, and raise its sum.
    message: "The series {series} reads {rate} on {date}, which is {times} times its usual flow. The days with such readings make up {share} of its sum."
    remedy: "If the gas flowed, explain it. If not, give those readings a bad quality, or list their number under the series' key missing."
    cite: Policy
    basis: policy
  doubt.date-only-end:
    severity: warning
    about: An event has a time of day at its start, and only a date at its end.
    message: "The event that starts at {start} ends on {end} with no time of day, so all of that day counts. It may have ended at the midnight that starts the day."
    remedy: "Write the end with its time of day, such as 00:00 or 24:00."
    cite: Policy
    basis: policy
  doubt.long-step:
    severity: warning
    about: A series states a step that is longer than the time between its rows, so that missing rows do not count as gaps.
    message: "The series {series} states a step of {step}, but most of its rows are {spacing} apart."
    remedy: "Correct the step, or leave it out."
    cite: Policy
    basis: policy
  doubt.unused-readings:
    severity: warning
    about: Good readings lie in time for which no source names their series.
    message: "{share} of what the series {series} reads in the year is in no source's figure."
    remedy: "Name the series for all the time in which the meter worked, or explain why other data are better."
    cite: Policy
    basis: policy
  doubt.high-months:
    severity: warning
    about: A source generates far more while its gas is recovered or flared than while it reaches the air.
    message: "The source generates {other} while its gas is recovered or flared, but only {air} while it reaches the air."
    remedy: "Check the dates and the data of its periods and outages, or explain the difference."
    cite: Policy
    basis: policy
  doubt.out-of-service:
    severity: warning
    about: A source is out of service for most of the time in which its gas would reach the air.
    message: "The source is said to be out of service for {share} of the time in which the facility ran and its gas would have reached the air."
    remedy: "Show from the operating log that it was stopped."
    cite: Policy
    basis: policy
  doubt.unmetered:
    severity: warning
    about: No meter on an outlet is in service for a time, though sources are covered by it.
    message: "No meter on {outlet} is in service for {time} in which the facility ran, so the gas that was sent there is in no figure."
    remedy: "If the meter was faulty, remove in-service: false, so that the gap is filled. If the gas went elsewhere, give the outlet an outage."
    cite: M-1771 §4.27
    basis: policy
  doubt.hours-in-shutdown:
    severity: warning
    about: The stated operating hours do not fit between the shutdowns.
    message: "The facility states {hours} of operation, but its shutdowns leave only {service}."
    remedy: "Correct the shutdowns, or leave operating-hours out."
    cite: Policy
    basis: policy
  doubt.leaks-uncounted:
    severity: warning
    about: The leak register holds more leaks than a survey counts.
    message: "The register holds {logged} leaks of the kind {kind} in the time of this survey, which counts {counted}."
    remedy: "Leave 'leaking' out, so that it is counted from the register, and give 'surveyed' for each kind that has leaks."
    cite: M-1771 §4.12.2.4
    basis: policy
  doubt.old-analysis:
    severity: warning
    about: An analysis that a figure rests on was sampled years from the reporting year.
    message: "The gas {gas} was sampled on {date}, which is over {limit} from the reporting year."
    remedy: "Add an analysis from the reporting year."
    cite: Policy
    basis: policy

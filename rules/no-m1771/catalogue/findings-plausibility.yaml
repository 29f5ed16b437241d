# A file can meet every rule and still be far too low or too high. These are warnings, so that an honest outlier does not fail.
findings:
  doubt.inert-share:
    severity: warning
    about: Nearly all of a metered flow is deducted as inert.
    message: "{share} of the metered flow is deducted as purge nitrogen."
    remedy: Send the nitrogen supply's own meter readings, or an analysis of the gas in the vent.
    cite: M-1771 §4.27
    basis: policy
  doubt.inert-twice:
    severity: warning
    about: Purge nitrogen is deducted from a metered flow whose gas analysis is rich in nitrogen too.
    message: "{inert} is deducted as purge nitrogen, though the gas {gas} is {share} nitrogen or inert already. The same nitrogen may be taken off twice."
    remedy: "If the sample was taken in the vent, remove 'inert'. Otherwise send the analysis, and say where the sample was taken."
    cite: M-1771 §4.27
    basis: policy
  doubt.meter-too-low:
    severity: warning
    about: Covered sources that have data of their own add up to more than their meter.
    message: "The meter leaves {measured} for its covered sources, but the data of {sources} give {sent}."
    remedy: Send the meter's log and its last calibration, or correct the data of those sources.
    cite: M-1771 §4.27
    basis: policy
  doubt.meter-unsupported:
    severity: warning
    about: A meter shows a small part of what the types behind it usually vent, and they give no data of their own.
    message: "The meter shows {measured} in all. It covers {types}, of which the average facility vented {usual} in 2014."
    remedy: Give those sources' own data, so that the meter can be compared with them, and send the meter's log.
    cite: M-1771 §4.27
    basis: policy
  doubt.counted-twice:
    severity: warning
    about: A vent or unlit-flare source measures no outlet, while other sources are sent to an outlet of that kind.
    message: "This source measures no outlet, while others send gas to an outlet of kind {kind} that nothing measures. The same gas may be counted twice."
    remedy: "Name the outlet under 'measures'. If it is another, add it under 'outlets' and name that."
    cite: M-1771 §4.27
    basis: policy

  doubt.short-coverage:
    severity: warning
    about: A meter, or a type's leak surveys together, cover less than the operating hours, or the year if they are not stated.
    message: "The readings or surveys cover {duration} of the facility's {hours}."
    remedy: "Add the hours that are missing, or state the true 'operating-hours'."
    cite: M-1771 §4.12.2.4, §4.27
    basis: policy
  doubt.coverage-unstated:
    severity: warning
    about: A meter gives a volume, but not the time that the volume covers.
    message: "The file does not say how much of the facility's {hours} the metered volume covers."
    remedy: "Add 'duration' under the source's data: the time for which the meter was recording."
    cite: M-1771 §4.27
    basis: policy
  doubt.beyond-operation:
    severity: warning
    about: A source runs for much longer than the stated operating hours.
    message: "The source runs for {duration}, where the facility operates for {hours}."
    remedy: "Correct 'operating-hours' or the duration, or say why the source runs while the plant is down."
    cite: The file's own operating hours
    basis: policy
  doubt.short-operation:
    severity: warning
    about: A production facility states operating hours far short of the year, which makes its sources' short durations look normal.
    message: "The facility operates for only {hours} of the year."
    remedy: Send the production log, with the dates of the shutdown or of first and last production.
    cite: The file's own operating hours
    basis: policy
  doubt.short-run:
    severity: warning
    about: The vented sources of a type that runs with the plant together run for a small part of the operating hours.
    message: "The vented sources of this type together run for less than {least} of the facility's {hours}."
    remedy: Send the running hours from the control system, or correct the duration.
    cite: The file's own operating hours
    basis: policy

  doubt.few-components:
    severity: warning
    about: A production facility surveys far fewer components than the smallest generic platform has.
    message: "The surveys hold {components} components, where the smallest generic platform has {smallest}."
    remedy: Count every component in hydrocarbon service, not just those that were found to leak, and send the survey report.
    cite: EMEP 1999, Table 8.24
    basis: policy
  doubt.own-factor:
    severity: warning
    about: A leak survey uses a factor below the pack's, with no evidence.
    message: "The {factor} of {own} for {kind} is below the pack's {usual}, and no evidence is named."
    remedy: "Name the factor's source under 'evidence', or leave the factor out."
    cite: M-1771 §4.12.2.4
    basis: policy

  doubt.gas:
    severity: warning
    about: A source's gas is mostly inert, lighter than methane, nearly free of methane, or a built-in profile.
    message: "The gas {gas} {reason}."
    remedy: "Give this facility's own analysis of the gas under 'gases', and send the laboratory's report."
    cite: M-1771, chapter 5
    basis: policy
  doubt.density:
    severity: warning
    about: A gas has a stated density that is lower than its analysis allows.
    message: "The gas {gas} is said to weigh {stated}, but its analysis gives {least} at least."
    remedy: "Correct 'density' under 'gases', and send the laboratory's report."
    cite: M-1771, chapter 5
    basis: policy
  doubt.old-verification:
    severity: warning
    about: A simulation was last checked by sampling many years before the reporting year.
    message: "The simulation was last checked by sampling on {date}, more than {years} years before the reporting year."
    remedy: "Take a sample again, and give the date under 'verified'."
    cite: M-1771 §4.1.3.3
    basis: policy
  doubt.future-verification:
    severity: warning
    about: A simulation's check by sampling is dated years after the reporting year.
    message: "The check by sampling is dated {date}, long after {year}."
    remedy: "Give the date of a check that has been made under 'verified', and send its report."
    cite: M-1771 §4.1.3.3
    basis: policy

  doubt.rare-route:
    severity: warning
    about: Gas is recycled or flared where hardly any Norwegian facility did so in 2014.
    message: "The gas is said to be {fate}. In 2014 it was {route} on {did} of {all} Norwegian facilities."
    remedy: Send the drawing that shows where this gas goes.
    cite: M-1771, chapter 4
    basis: policy
  doubt.rare-absence:
    severity: warning
    about: A system's last stage, which nearly every facility vents, is absent though an earlier stage is there.
    message: "This type is said to be absent, though the facility has {earlier}."
    remedy: List the source with its data, or send the drawing that shows where the liquid goes instead.
    cite: M-1771, chapter 4
    basis: policy
  doubt.caisson-pressure:
    severity: warning
    about: A discharge caisson states a pressure above that of the air, which leaves gas in the water.
    message: "The caisson is said to hold {stated}, but a caisson is open to the air, at {usual}."
    remedy: "Remove 'pressure', or send the drawing that shows how the caisson holds it."
    cite: M-1771 §4.2.8
    basis: policy
  doubt.included-in-less:
    severity: warning
    about: A source is included in the figure of another, which sends a smaller share of its gas to the air.
    message: "{share} of this source's gas is emitted, but it is included in {holder}, of which only {held} is."
    remedy: "Give this source its own data, or correct where the two send their gas."
    cite: M-1771 §6.2
    basis: policy
  doubt.which-flare:
    severity: warning
    about: Gas is sent to the flare with no outlet named, and the file also shows an unlit flare.
    message: The gas is sent to the flare and counts as burnt, but the facility also has a flare that does not burn.
    remedy: "Declare each flare under 'outlets', and name the one that takes this gas under 'to'."
    cite: M-1771 §4.2.1
    basis: policy
  doubt.seal-without-crossover:
    severity: warning
    about: No crossover source accounts for a primary seal.
    message: No crossover source names this seal, so the gas that leaves by its secondary vent may be missing.
    remedy: "Add a dry-seal-crossover source with primary: {source}, and labyrinth: true if the seal has one."
    cite: M-1771 §4.5.4
    basis: policy
  doubt.no-upstream-pressure:
    severity: warning
    about: A water stage's upstream pressure cannot be checked against the stage before it.
    message: "The upstream pressure cannot be checked, as {reason}."
    remedy: "{mend}."
    cite: M-1771 §4.2.4
    basis: policy

  doubt.zero:
    severity: warning
    about: A source that vents comes out at zero, other than by a labyrinth, no events, no operations or spot sampling.
    message: The source is said to vent, but its figure is zero.
    remedy: "Give the year's true data. If the equipment is gone, list the type under 'absent'."
    cite: M-1771 §6.1
    basis: policy
  doubt.one-gas:
    severity: warning
    about: A glycol analysis, a simulation or a facility-specific figure has none of one gas.
    message: "The source is said to give off {figure}, but waste gas nearly always contains both gases."
    remedy: Give the figure for each gas, or send the analysis that shows none.
    cite: M-1771, chapter 5
    basis: policy
  doubt.far-too-low:
    severity: warning
    about: A vented type generates a tiny part of what the average facility vented of it in 2014.
    message: "The vented sources of this type generate {generated} in all, where the average facility vented {usual} in 2014."
    remedy: Check the inputs and their units, and send the measurements behind them.
    cite: M-1771, chapter 4
    basis: policy
  doubt.far-too-high:
    severity: warning
    about: A source emits many times what the average facility vented of its type in 2014, or more than any type did on the whole shelf.
    message: "The source emits {emitted} in all, where more than {limit} is hardly credible."
    remedy: Check the inputs and their units, and whether a running counter was summed as a flow. Send the measurements behind them.
    cite: M-1771, chapter 4
    basis: policy
  doubt.total-too-high:
    severity: warning
    about: The totals are more than the whole shelf's in 2014, although no source is that high by itself.
    message: "The totals come to {total}, where more than {limit} is hardly credible for one facility."
    remedy: Check the units that the sources share, and whether a source is listed several times.
    cite: M-1771, Table 44
    basis: policy
  doubt.long-event:
    severity: warning
    about: An unlit period or a large leak lasts far longer than such events do.
    message: "An event lasts for {duration}, where more than {limit} is unusual."
    remedy: Check its start, its end and the unit of its duration, and send the report of the event.
    cite: M-1771 §4.11.1.2, §4.12.1.2
    basis: policy
  doubt.low-throughout:
    severity: warning
    about: Several vented types each generate a small part of what the average facility vented of them in 2014.
    message: "Each of {types} generates less than {share} of what the average facility vented in 2014."
    remedy: Send the measurements behind these figures, or say what makes the facility so small.
    cite: M-1771, chapter 4
    basis: policy
  doubt.low-total:
    severity: warning
    about: A production facility's complete totals are a tiny part of what is usual.
    message: "The totals of {total} are below {least} in all, which is very little for a production facility."
    remedy: Send the drawings that show the types said to be absent, recycled or flared.
    cite: M-1771, Table 44
    basis: policy
  doubt.nothing-emits:
    severity: warning
    about: A rig has no drilling, a storage unit no small leaks, or a production facility nothing quantified.
    message: "{what}."
    remedy: List the sources with their data, or say why the facility was idle.
    cite: M-1771 §6.1
    basis: policy
  doubt.facility-type:
    severity: warning
    about: A facility that is not of a producing kind lists process plant, and so escapes the checks on production facilities.
    message: "The facility is given as of type {kind}, but it has {types}."
    remedy: "Correct 'type' under 'facility', or say what the plant is used for."
    cite: M-1771 §6.1
    basis: policy
  doubt.no-claim:
    severity: warning
    about: A register is given, and the file does not claim a total for every gas, so there is nothing to compare.
    message: The file does not claim a total for every gas, so what the operator reports cannot be compared.
    remedy: "Add the reported totals, mark-up included, under 'claimed'."
    cite: M-1771 §6.2
    basis: policy

findings:
  data.hours-exceed-year:
    severity: error
    about: A duration, or the sum of the events' durations, is longer than the reporting year.
    message: "The source runs for {duration}, but {year} has only {length}."
    remedy: Give the time within the reporting year. List each of several machines as a source of its own.
    cite: M-1771 §6.2
    basis: policy
  data.pressure-rises:
    severity: error
    about: A water stage's pressure is above that of the stage before it. It gets no figure.
    message: "{detail}, so the source has no figure."
    remedy: Check both pressures, and whether each is gauge (barg) or absolute (bara).
    cite: M-1771 §4.2.4
    basis: document
  data.pressure-chain:
    severity: warning
    about: A water stage's upstream pressure is not the pressure of the stage before it.
    message: "The upstream pressure is given as {stated}, but {before}, the stage before, runs at {actual}."
    remedy: Make the two agree, so that no part of the drop in pressure is lost or counted twice.
    cite: M-1771 §4.2.4
    basis: document
  data.out-of-range:
    severity: error
    about: An input lies outside what the method can take, as more components leaking than surveyed. The source gets no figure.
    message: "{detail}, so the source has no figure."
    remedy: Correct the input.
    cite: "{cite}"
    basis: document
  data.deduction-exceeds-meter:
    severity: error
    about: More is deducted from a meter than it measured.
    message: "The deductions come to {deducted}, but the meter measured only {measured}."
    remedy: Check the meter's reading and the data of the deducted sources.
    cite: M-1771 §4.27
    basis: document
  data.inspection-interval:
    severity: error
    about: Crude oil tanks are inspected less often than is required.
    message: "The tanks are inspected every {interval}, and the longest interval allowed is {longest}."
    remedy: Give the real interval. An interval that is too long gives too low a yearly emission.
    cite: M-1771 §4.23.1.3
    basis: document
  data.impossible-total:
    severity: error
    about: The totals are more than a facility can emit.
    message: "The totals come to {total}, and no facility can emit more than {limit} in a year."
    remedy: Check the units of the largest sources, and whether a running counter was summed as a flow.
    cite: M-1771, Table 44
    basis: policy
  data.exceeds-production:
    severity: error
    about: The totals weigh more than the gas that the file says was produced.
    message: "The totals come to {total}, but the file shows only {produced} of gas produced."
    remedy: "Check the units of 'production' and of the largest sources. If most of the gas is not sold, give 'injected' or 'gas-oil-ratio' under 'gas-balance'."
    cite: The file's own production
    basis: policy

  factor.unverified:
    severity: note
    about: A figure rests on a parameter that has not been checked against its publication.
    message: "The figure rests on factors that have not been checked against their publication: {factors}."
    remedy: Check them before you rely on the figure, or state the factors that you use.
    cite: The pack's parameters
    basis: policy
  factor.own:
    severity: note
    about: A leak survey states its own factor in place of the pack's. The note shows both.
    message: "The {factor} for {kind} is the file's own, {own}. The pack's is {usual}."
    remedy: "Name the factor's source under 'evidence'."
    cite: M-1771 §4.12.2.4
    basis: policy

  claim.understated:
    severity: error
    about: A claimed figure is below the recalculated one by more than both the relative and the absolute tolerance.
    message: "The claim of {claimed} is too low: the recalculation gives {recalculated}{caveat}."
    remedy: Report the recalculated figure, or correct the data that it comes from.
    cite: M-1771 §6.2
    basis: policy
  claim.overstated:
    severity: warning
    about: A claimed figure is above the recalculated one by more than both tolerances. Incomplete totals are not compared.
    message: "The claim of {claimed} is too high: the recalculation gives {recalculated}."
    remedy: Report the recalculated figure, or correct the data that it comes from.
    cite: M-1771 §6.2
    basis: policy
  claim.double-count:
    severity: error
    about: A source that is covered by another, or by the mark-up, claims a figure of its own.
    message: "The source claims {claimed}, but its status is {status}, so that gas is counted already."
    remedy: Remove the claim. If a meter covers the gas and you report it on its own, deduct it from the meter.
    cite: M-1771 §4.27, §7.1
    basis: document

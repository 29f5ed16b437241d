findings:
  method.missing:
    severity: error
    about: A source emits, declares no method, and has complete data for none. It gets no figure.
    message: The source emits, but it declares no method and has complete data for none, so it has no figure.
    remedy: "Give the data for one of: {needs}."
    cite: M-1771 §6.2
    basis: document
  method.chosen:
    severity: note
    about: No method is declared, and the rules chose one other than the mark-up.
    message: "No method is declared, so the rules chose {method}, the first whose data are complete."
    remedy: "Write method: {method} to confirm it."
    cite: M-1771 §6.2
    basis: policy
  method.not-allowed:
    severity: error
    about: The declared method is not allowed for the source's type. It gets no figure unless the rules can choose another.
    message: "The method {method} is not allowed for {type}, so {outcome}."
    remedy: "Use one of: {needs}."
    cite: M-1771 §6.2, Table 43
    basis: document
  method.data-missing:
    severity: error
    about: The method lacks an input, or needs another source that cannot be used. The source gets no figure.
    message: "The method {method} {lack}, so the source has no figure."
    remedy: "{mend}."
    cite: M-1771 §6.2
    basis: document
  method.better-data:
    severity: warning
    about: A dry seal declares a later method, though the data for an earlier one are there.
    message: "The source uses {method}, though it has the data for {better}, which comes first."
    remedy: "Write method: {better}."
    cite: M-1771 §4.5.6
    basis: document
  method.labyrinth-assumed:
    severity: note
    about: The file does not say whether a dry seal has an internal labyrinth, so none is assumed.
    message: The file does not say whether the seal has an internal labyrinth, so none is assumed.
    remedy: "Add labyrinth: true or labyrinth: false under data."
    cite: M-1771 §4.5.4
    basis: document
  method.deviation-undocumented:
    severity: error
    about: A facility-specific method replaces a generic method or the mark-up, with no evidence that it is more accurate.
    message: "A facility-specific method replaces the prescribed one for {type}, with no evidence that it is more accurate."
    remedy: "Name the documentation under 'evidence', or use one of: {needs}."
    cite: M-1771 §6.2
    basis: document
  method.unapproved:
    severity: error
    about: A facility-specific method cites no approval.
    message: The facility-specific method cites no approval.
    remedy: "Have the method approved, and give the reference under 'approval'."
    cite: M-1771 §6.2
    basis: policy
  method.approval-unchecked:
    severity: note
    asks: false
    about: An approval is cited, and no register is given to check it against.
    message: "The approval {approval} was not checked, as no register was given."
    remedy: Nothing for the operator. The regulator checks it with --register.
    cite: M-1771 §6.2
    basis: policy
  method.simulation-unverified:
    severity: error
    about: A result comes from a program that is not recognised, and was never checked by sampling.
    message: "{program} is not a recognised program here, and its result has not been checked by sampling."
    remedy: "Use {recognised}, or check the result by sampling and give the date under 'verified'."
    cite: M-1771 §4.1.3.3
    basis: document
  method.verification-due:
    severity: warning
    about: A MEG program's result was not checked by sampling in the reporting year or later.
    message: "The program's result has not been checked by sampling in {year} or later."
    remedy: "Sample the MEG, and give the date under 'verified'."
    cite: M-1771 §4.16.2
    basis: document
  method.amine-unverified:
    severity: warning
    about: A figure for amine regeneration comes from a simulation that was never checked by sampling.
    message: "The figure is simulated with {program}, and has not been checked by sampling."
    remedy: "Sample and analyse the waste gas, and give the date under 'verified'."
    cite: M-1771 §4.17.3
    basis: document
  method.too-uncertain:
    severity: warning
    about: The stated uncertainty of a seal oil source, or of a flare gas meter, is above what M-1771 asks of it.
    message: "The stated uncertainty is ± {uncertainty}, where ± {goal} should be reached."
    remedy: Improve the measurement, such as by calibrating the meter or sampling the used seal oil, and state its new uncertainty.
    cite: "{cite}"
    basis: document

findings:
  method.approval-invalid:
    severity: error
    about: A register is given, and does not hold the cited approval for this facility, type, source and year.
    message: "The approval {approval} does not cover this source in {year}: the register holds {held}."
    remedy: "Correct the reference under 'approval', or have the method approved for {year}."
    cite: M-1771 §6.2
    basis: policy
  method.approval-expiring:
    severity: note
    about: A cited approval is in its last year, and the register holds none for the next.
    message: "{year} is the last year of the approval {approval}."
    remedy: Apply for a new approval before the next report.
    cite: M-1771 §6.2
    basis: policy
  register.waiver-unused:
    severity: note
    asks: false
    about: A waiver applies to this facility and year, but no finding matches it.
    message: "The register waives {finding} for {subject} ({place} of the register), but there is no such finding."
    remedy: Nothing for the operator. The regulator ends the waiver, or corrects the source or type that it names.
    cite: The regulator's register
    basis: policy
  register.waiver-outgrown:
    severity: warning
    about: A waived finding has far more tonnes at stake than in an earlier submission, or more than its waiver allows.
    message: "The waiver of {finding} for {subject} ({place} of the register) {how}."
    remedy: "Explain the tonnes at stake. The regulator then ends the waiver, or states what it allows under 'up-to'."
    cite: The regulator's register
    basis: policy

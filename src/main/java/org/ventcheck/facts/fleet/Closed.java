package org.ventcheck.facts.fleet;

import org.ventcheck.facility.Waiver;

/** By this waiver no more submissions are due from a facility, so later years' sums lack nothing of it. */
public record Closed(Waiver waiver) {}

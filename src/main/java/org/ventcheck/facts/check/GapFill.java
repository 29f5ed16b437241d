package org.ventcheck.facts.check;

import org.ventcheck.quantity.Quantity;

/** The rate at which a gap in a series counts. */
public record GapFill(SeriesGap gap, Quantity rate) {}

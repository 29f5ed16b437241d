package org.ventcheck.facility;

import org.ventcheck.time.Span;

/**
 * One of a gas's analyses.
 *
 * @param holds the part of the year to which it is the nearest in time
 */
public record GasAnalysis(DeclaredGas declared, Span holds) {}

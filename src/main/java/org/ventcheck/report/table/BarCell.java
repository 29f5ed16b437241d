package org.ventcheck.report.table;

/** A cell that a page draws as a bar to the left or right of zero, on a scale from {@code -limit} to {@code limit}. */
public record BarCell(double value, double limit) {}

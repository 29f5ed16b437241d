package org.ventcheck.facts.check;

import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Quantity;

/**
 * Good readings of a series that lie in time for which no source names it.
 *
 * @param share of the sum of all its good readings in the year
 */
public record UnusedReadings(String series, Quantity share, Location location) {}

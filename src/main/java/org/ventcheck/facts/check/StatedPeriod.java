package org.ventcheck.facts.check;

import org.ventcheck.facility.Data;
import org.ventcheck.facts.Source;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Quantity;

/**
 * One of a source's periods, as the file states it.
 *
 * @param dates its first and last day, in words
 * @param data the period's own inputs, without those that are series
 */
public record StatedPeriod(
        Source source, String dates, Quantity length, boolean inService, Data data, Location location) {}

package org.ventcheck.facility;

import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.time.Readings;

/**
 * A column of readings that a facility file names, summed.
 *
 * @param file as the facility file names it
 * @param dimension of what the readings add up to, which is no rate
 * @param uncertainty of their sum, as a fraction of it; null where none is stated
 */
public record Series(
        String name,
        String file,
        String column,
        Dimension dimension,
        @Nullable Double uncertainty,
        Readings readings,
        Location location) {}

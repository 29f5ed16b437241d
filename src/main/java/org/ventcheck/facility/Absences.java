package org.ventcheck.facility;

import java.util.Map;
import org.ventcheck.problem.Location;

/**
 * The source types declared absent, with groups written out.
 *
 * @param location where the list stands, or would
 */
public record Absences(Map<String, Location> types, Location location) {}

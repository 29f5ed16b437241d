package org.ventcheck.facility;

import org.ventcheck.problem.Location;

/** A flare or vent that sources send gas to. */
public record Outlet(String id, String kind, Data attributes, Location location) {}

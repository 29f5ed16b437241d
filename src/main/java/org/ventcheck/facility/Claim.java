package org.ventcheck.facility;

import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Emission;

/** What the operator reports, for a source or in total. */
public record Claim(Emission emission, Location location) {}

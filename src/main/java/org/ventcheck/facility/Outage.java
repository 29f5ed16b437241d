package org.ventcheck.facility;

import java.util.List;
import org.ventcheck.problem.Location;
import org.ventcheck.time.Span;

/** A time in which an outlet's gas goes elsewhere. */
public record Outage(Span span, List<Share> to, Location location) {}

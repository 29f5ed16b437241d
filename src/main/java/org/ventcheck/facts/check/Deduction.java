package org.ventcheck.facts.check;

import org.ventcheck.facts.Source;
import org.ventcheck.quantity.Emission;

/** What a contributor sends to a measured outlet, to be taken off the meter. */
public record Deduction(Source meter, Source contributor, Emission emission) {}

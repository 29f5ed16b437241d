package org.ventcheck.facts.estimate;

import org.ventcheck.quantity.Quantity;

/** An amount other than an emission that a reporting threshold may test. */
public record Measure(String name, Quantity amount) {}

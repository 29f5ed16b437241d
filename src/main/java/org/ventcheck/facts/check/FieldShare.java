package org.ventcheck.facts.check;

import org.ventcheck.facts.Source;
import org.ventcheck.quantity.Quantity;

/** The share of a source's tonnes that one field bears. */
public record FieldShare(FieldTotals field, Source source, Quantity share) {}

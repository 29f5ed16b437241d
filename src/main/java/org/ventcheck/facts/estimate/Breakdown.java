package org.ventcheck.facts.estimate;

import org.ventcheck.quantity.Emission;

/** A part of a pack's figures seen another way, such as by inventory code. Parts of one heading and key are summed. */
public record Breakdown(String heading, String key, Emission emission) {}

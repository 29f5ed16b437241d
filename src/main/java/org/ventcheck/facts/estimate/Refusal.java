package org.ventcheck.facts.estimate;

/**
 * A request has all its inputs, but its formula must not be applied to them.
 *
 * @param needs what would mend that, in words
 */
public record Refusal(Request request, String needs) {}

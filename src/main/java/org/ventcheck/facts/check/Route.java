package org.ventcheck.facts.check;

import org.jspecify.annotations.Nullable;
import org.ventcheck.facts.Decision;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.Subject;
import org.ventcheck.pack.Topic;
import org.ventcheck.quantity.Quantity;

/**
 * What becomes of one leg.
 *
 * @param fate vented, covered, or a word of the pack's such as recycled or flared
 * @param emitted the part of the source's waste gas that this leg emits; null if none
 * @param asFiled whether the gas is taken to go where the file says
 */
public record Route(Leg leg, String fate, @Nullable Quantity emitted, boolean asFiled) implements Decision {
    public static final String VENTED = "vented";
    public static final String COVERED = "covered";

    public Source source() {
        return leg.source();
    }

    /** The kind of outlet that the gas is taken to pass; empty if none. */
    public String kind() {
        return asFiled ? leg.kind() : "";
    }

    /** Whether a meter holds this gas and takes it off its reading. */
    public boolean deducted() {
        return asFiled && leg.deducted();
    }

    @Override
    public Topic topic() {
        return Topic.ROUTE;
    }

    @Override
    public Subject subject() {
        return leg;
    }

    @Override
    public String summary() {
        return leg.to().isEmpty() ? fate : leg.share() + " to " + leg.to() + ": " + fate;
    }
}

package org.ventcheck.quantity;

import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An amount that a file may have left out. Whatever is worked out from an unknown amount is unknown too, so a rule can
 * state a formula once, without asking for each input whether it is there.
 */
public final class OptionalAmount {
    private final @Nullable Quantity amount;
    private final String place;

    /**
     * Takes null for an amount that is unknown.
     *
     * @param place where a file would state it
     */
    public OptionalAmount(@Nullable Quantity amount, String place) {
        this.amount = amount;
        this.place = place;
    }

    public boolean known() {
        return amount != null;
    }

    /** Where a file would state it, or else the first amount behind it that is unknown. */
    public String place() {
        return place;
    }

    /**
     * The amount itself.
     *
     * @throws QuantityException if it is unknown
     */
    public Quantity amount() {
        if (amount == null) {
            throw new QuantityException(
                    "there is no input '" + place + "'", "check its spelling, or test has(\"" + place + "\") first");
        }
        return amount;
    }

    public OptionalAmount times(Quantity other) {
        return with(new OptionalAmount(other, place), Quantity::times);
    }

    public OptionalAmount times(OptionalAmount other) {
        return with(other, Quantity::times);
    }

    public OptionalAmount plus(Quantity other) {
        return with(new OptionalAmount(other, place), Quantity::plus);
    }

    public OptionalAmount plus(OptionalAmount other) {
        return with(other, Quantity::plus);
    }

    public OptionalAmount minus(Quantity other) {
        return with(new OptionalAmount(other, place), Quantity::minus);
    }

    public OptionalAmount minus(OptionalAmount other) {
        return with(other, Quantity::minus);
    }

    private OptionalAmount with(OptionalAmount other, BinaryOperator<Quantity> step) {
        if (amount == null) {
            return this;
        }
        return other.amount == null ? other : new OptionalAmount(step.apply(amount, other.amount), place);
    }

    public OptionalAmount named(String step) {
        return amount == null ? this : new OptionalAmount(amount.named(step), place);
    }

    /** This amount if it is known, and else the other. */
    public Quantity otherwise(Quantity other) {
        return amount == null ? other : amount;
    }

    /** The same, where one of the two must be known. */
    public Quantity otherwise(OptionalAmount other) {
        return amount == null ? other.amount() : amount;
    }
}

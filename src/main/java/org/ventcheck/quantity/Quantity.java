package org.ventcheck.quantity;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An amount with its dimension and its working. Each operation checks dimensions and keeps its operands; that record is
 * the explanation, and carries the uncertainty. Two quantities are the same input only if they are the same object.
 */
public final class Quantity {
    /** Amounts this close count as equal, so that a change of unit never tips a comparison. */
    private static final double ROUNDING = 1e-12;

    private static final Quantity NO_MASS = newZero(Dimension.MASS);
    private static final Quantity NOUGHT = newZero(Dimension.NONE);

    /** How a quantity arose from its operands. */
    public enum Operation {
        STATED,
        NAMED,
        SUM,
        DIFFERENCE,
        PRODUCT,
        QUOTIENT,
        LARGER,
        SMALLER
    }

    private final double value;
    private final Dimension dimension;
    private final Operation operation;
    private final List<Quantity> operands;
    private final @Nullable Origin origin;
    private final String name;
    private final double spread;
    private final boolean uncertain;
    private final boolean unverified;

    private Quantity(double value, Dimension dimension, Origin origin, @Nullable Double spread) {
        this.value = value;
        this.dimension = dimension;
        this.operation = Operation.STATED;
        this.operands = List.of();
        this.origin = origin;
        this.name = origin.name();
        this.spread = spread == null ? 0 : spread;
        this.uncertain = spread != null;
        this.unverified = !origin.verified();
    }

    private Quantity(double value, Dimension dimension, Operation operation, List<Quantity> operands, String name) {
        if (!Double.isFinite(value)) {
            throw new QuantityException("the formula gives no finite number", "test for zero before dividing");
        }
        boolean anyUncertain = false;
        boolean anyUnverified = false;
        for (int i = 0; i < operands.size(); i++) {
            anyUncertain |= operands.get(i).uncertain;
            anyUnverified |= operands.get(i).unverified;
        }
        this.value = value + 0.0; // no negative zero
        this.dimension = dimension;
        this.operation = operation;
        this.operands = operands;
        this.origin = null;
        this.name = name;
        this.spread = 0;
        this.uncertain = anyUncertain;
        this.unverified = anyUnverified;
    }

    /** A number that somebody stated, in base units, with its uncertainty in the same units if it has one. */
    public static Quantity stated(double value, Dimension dimension, Origin origin, @Nullable Double spread) {
        return new Quantity(value, dimension, origin, spread);
    }

    /** A constant such as {@code 0 t} or {@code 100 %}. */
    public static Quantity of(String text) {
        return Amount.parse(text).toQuantity(Units.COMMON_YEAR, Origin.constant(text));
    }

    public static Quantity zero(Dimension dimension) {
        return dimension.equals(Dimension.MASS)
                ? NO_MASS
                : dimension.equals(Dimension.NONE) ? NOUGHT : newZero(dimension);
    }

    private static Quantity newZero(Dimension dimension) {
        return new Quantity(0, dimension, Origin.constant(("0 " + dimension.baseUnit()).strip()), null);
    }

    /** The sum of the terms, which is zero of the given dimension where there are none. */
    public static Quantity sum(List<Quantity> terms, Dimension dimension) {
        if (terms.isEmpty()) {
            return zero(dimension);
        }
        if (terms.size() == 1 && terms.get(0).dimension.equals(dimension)) {
            return terms.get(0);
        }
        double[] values = new double[terms.size()];
        for (int i = 0; i < values.length; i++) {
            terms.get(i).requireLike(dimension, "add");
            values[i] = terms.get(i).value;
        }
        Arrays.sort(values); // so that the terms' order cannot change the last digit
        double total = 0;
        for (double term : values) {
            total += term;
        }
        return new Quantity(total, dimension, Operation.SUM, List.copyOf(terms), "");
    }

    public Quantity plus(Quantity other) {
        requireLike(other.dimension, "add");
        return derive(value + other.value, dimension, Operation.SUM, other);
    }

    public Quantity minus(Quantity other) {
        requireLike(other.dimension, "subtract");
        return derive(isClose(other) ? 0 : value - other.value, dimension, Operation.DIFFERENCE, other);
    }

    public Quantity times(Quantity other) {
        return derive(value * other.value, dimension.times(other.dimension), Operation.PRODUCT, other);
    }

    public Quantity dividedBy(Quantity other) {
        return derive(value / other.value, dimension.dividedBy(other.dimension), Operation.QUOTIENT, other);
    }

    public Quantity atLeast(Quantity floor) {
        requireLike(floor.dimension, "compare");
        return derive(Math.max(value, floor.value), dimension, Operation.LARGER, floor);
    }

    public Quantity atMost(Quantity ceiling) {
        requireLike(ceiling.dimension, "compare");
        return derive(Math.min(value, ceiling.value), dimension, Operation.SMALLER, ceiling);
    }

    /** How far apart two amounts are, whichever is the larger. */
    public Quantity distanceTo(Quantity other) {
        return below(other) ? other.minus(this) : minus(other);
    }

    /** The same amount as a step of its own in the explanation. */
    public Quantity named(String step) {
        return new Quantity(value, dimension, Operation.NAMED, List.of(this), step);
    }

    public boolean above(Quantity other) {
        requireLike(other.dimension, "compare");
        return value > other.value && !isClose(other);
    }

    public boolean below(Quantity other) {
        return other.above(this);
    }

    public boolean isZero() {
        return value == 0;
    }

    /** The number of the given unit that this amount is. */
    public double in(String unit) {
        Unit parsed = Units.COMMON_YEAR.parse(unit);
        requireLike(parsed.dimension(), "convert between");
        return parsed.fromBase(value);
    }

    /** The whole number that is nearest to a count or a ratio. */
    public long rounded() {
        return Math.round(in(""));
    }

    /** The amount in words, in the given unit. */
    public String shownIn(String unit) {
        return Numbers.brief(in(unit)) + " " + unit;
    }

    private boolean isClose(Quantity other) {
        return Math.abs(value - other.value) <= ROUNDING * Math.max(Math.abs(value), Math.abs(other.value));
    }

    private Quantity derive(double result, Dimension of, Operation how, Quantity other) {
        return new Quantity(result, of, how, List.of(this, other), "");
    }

    private void requireLike(Dimension other, String verb) {
        if (!dimension.equals(other)) {
            throw new QuantityException(
                    "cannot " + verb + " " + dimension.describe() + " (" + this + ") and " + other.describe(),
                    "check the units of the formula's inputs and parameters");
        }
    }

    /** The number in the base unit of the dimension; a mass is in tonnes. */
    public double value() {
        return value;
    }

    public Dimension dimension() {
        return dimension;
    }

    public Operation operation() {
        return operation;
    }

    public List<Quantity> operands() {
        return operands;
    }

    /** Who stated this number; null for one that was calculated. */
    public @Nullable Origin origin() {
        return origin;
    }

    /** The name of a stated number or a named step; otherwise empty. */
    public String name() {
        return name;
    }

    /** The ± that was stated for this very number, in base units. */
    public double spread() {
        return spread;
    }

    /** The same ± as an amount. */
    public Quantity margin() {
        return stated(spread, dimension, Origin.constant("± of " + name), null);
    }

    /** Whether any number behind this one has a stated uncertainty. */
    public boolean isUncertain() {
        return uncertain;
    }

    /** Whether any parameter behind this number is marked as not verified. */
    public boolean isUnverified() {
        return unverified;
    }

    /** Amounts of one dimension are equal if neither is above the other, whatever their units and working. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quantity that && dimension.equals(that.dimension) && isClose(that);
    }

    /** The value is left out, as amounts that differ only by rounding are equal. */
    @Override
    public int hashCode() {
        return dimension.hashCode();
    }

    /** A stated number as it was written; a calculated one to five figures. */
    @Override
    public String toString() {
        if (origin != null) {
            return origin.text();
        }
        if (operation == Operation.NAMED) {
            return operands.get(0).toString();
        }
        String unit = dimension.baseUnit();
        boolean kilograms = unit.startsWith("t/");
        return (Numbers.format(kilograms ? value * 1000 : value, 5) + " "
                        + (kilograms ? "kg" + unit.substring(1) : unit))
                .strip();
    }

    /** The same step on other operands that have the same values, under the given name. */
    Quantity redone(List<Quantity> same, String newName) {
        return new Quantity(value, dimension, operation, same, newName);
    }
}

package org.ventcheck.quantity;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A mass of each of some gases. A gas that is not among them is unknown, not zero. */
public final class Emission {
    public static final Emission EMPTY = new Emission(List.of(), List.of());

    private final List<String> gases;
    private final List<Quantity> masses;

    private Emission(List<String> gases, List<Quantity> masses) {
        for (int i = 0; i < masses.size(); i++) {
            if (!masses.get(i).dimension().equals(Dimension.MASS)) {
                throw new QuantityException(
                        "the " + gases.get(i) + " comes out as "
                                + masses.get(i).dimension().describe() + " where a mass is due",
                        "check the units of the formula's inputs and parameters");
            }
        }
        this.gases = gases;
        this.masses = masses;
    }

    /** The mass that the function gives for each gas. */
    public static Emission of(List<String> gases, Function<String, Quantity> mass) {
        List<Quantity> masses = new ArrayList<>(gases.size());
        for (String gas : gases) {
            masses.add(mass.apply(gas));
        }
        return new Emission(List.copyOf(gases), masses);
    }

    public static Emission zero(List<String> gases) {
        Quantity none = Quantity.zero(Dimension.MASS);
        return of(gases, gas -> none);
    }

    /** The sum, gas by gas, of the parts that have that gas. */
    public static Emission sum(Collection<Emission> parts) {
        Map<String, List<Quantity>> terms = new LinkedHashMap<>();
        for (Emission part : parts) {
            for (int i = 0; i < part.gases.size(); i++) {
                terms.computeIfAbsent(part.gases.get(i), gas -> new ArrayList<>())
                        .add(part.masses.get(i));
            }
        }
        return of(List.copyOf(terms.keySet()), gas -> Quantity.sum(terms.getOrDefault(gas, List.of()), Dimension.MASS));
    }

    /** This and one more gas. */
    public Emission and(String gas, Quantity mass) {
        return plus(new Emission(List.of(gas), List.of(mass)));
    }

    public Emission plus(Emission other) {
        return sum(List.of(this, other));
    }

    /** What is left of each gas, never below zero. */
    public Emission less(Emission other) {
        return of(
                gases,
                gas -> other.has(gas) ? of(gas).minus(other.of(gas)).atLeast(Quantity.zero(Dimension.MASS)) : of(gas));
    }

    /** How far this is above the other, for each gas of both where that is more than its margin and than the mass. */
    public Emission excessOver(Emission other, Emission margin, Quantity mass) {
        Emission excess = EMPTY;
        for (String gas : gases) {
            if (other.has(gas)) {
                Quantity gap = of(gas).minus(other.of(gas));
                excess = gap.above(margin.of(gas)) && gap.above(mass) ? excess.and(gas, gap) : excess;
            }
        }
        return excess;
    }

    /** The same, for some of the gases alone. */
    public Emission only(List<String> some) {
        return of(some, this::of);
    }

    public Emission times(Quantity factor) {
        return of(gases, gas -> of(gas).times(factor));
    }

    /** Each gas as a step of its own in the explanation, called "methane" plus the given words. */
    public Emission named(String words) {
        return of(gases, gas -> of(gas).named(gas + " " + words));
    }

    /** Whether there is more of any gas here than in the other. */
    public boolean above(Emission other) {
        return gases.stream().anyMatch(gas -> other.has(gas) && of(gas).above(other.of(gas)));
    }

    public List<String> gases() {
        return gases;
    }

    /** The masses, in the order of the gases. */
    public List<Quantity> masses() {
        return Collections.unmodifiableList(masses);
    }

    public boolean isEmpty() {
        return gases.isEmpty();
    }

    public boolean has(String gas) {
        return gases.contains(gas);
    }

    public boolean hasAll(List<String> some) {
        return gases.containsAll(some);
    }

    /** Whether the mass of one gas at least is zero. */
    public boolean hasZero() {
        return masses.stream().anyMatch(Quantity::isZero);
    }

    public Quantity of(String gas) {
        int index = gases.indexOf(gas);
        if (index < 0) {
            throw new QuantityException("there is no figure for '" + gas + "'", "the figure has " + gases);
        }
        return masses.get(index);
    }

    /** All the gases together. */
    public Quantity together() {
        return Quantity.sum(masses, Dimension.MASS);
    }

    /** The sum of those gases in {@code selected} that this emission has. */
    public Quantity together(List<String> selected) {
        return only(selected.stream().filter(this::has).toList()).together();
    }

    /** All the gases together, in tonnes. */
    public double tonnes() {
        double tonnes = 0;
        for (Quantity mass : masses) {
            tonnes += mass.value();
        }
        return tonnes;
    }

    public boolean isZero() {
        return masses.stream().allMatch(Quantity::isZero);
    }

    public boolean isUnverified() {
        for (Quantity mass : masses) {
            if (mass.isUnverified()) {
                return true;
            }
        }
        return false;
    }

    /** Emissions are equal if they have the same gases, and an equal mass of each. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Emission that
                && gases.size() == that.gases.size()
                && gases.stream().allMatch(gas -> that.has(gas) && of(gas).equals(that.of(gas)));
    }

    @Override
    public int hashCode() {
        return gases.size();
    }

    @Override
    public String toString() {
        return gases.stream().map(gas -> of(gas) + " " + gas).collect(Collectors.joining(" and "));
    }
}

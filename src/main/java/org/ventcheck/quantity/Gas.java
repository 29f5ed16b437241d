package org.ventcheck.quantity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A gas's composition. The stated percentages are normalised, and every figure drawn from them keeps its working. */
public final class Gas {
    /** One component with its stated percentage. */
    public record Part(Component component, Quantity share) {}

    /**
     * What the pack says of all gases.
     *
     * @param emitted the gases that it reports, and that some component counts as
     * @param hydrocarbons those of them that no inert lump can hold
     */
    public record Basis(Quantity molarVolume, List<String> emitted, List<String> hydrocarbons) {}

    private final String name;
    private final boolean byMoles;
    private final List<Part> parts;
    private final @Nullable Quantity statedDensity;
    private final Basis basis;
    private final boolean builtIn;
    private final Map<String, Quantity> contents = new ConcurrentHashMap<>();

    /** A gas by mole or by mass percent. One that holds a lump must be by mass and state its density. */
    public Gas(
            String name, boolean byMoles, List<Part> parts, @Nullable Quantity density, Basis basis, boolean builtIn) {
        this.name = name;
        this.byMoles = byMoles;
        this.parts = List.copyOf(parts);
        this.statedDensity = density;
        this.basis = basis;
        this.builtIn = builtIn;
    }

    /** The mixture of some gases, given the share of its volume that each makes up. */
    public static Gas blend(String name, List<Gas> gases, List<Double> shares) {
        List<Quantity> masses = new ArrayList<>();
        Map<Component, List<Quantity>> byComponent = new LinkedHashMap<>();
        for (int i = 0; i < gases.size(); i++) {
            Gas gas = gases.get(i);
            String percent = Numbers.format(100 * shares.get(i), 5) + " %";
            Quantity mass =
                    gas.density().times(Quantity.stated(shares.get(i), Dimension.NONE, Origin.constant(percent), null));
            masses.add(mass);
            for (Part part : gas.parts) {
                byComponent
                        .computeIfAbsent(part.component(), component -> new ArrayList<>())
                        .add(mass.times(gas.fraction(part.component()::equals, true)
                                .named(part.component().id() + " mass fraction of " + gas.name)));
            }
        }
        Dimension perVolume = masses.get(0).dimension();
        Quantity density = Quantity.sum(masses, perVolume).named("density of " + name);
        List<Part> parts = new ArrayList<>();
        byComponent.forEach((component, terms) -> parts.add(new Part(
                component, Quantity.sum(terms, perVolume).dividedBy(density).named(name + "." + component.id()))));
        return new Gas(
                name, false, parts, density, gases.get(0).basis, gases.stream().allMatch(Gas::isBuiltIn));
    }

    public String name() {
        return name;
    }

    public List<Part> parts() {
        return parts;
    }

    /** Whether its parts are given by mole, and not by mass. */
    public boolean isByMoles() {
        return byMoles;
    }

    public @Nullable Quantity statedDensity() {
        return statedDensity;
    }

    /** Whether this is a profile from the rule pack, not the facility's own analysis. */
    public boolean isBuiltIn() {
        return builtIn;
    }

    /** Whether every part is a single substance, so that moles and carbon can be counted. */
    public boolean isDetailed() {
        return parts.stream().allMatch(part -> part.component().molarMass() != null);
    }

    /** The emitted gases in a standard volume of this gas. */
    public Emission inVolume(Quantity volume) {
        return Emission.of(reported(), gas -> volume.times(content(gas)));
    }

    /** The emitted gases in a mass of the whole gas. */
    public Emission inMass(Quantity mass) {
        return Emission.of(reported(), gas -> mass.times(massFraction(gas)));
    }

    /** The emitted gases that come with a mass of this gas's hydrocarbons. */
    public Emission inHydrocarbons(Quantity mass) {
        Quantity hydrocarbons = total(Component::hydrocarbon, true).named("hydrocarbon mass in " + name);
        return Emission.of(
                reported(),
                gas -> mass.times(total(is(gas), true)
                        .dividedBy(hydrocarbons)
                        .named(gas + " share of the hydrocarbons in " + name)));
    }

    /** The mass of a component, or of all that count as one emitted gas, in a standard volume. */
    public Quantity content(String what) {
        return contents.computeIfAbsent(what, key -> {
            Quantity content = statedDensity != null
                    ? statedDensity.times(massFraction(what))
                    : total(is(what), true).dividedBy(total(all -> true, false)).dividedBy(basis.molarVolume());
            return content.named(what + " in " + name);
        });
    }

    public Quantity massFraction(String what) {
        return fraction(is(what), true).named(what + " mass fraction of " + name);
    }

    public Quantity moleFraction(String what) {
        return fraction(is(what), false).named(what + " mole fraction of " + name);
    }

    /** The share of a component as the analysis states it, whether that is by mole or by mass. */
    public Quantity statedFraction(String what) {
        return fraction(is(what), !byMoles).named(what + " in the analysis of " + name);
    }

    public Quantity hydrocarbonMassFraction() {
        return fraction(Component::hydrocarbon, true).named("hydrocarbon mass fraction of " + name);
    }

    /** The moles of carbon that the hydrocarbons in a mole of this gas hold. It must be detailed. */
    public Quantity hydrocarbonCarbon() {
        List<Quantity> terms = new ArrayList<>();
        for (Part part : parts) {
            Quantity atoms = part.component().carbonAtoms();
            if (part.component().hydrocarbon() && atoms != null) {
                terms.add((byMoles ? part.share() : converted(part)).times(atoms));
            }
        }
        Quantity moles = total(all -> true, false);
        return Quantity.sum(terms, moles.dimension()).dividedBy(moles).named("carbon in the hydrocarbons of " + name);
    }

    /** Whether the composition says how much of an emitted gas there is. A lump may hide any that it does not name. */
    public boolean tellsOf(String what) {
        return isDetailed() || parts.stream().anyMatch(part -> is(what).test(part.component()));
    }

    public Quantity molarMass() {
        return total(all -> true, true).dividedBy(total(all -> true, false)).named("molar mass of " + name);
    }

    /** The mass of a standard volume. */
    public Quantity density() {
        return statedDensity != null
                ? statedDensity
                : molarMass().dividedBy(basis.molarVolume()).named("density of " + name);
    }

    /** The emitted gases that the composition tells of. A lump may hide any that is no hydrocarbon. */
    private List<String> reported() {
        return isDetailed()
                ? basis.emitted()
                : basis.emitted().stream()
                        .filter(gas -> basis.hydrocarbons().contains(gas)
                                || parts.stream().anyMatch(part -> is(gas).test(part.component())))
                        .toList();
    }

    private static Predicate<Component> is(String what) {
        return component -> component.countsAs().equals(what) || component.id().equals(what);
    }

    private Quantity fraction(Predicate<Component> which, boolean ofMass) {
        return total(which, ofMass).dividedBy(total(all -> true, ofMass));
    }

    /** The mass or the moles of some components, on the scale of the stated percentages. */
    private Quantity total(Predicate<Component> which, boolean ofMass) {
        List<Quantity> terms = new ArrayList<>();
        for (Part part : parts) {
            if (which.test(part.component())) {
                terms.add(ofMass == byMoles ? converted(part) : part.share());
            }
        }
        if (ofMass != byMoles) {
            Quantity sum = Quantity.sum(terms, Dimension.NONE);
            return terms.size() == parts.size() ? sum.named("sum of " + name) : sum;
        }
        Dimension molarMass = Dimension.MASS.dividedBy(Dimension.MOLES);
        return Quantity.sum(terms, byMoles ? molarMass : Dimension.NONE.dividedBy(molarMass));
    }

    private Quantity converted(Part part) {
        Quantity molarMass = part.component().molarMass();
        if (molarMass == null) {
            throw new QuantityException(
                    "the moles of '" + part.component().id() + "' in the gas '" + name + "' are unknown",
                    "give the gas by its components");
        }
        return byMoles ? part.share().times(molarMass) : part.share().dividedBy(molarMass);
    }

    @Override
    public String toString() {
        return name;
    }
}

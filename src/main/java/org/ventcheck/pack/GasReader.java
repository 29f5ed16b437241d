package org.ventcheck.pack;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.problem.Remark;
import org.ventcheck.quantity.Amount;
import org.ventcheck.quantity.Component;
import org.ventcheck.quantity.CompositionUnit;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Units;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads a gas's composition, in a facility file or in the catalogue, by the pack's components. */
public final class GasReader {
    private static final String MOLES = "mole-percent";
    private static final String MASS = "mass-percent";
    private static final String FRACTIONS = "mole-fraction";
    private static final String DENSITY = "density";

    /** The keys of a composition. */
    public static final List<String> KEYS = List.of(MOLES, FRACTIONS, MASS, DENSITY);

    private static final String BASIS_REMARK = "basis-contradicted";
    private static final String PLUS_FRACTION_REMARK = "plus-fraction-twice";
    private static final Pattern NOT_DETECTED =
            Pattern.compile("(?i)n\\.? ?d\\.?|not detected|bdl|< ?(lo[dq]|m?dl)|i\\.? ?p\\.?|ikke påvist");
    private static final Pattern PLUS_FRACTION = Pattern.compile("(?i).*(\\+|pluss?)\\)?(\\h*\\(.*\\))?");
    /** A laboratory gives traces by whichever basis it measured them, and below this per cent that moves no figure. */
    private static final double TRACE_PERCENT = 0.1;

    private static final double LEEWAY_PERCENT = 1 + 1e-9;

    private final ComponentNames names;
    private final Gas.Basis basis;
    private final Units units;

    /** One entry of a composition. */
    private record Share(Node.Entry entry, Component component, Quantity fraction) {}

    GasReader(Collection<Component> components, Gas.Basis basis, Units units) {
        this.names = new ComponentNames(components);
        this.basis = basis;
        this.units = units;
    }

    /** The components by their ids and aliases. */
    public Map<String, Component> components() {
        return names.all();
    }

    /** The component that a laboratory's spelling names, or null. */
    public @Nullable Component find(String typed) {
        return names.find(typed);
    }

    /** The mass of a standard volume of one component; null if it is unknown or a lump. */
    public @Nullable Quantity densityOf(String id) {
        Component component = names.all().get(id);
        Quantity molarMass = component == null ? null : component.molarMass();
        return molarMass == null
                ? null
                : molarMass.dividedBy(basis.molarVolume()).named("density of " + id);
    }

    /**
     * Reads a form with the {@link #KEYS}.
     *
     * @param cite the source of a built-in gas; null for a facility's own
     */
    public Gas read(String name, MappingReader form, @Nullable String cite, Problems problems) {
        int before = problems.count();
        List<String> given = Stream.of(MOLES, FRACTIONS, MASS).filter(form::has).toList();
        String key = given.isEmpty() ? MASS : given.get(0);
        boolean byMoles = !key.equals(MASS);
        if (given.size() != 1) {
            problems.add(
                    form.location(),
                    "the gas " + Names.quote(name) + " needs one composition",
                    "give either mole-percent or mass-percent");
        }
        List<Share> shares = readShares(name, form.entries(key), key, cite, problems);
        List<Gas.Part> parts = mergeParts(shares);
        double sum =
                parts.stream().mapToDouble(part -> part.share().value() * 100).sum();
        Remark overlap = findPlusFractionOverlap(shares, sum);
        if (problems.count() == before && Math.abs(sum - 100) > LEEWAY_PERCENT) {
            Problem cause = overlap == null ? null : toProblem(overlap);
            problems.add(
                    form.location(key),
                    "the gas " + Names.quote(name) + " sums to " + Numbers.format(sum, 6) + " %"
                            + (cause == null ? "" : ": " + cause.message()),
                    cause != null
                            ? cause.remedy()
                            : key.equals(FRACTIONS)
                                    ? "give fractions that sum to 1 ± 0.01"
                                    : "give percentages that sum to 100 ± 1");
        } else if (overlap != null) {
            problems.remark(overlap);
        }
        Quantity density = new QuantityReader(units, problems).read(form.node(DENSITY), "density of " + name, "kg/Sm3");
        Gas gas = new Gas(name, byMoles, parts, density, basis, cite != null);
        if (byMoles && !gas.isDetailed()) {
            problems.add(
                    form.location(key),
                    "a lump of components has no molar mass",
                    "name the components, or use mass-percent with a density");
        } else if (!gas.isDetailed() && !form.has(DENSITY)) {
            problems.add(
                    form.location(key), "a gas given in lumps needs its density", "add it, as in density: 0.9 kg/Sm3");
        } else if (byMoles && form.has(DENSITY)) {
            problems.add(form.location(DENSITY), "the density follows from mole-percent", "remove it");
        } else if (density != null && density.isZero()) {
            problems.add(form.location(DENSITY), "a gas cannot have a density of zero", "give its real density");
        }
        return gas;
    }

    private List<Share> readShares(
            String gas, List<Node.Entry> entries, String key, @Nullable String cite, Problems problems) {
        CompositionUnit keyUnit = Objects.requireNonNull(CompositionUnit.parse(key));
        List<Share> shares = new ArrayList<>();
        for (Node.Entry entry : entries) {
            Component component = names.find(entry.key());
            String text = MappingReader.text(entry.value(), problems);
            if (component == null) {
                entry.refuse("component", describeChoices(), problems);
            } else if (text != null && !NOT_DETECTED.matcher(text).matches()) {
                try {
                    Amount percent = parsePercent(entry, text, keyUnit, problems);
                    double fraction = percent.number() / 100;
                    Double uncertainty = percent.uncertainty();
                    String label = gas + "." + component.id();
                    boolean isBarePercent = !key.equals(FRACTIONS)
                            && !entry.key().contains("pp")
                            && Character.isDigit(text.charAt(text.length() - 1));
                    String shown =
                            (isBarePercent ? text + " %" : text) + (text.startsWith("<") ? ", taken as half" : "");
                    Origin origin = cite == null
                            ? Origin.input(label, shown, entry.location())
                            : Origin.parameter(label, shown, cite, true);
                    Quantity share = Quantity.stated(
                            fraction, Dimension.NONE, origin, uncertainty == null ? null : fraction * uncertainty);
                    shares.add(new Share(entry, component, share));
                } catch (QuantityException e) {
                    problems.add(entry.value().location(), e.problem(), e.remedy());
                }
            }
        }
        return shares;
    }

    /** Sums the entries of one component, such as its isomers. */
    private static List<Gas.Part> mergeParts(List<Share> shares) {
        Map<String, Gas.Part> parts = new LinkedHashMap<>();
        shares.forEach(share -> parts.merge(
                share.component().id(),
                new Gas.Part(share.component(), share.fraction()),
                (a, b) -> new Gas.Part(a.component(), a.share().plus(b.share()))));
        return List.copyOf(parts.values());
    }

    /** Whether {@code name} is that of a sum of heavy components, such as C6+. */
    public static boolean isPlusFraction(String name) {
        return PLUS_FRACTION.matcher(name).matches();
    }

    /**
     * Finds a plus fraction that is given beside components that it contains. If the composition sums to 100 only with
     * both, the plus fraction is the remainder, and nothing counts twice.
     */
    private static @Nullable Remark findPlusFractionOverlap(List<Share> shares, double sumPercent) {
        for (Share plus : shares) {
            if (!isPlusFraction(plus.entry().key())) {
                continue;
            }
            List<Share> members = shares.stream()
                    .filter(share -> !share.equals(plus) && share.component().hydrocarbon())
                    .filter(share -> countCarbonAtoms(share) >= countCarbonAtoms(plus)
                            && !share.fraction().isZero())
                    .toList();
            double memberPercent = 100
                    * members.stream()
                            .mapToDouble(share -> share.fraction().value())
                            .sum();
            double overlapPercent =
                    Math.min(memberPercent, 100 * plus.fraction().value());
            if (overlapPercent > 0 && Math.abs(sumPercent - 100) > overlapPercent / 2) {
                List<String> memberNames =
                        members.stream().map(share -> share.entry().key()).toList();
                return new Remark(
                        PLUS_FRACTION_REMARK,
                        plus.entry().location(),
                        Map.of("sum", plus.entry().key(), "members", Names.list(memberNames, "and")),
                        null);
            }
        }
        return null;
    }

    private static double countCarbonAtoms(Share share) {
        Quantity atoms = share.component().carbonAtoms();
        return atoms == null ? 0 : atoms.value();
    }

    /** Words a {@code remark} of this reader for a caller that runs no rules. Returns null for any other remark. */
    public static @Nullable Problem toProblem(Remark remark) {
        Map<String, String> values = remark.values();
        return switch (remark.kind()) {
            case PLUS_FRACTION_REMARK ->
                new Problem(
                        remark.location(),
                        "the sum " + values.get("sum") + " is given beside components that it holds ("
                                + values.get("members") + "), so they count twice",
                        "give either the sum or its components");
            case BASIS_REMARK ->
                new Problem(
                        remark.location(),
                        "a component is given in " + values.get("unit") + ", but the analysis is in "
                                + values.get("basis"),
                        "give all components on one basis");
            default -> null;
        };
    }

    /** None is guessed, as the nearest in spelling is another substance: C1 to C8, and ethane to ethene. */
    public String describeChoices() {
        return "write one of: "
                + String.join(
                        ", ",
                        names.all().values().stream()
                                .map(Component::id)
                                .distinct()
                                .toList());
    }

    /** Parses a share as per cent. One below a limit of detection counts as half that limit. */
    private static Amount parsePercent(Node.Entry entry, String written, CompositionUnit keyUnit, Problems problems) {
        boolean fraction = keyUnit.scale() == CompositionUnit.Scale.FRACTION;
        boolean belowLimit = written.startsWith("<");
        String text = belowLimit ? written.substring(1).strip() : written;
        // No share is a thousand per cent, so the comma in 5,243 can only mark decimals.
        boolean decimalComma = text.indexOf(',') == text.lastIndexOf(',') && !text.contains("pp");
        Amount amount = Amount.parse(decimalComma ? text.replace(',', '.') : text);
        CompositionUnit nameUnit = CompositionUnit.parseSuffix(entry.key());
        boolean isNamedTrace = nameUnit != null
                && nameUnit.isTrace()
                && problems.readingVersion().isAtLeast(ReadingVersion.V2);
        CompositionUnit unit =
                amount.unit().isEmpty() ? (isNamedTrace ? nameUnit : keyUnit) : CompositionUnit.parse(amount.unit());
        if (amount.number() < 0 || unit == null) {
            throw new QuantityException(
                    Names.quote(written) + " is not a plain " + (fraction ? "fraction" : "percentage"),
                    "write a number from 0 to " + (fraction ? 1 : 100) + ", or one in ppm");
        }
        if (amount.uncertainty() != null && amount.unit().isEmpty()) {
            throw new QuantityException(
                    "the ± in " + Names.quote(text) + " may be in points or a share of the value",
                    "give it as a share of the value, and write 80 % ± 5 % for 76 to 84");
        }
        double percent = unit.toPercent(amount.number());
        CompositionUnit stated = nameUnit != null && !unit.contradicts(keyUnit) ? nameUnit : unit;
        if (stated.contradicts(keyUnit) && (percent >= TRACE_PERCENT || !stated.isTrace())) {
            // One remark serves all the components of a composition, so it has the first one's location.
            Map<String, String> values = Map.of("unit", stated.toSymbol(), "basis", keyUnit.toKey());
            if (problems.remarks().stream().noneMatch(remark -> remark.values().equals(values))) {
                problems.remark(BASIS_REMARK, entry.location(), values);
            }
        }
        QuantityReader.remarkOnAmbiguousPoint(text, entry.value().location(), problems);
        return new Amount(belowLimit ? percent / 2 : percent, "%", amount.uncertainty());
    }
}

package org.ventcheck.input.series;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.series.SeriesLayout.StatedUnit;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Whitespace;
import org.ventcheck.quantity.Amount;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Unit;
import org.ventcheck.quantity.Units;
import org.ventcheck.time.Span;
import org.ventcheck.tree.Node;

/**
 * The unit of a series.
 *
 * @param dimension of what the readings add up to
 * @param factor turns a reading into the base unit of that, or for a rate into the base unit in an hour
 * @param uncertainty as a fraction of the sum; null where none is stated
 * @param isRateInExport whether the export states it as a rate
 */
record ReadingUnit(
        Dimension dimension,
        double factor,
        boolean rate,
        @Nullable Double uncertainty,
        boolean isRateInExport) {
    /** The words for a bare number, such as that of the operations in each month. */
    private static final Set<String> COUNTS = Set.of("count", "number", "1");

    private static final Set<Dimension> FLOWS = Set.of(Dimension.STANDARD_VOLUME, Dimension.VOLUME, Dimension.MASS);
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("[-+−]?\\d[\\d.,\\h']*+(?:[eE][-+]?\\d+)?+\\h*+(\\p{L}.*)");
    private static final Pattern FLOW_UNIT_PART = Pattern.compile("/|m[3³]|scf|kg|tonn");
    private static final int MAX_LENGTH = 60;
    private static final int MAX_WORDS = 4;

    /** Covers the 5.5 % between Sm3 and Nm3, either of which an export may write as m3. */
    private static final double CUBIC_METRE_TOLERANCE = 0.06;

    /**
     * Returns the unit that the facility file states, or else the first of {@code inExport}.
     *
     * @throws BadInputException if there is none, two differ, or it does not suit the series' kind
     */
    static ReadingUnit resolve(SeriesPlan plan, List<StatedUnit> inExport, Units units) {
        SeriesRequest request = plan.request();
        Node.Scalar stated = request.unit();
        Location location = stated == null ? request.location() : stated.location();
        String text = stated == null ? "" : stated.text().replace("+/-", "±");
        int mark = text.contains("±") ? text.indexOf('±') : text.length();
        String inFile = text.substring(0, mark).strip();
        StatedUnit inHeading = new StatedUnit(plan.header().unit(plan.column()), "in the column's heading");
        StatedUnit chosen =
                !inFile.isEmpty() ? new StatedUnit(inFile, "here") : inExport.isEmpty() ? inHeading : inExport.get(0);
        String name = inFile.isEmpty() && plan.usesMetadata() ? normalize(chosen.text()) : chosen.text();
        if (name.isEmpty()) {
            throw new BadInputException(
                    location,
                    "the series " + Names.quote(request.name()) + " has no unit",
                    "add it, as in unit: Sm3/h, or unit: count for a bare number");
        }
        try {
            Unit unit = parse(name, units);
            // A unit such as 1000 Sm3 or E3 Sm3 would join the number before it.
            String suffix = COUNTS.contains(name) || name.matches("(?s)[eE]?\\d.*") ? "" : name;
            Amount one = Amount.parse("1 " + suffix + " " + text.substring(mark));
            one.toQuantity(units, Origin.constant(name)); // refuses a unit beyond any real size
            // ReadingVersion.V1 has no inExport, and compares only a heading's unit of the same dimension.
            Unit headingUnit = tryParse(inHeading.text(), units);
            boolean isComparable =
                    headingUnit != null && headingUnit.dimension().equals(unit.dimension());
            for (StatedUnit other : inExport.isEmpty() && isComparable ? List.of(inHeading) : inExport) {
                Unit otherUnit = parse(normalize(other.text()), units);
                if (!agree(unit, otherUnit) && !agreeOverStep(unit, otherUnit, plan)) {
                    throw new QuantityException(
                            "the unit is " + name + " " + chosen.source() + ", and " + other.text() + " "
                                    + other.source(),
                            "correct one of them");
                }
            }
            ReadingUnit resolved = new ReadingUnit(
                    integrate(unit),
                    unit.factor(),
                    unit.dimension().time() < 0,
                    one.uncertainty(),
                    inExport.stream().anyMatch(other -> isRate(other.text())));
            if (request.kind() != null && !request.kind().acceptsUnit(resolved)) {
                throw new QuantityException(
                        "the kind " + request.kind().id() + " needs " + (resolved.rate() ? "an amount" : "a rate")
                                + ", but the unit is " + name,
                        "correct 'kind' or 'unit'");
            }
            return resolved;
        } catch (QuantityException e) {
            throw new BadInputException(location, e.problem(), e.remedy());
        }
    }

    /** Exports often write m3 for Sm3, so a volume agrees with a standard volume of the same size. */
    private static boolean agree(Unit unit, Unit other) {
        double difference = Math.abs(other.factor() / unit.factor() - 1);
        if (unit.dimension().equals(other.dimension())) {
            return difference <= 1e-9;
        }
        return unit.dimension().time() == other.dimension().time()
                && Set.of(Dimension.VOLUME, Dimension.STANDARD_VOLUME)
                        .containsAll(List.of(integrate(unit), integrate(other)))
                && difference <= CUBIC_METRE_TOLERANCE;
    }

    /** Whether one is a rate and the other its total over one step, as Sm3/d and Sm3 are in daily rows. */
    private static boolean agreeOverStep(Unit unit, Unit other, SeriesPlan plan) {
        SeriesRequest request = plan.request();
        ReadingStep step = request.step() == null ? plan.layout().detectStep() : request.step();
        return step != null
                && (request.kind() == null || request.kind() == SeriesKind.REGULAR)
                && unit.dimension().time() != other.dimension().time()
                && agree(integrateOverStep(unit, step), integrateOverStep(other, step));
    }

    private static Unit integrateOverStep(Unit unit, ReadingStep step) {
        double hours = unit.dimension().time() < 0 ? step.seconds() / Span.SECONDS_AN_HOUR : 1;
        return new Unit(integrate(unit), unit.factor() * hours, 0);
    }

    /** In a Norwegian export, Sm3/t is per hour ("time") and not per tonne. */
    private static String normalize(String text) {
        return text.endsWith("m3/t") || text.endsWith("m³/t") ? text.substring(0, text.length() - 1) + "h" : text;
    }

    /** Finds the longest flow unit among the words of {@code heading}, as in "Vent kSm3"; or an empty string. */
    static String findInHeading(String heading) {
        List<String> words = List.of((heading.length() > MAX_LENGTH * 2 ? "" : heading).split("[\\h_,()\\[\\]]+"));
        for (int wordCount = Math.min(words.size(), MAX_WORDS); wordCount > 0; wordCount--) {
            for (int end = words.size(); end >= wordCount; end--) {
                String text = String.join(" ", words.subList(end - wordCount, end));
                // In "FT 1000 Sm3/h", the number belongs to the tag.
                boolean isTagNumber = end > wordCount
                        && text.matches("\\d.*")
                        && words.get(end - wordCount - 1).matches("[A-Z\\d-]+");
                if (!isTagNumber && FLOW_UNIT_PART.matcher(text).find() && isFlowUnit(text)) {
                    return text;
                }
            }
        }
        return "";
    }

    private static Dimension integrate(Unit unit) {
        return unit.dimension().time() < 0 ? unit.dimension().times(Dimension.TIME) : unit.dimension();
    }

    private static Unit parse(String name, Units units) {
        return units.parse(COUNTS.contains(name) ? "" : name);
    }

    private static @Nullable Unit tryParse(String text, Units units) {
        try {
            return text.isEmpty() ? null : parse(text, units);
        } catch (QuantityException e) {
            return null;
        }
    }

    /** Whether {@code text} is a unit of volume or mass, or of their rates. One letter may be any label. */
    static boolean isFlowUnit(String text) {
        Unit unit =
                text.length() < 2 || text.length() > MAX_LENGTH ? null : tryParse(normalize(text), Units.COMMON_YEAR);
        return unit != null && FLOWS.contains(integrate(unit));
    }

    /** Whether {@code text} is a unit, and not a label such as the K of "Flow (K)". */
    static boolean isUnit(String text) {
        return isFlowUnit(text)
                || text.matches("[th]")
                || (text.length() > 2 && !COUNTS.contains(text) && tryParse(text, Units.COMMON_YEAR) != null);
    }

    static boolean isRate(String text) {
        return parse(normalize(text), Units.COMMON_YEAR).dimension().time() < 0;
    }

    /** The unit in a cell such as {@code 60.0 Sm3/h}, or an empty string. */
    static String findSuffix(String cell) {
        // A unit has a letter among its last two characters, which spares plain numbers the pattern.
        int length = cell.length();
        if (length < 2 || length > MAX_LENGTH || (cell.charAt(length - 1) <= '9' && cell.charAt(length - 2) <= '9')) {
            return "";
        }
        Matcher parts = NUMBER_AND_UNIT.matcher(cell);
        return parts.matches() && isUnit(parts.group(1)) ? parts.group(1) : "";
    }

    static String removeSuffix(String cell) {
        return Whitespace.strip(
                cell.substring(0, cell.length() - findSuffix(cell).length()));
    }
}

package org.ventcheck.quantity;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.problem.Remark;

/**
 * An amount such as {@code 410.000 Sm3}. Its point is read as a decimal point, but may have been meant to mark
 * thousands.
 *
 * @param rest what follows the digits
 */
public record PointOrThousands(String whole, String decimals, String rest) {
    /** The kind of its {@link #remark}. */
    public static final String REMARK = "point-or-thousands";

    private static final Pattern SHAPE =
            Pattern.compile("(?s)\\h*([1-9]\\d{0,2})\\.(\\d{3})(?![\\d.,]|[eE][-+]?\\d)(.+)");
    private static final List<Dimension> AMOUNTS =
            List.of(Dimension.VOLUME, Dimension.STANDARD_VOLUME, Dimension.MASS, Dimension.TIME);
    private static final List<Dimension> V2_AMOUNTS = List.of(Dimension.ENERGY, Dimension.MOLES, Dimension.LENGTH);
    private static final Unit TONNE = new Unit(Dimension.MASS, 1, 0);

    /** Splits {@code text} if it is such an amount, in a unit in which thousands are plausible. Otherwise null. */
    public static @Nullable PointOrThousands in(String text) {
        return in(text, ReadingVersion.CURRENT);
    }

    /** The same for a file that is read with {@code version}. */
    public static @Nullable PointOrThousands in(String text, ReadingVersion version) {
        Matcher parts = text.indexOf('.') < 0 ? null : SHAPE.matcher(text);
        if (parts == null || !parts.matches()) {
            return null;
        }
        Unit unit;
        boolean isTrace;
        try {
            String symbol = Amount.parse(text).unit();
            CompositionUnit share = CompositionUnit.parse(symbol);
            isTrace = share != null && share.isTrace();
            unit = isTrace ? Unit.ONE : Units.COMMON_YEAR.parse(symbol);
        } catch (QuantityException e) {
            return null; // whoever reads the amount reports this
        }
        // Tonnes are often given to the kilogram, so only a needless zero makes them doubtful.
        boolean doubtful = unit.equals(TONNE) ? parts.group(2).endsWith("0") : isAmountOrRate(unit.dimension());
        doubtful |= version.isAtLeast(ReadingVersion.V2) && (isTrace || V2_AMOUNTS.contains(unit.dimension()));
        return doubtful ? new PointOrThousands(parts.group(1), parts.group(2), parts.group(3)) : null;
    }

    private static boolean isAmountOrRate(Dimension dimension) {
        return AMOUNTS.contains(dimension)
                || (!dimension.equals(Dimension.NONE) && AMOUNTS.contains(dimension.times(Dimension.TIME)));
    }

    /** The same amount, in a spelling that can be read only one way. */
    public static String settled(String text) {
        PointOrThousands doubt = in(text);
        return doubt == null ? text : doubt.asDecimals();
    }

    /** The amount as it is read, with any number of decimals but three. */
    public String asDecimals() {
        String needed = decimals.replaceFirst("0+$", "");
        return whole + (needed.isEmpty() ? "" : "." + needed) + (needed.equals(decimals) ? "0" : "") + rest;
    }

    /** What a reader notes of the amount, which was typed so at a place. */
    public Remark remark(String typed, Location place) {
        return new Remark(REMARK, place, Map.of("typed", typed, "read", asDecimals(), "other", asThousands()), null);
    }

    public String asThousands() {
        return whole + " " + decimals + rest;
    }
}

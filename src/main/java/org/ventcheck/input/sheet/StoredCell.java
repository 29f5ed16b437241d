package org.ventcheck.input.sheet;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.sheet.CellStyles.Font;
import org.ventcheck.input.sheet.CellStyles.Overlay;
import org.ventcheck.input.sheet.CellStyles.Style;
import org.ventcheck.input.sheet.DisplayedCell.Caveat;
import org.ventcheck.input.sheet.DisplayedCell.Kind;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/**
 * A cell as a workbook stores it.
 *
 * @param value null where none is stored
 * @param text null unless it is of a type that holds text
 */
record StoredCell(
        Location at,
        String type,
        Style style,
        boolean formula,
        @Nullable String value,
        @Nullable CellText text) {
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z_/0]+[!?])");
    private static final Pattern NUMERIC = Pattern.compile("(?s)\\W*\\d.*");

    /**
     * What holds for all the cells of a workbook.
     *
     * @param uncalculated whether a program wrote the formulas, so that an empty or zero value only stands in for one
     * @param stale whether the values of formulas may be older than the cells that they are calculated from
     */
    record Settings(boolean from1904, boolean uncalculated, boolean stale) {}

    /** What the user sees, under the conditional formats that cover the cell. */
    DisplayedCell seen(Settings settings, List<ConditionalFormat> rules) {
        DisplayedCell own = shown(style.format(), settings);
        if (own.text().isEmpty()) {
            return own;
        }
        DisplayedCell seen =
                inFonts(own.caveat() == null && formula && settings.stale() ? own.with(Caveat.STALE_FORMULA) : own);
        for (ConditionalFormat rule : rules) {
            Boolean holds = rule.holds(isNumber() ? Double.valueOf(stored()) : null);
            if (!Objects.equals(holds, false) && seen.fault() == null) {
                seen = overlaid(seen, rule.overlay(), holds != null, settings);
            }
        }
        return seen;
    }

    private String stored() {
        return value == null ? "" : value.strip();
    }

    private boolean isNumber() {
        return text == null && !type.equals("b") && !type.equals("d");
    }

    private DisplayedCell shown(CellFormat format, Settings settings) {
        String stored = stored();
        if (type.equals("e") || (formula && ERROR.matcher(stored).matches())) {
            return DisplayedCell.faulty(
                    at, "this cell holds the error " + Names.quote(stored), "mend its formula, or type the value");
        }
        boolean lacking = value == null ? text == null : stored.isEmpty() && text == null;
        boolean standsIn =
                settings.uncalculated() && formula && !type.equals("s") && value != null && stored.matches("0?");
        if (formula && (lacking || standsIn)) {
            return DisplayedCell.faulty(
                    at,
                    "this formula has no stored value",
                    "recalculate the workbook in a spreadsheet and save it, or type the value");
        }
        if (text != null || stored.isEmpty()) {
            return format.show(text == null ? "" : text.text(), at);
        }
        try {
            return switch (type) {
                case "b" -> DisplayedCell.of(at, Kind.YES_NO, stored.matches("1|true") ? "yes" : "no");
                case "d" -> isoDate(stored);
                default -> format.showNumber(stored, at, settings.from1904());
            };
        } catch (NumberFormatException | ArithmeticException | DateTimeParseException e) {
            return DisplayedCell.faulty(
                    at, "this cell stores " + Names.quote(stored) + ", which is no number or date", "type it again");
        }
    }

    private DisplayedCell isoDate(String stored) {
        if (!stored.contains(":")) {
            return CellFormat.moment(LocalDate.parse(stored).atStartOfDay(), false, at);
        }
        if (stored.indexOf('T') <= 0) {
            LocalTime time = LocalTime.parse(stored.replace("T", ""), DateTimeFormatter.ISO_TIME);
            return CellFormat.time(toTheSecond(time.atDate(LocalDate.EPOCH)), at);
        }
        return CellFormat.moment(toTheSecond(LocalDateTime.parse(stored, DateTimeFormatter.ISO_DATE_TIME)), false, at);
    }

    private static LocalDateTime toTheSecond(LocalDateTime moment) {
        return moment.plus(500, ChronoUnit.MILLIS).truncatedTo(ChronoUnit.SECONDS);
    }

    private DisplayedCell inFonts(DisplayedCell cell) {
        if (text == null || text.fonts().isEmpty()) {
            boolean isInvisible = style.font().colour().equals(style.fill());
            return cell.with(style.font().struck() ? Caveat.STRUCK_OUT : isInvisible ? Caveat.INVISIBLE : null);
        }
        List<Font> fonts = text.fontsIn(style.font());
        int struck = 0;
        int invisible = 0;
        for (Font font : fonts) {
            struck += font.struck() ? 1 : 0;
            invisible += font.colour().equals(style.fill()) ? 1 : 0;
        }
        int unseen = Math.max(struck, invisible);
        if (unseen > 0 && unseen < fonts.size() && NUMERIC.matcher(cell.text()).matches()) {
            return DisplayedCell.faulty(
                    at,
                    "a part of " + Names.quote(cell.text()) + " is " + (struck > 0 ? "struck out" : "invisible"),
                    "delete the part that does not hold");
        }
        return cell.with(struck > 0 ? Caveat.STRUCK_OUT : invisible > 0 ? Caveat.INVISIBLE : null);
    }

    /** The cell under a rule that surely holds, or that may. */
    private DisplayedCell overlaid(DisplayedCell cell, Overlay overlay, boolean sure, Settings settings) {
        DisplayedCell other = overlay.format() == null ? cell : shown(overlay.format(), settings);
        boolean hides = overlay.format() != null && other.caveat() == Caveat.INVISIBLE;
        if (!hides && !other.text().equals(cell.text())) {
            // Rules overrule each other, and most are formulas, so there is no telling which one the user sees.
            return DisplayedCell.faulty(
                    at,
                    "a conditional format " + (sure ? "shows" : "may show") + " this cell as something other than "
                            + Names.quote(cell.text()),
                    "remove the number format from the conditional format");
        }
        String fill = overlay.fill().isEmpty() ? style.fill() : overlay.fill();
        hides |= overlay.font().colour().equals(fill);
        if (!sure) {
            return cell.with((hides || overlay.font().struck()) && cell.caveat() == null ? Caveat.MAYBE_HIDDEN : null);
        }
        return cell.with(overlay.font().struck() ? Caveat.STRUCK_OUT : hides ? Caveat.INVISIBLE : null);
    }
}

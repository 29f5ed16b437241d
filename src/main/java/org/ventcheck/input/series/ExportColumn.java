package org.ventcheck.input.series;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.ventcheck.input.table.ZoneNames;
import org.ventcheck.problem.Names;

/**
 * A column of an export, as its heading and first rows show it.
 *
 * @param index from 0
 * @param name how a facility file refers to it: its heading, or {@code column 4} if that is blank or not unique
 * @param values its first distinct values
 */
public record ExportColumn(int index, String name, String heading, Type type, List<String> values) {
    static final int MAX_VALUES = 12;

    /** Matches the words of a folded heading that name a quality column. */
    static final Pattern QUALITY_WORD =
            Pattern.compile("(data)?(status|quality|kvalitet)(-?(code|kode|flag))?|^q$|is-?good$");

    private static final Pattern NUMBER =
            Pattern.compile("[-+−]?(\\d{1,3}([.,\\h']\\d{3}){1,6}|\\d+)([.,]\\d+)?([eE][-+]?\\d+)?(\\h+\\p{L}\\S*)?");
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d{1,2}:\\d\\d(:\\d\\d)?(\\h?[AP]M)?");
    private static final Pattern HOUR = Pattern.compile("[01]?\\d|2[0-4]");
    private static final Pattern HOUR_HEADING = Pattern.compile("hour(-?(ending|beginning))?|he|time");
    private static final Pattern TIME_HEADING = Pattern.compile("\\b(time|date|tid|dato|epoch|month|måned)");
    /** Matches the folded heading of a duration, or of a date other than that of the readings. */
    private static final Pattern OTHER_TIME_HEADING = Pattern.compile(
            "duration|varighet|(run|up|down)-?time|driftstid|approved|godkjent|[ck]alibr|modified|endret|updated|oppdatert");

    private static final Pattern UNIT_HEADING = Pattern.compile("(.*-)?(eng)?(units?|uom|enhet)");
    private static final Pattern ZONE_HEADING = Pattern.compile("(time-?)?zone|tz|tidssone|utc-offset");
    private static final Pattern TAG_HEADING = Pattern.compile("tag(-?(name|id))?|tagg|point(-?name)?");

    /** What a column holds. */
    public enum Type {
        TIMESTAMP,
        /** The time of day, beside a column of dates. */
        CLOCK,
        QUALITY,
        UNIT,
        ZONE,
        NUMBER,
        TEXT,
        EMPTY
    }

    static Type inferType(int index, String heading, List<String> values) {
        String name = Names.fold(heading);
        boolean mayBeNumeric = index == 0 || TIME_HEADING.matcher(name).find();
        if (values.isEmpty()) {
            return QUALITY_WORD.matcher(name).find() ? Type.QUALITY : Type.EMPTY;
        } else if (matchesMost(values, value -> isTimestamp(value, mayBeNumeric))) {
            return Type.TIMESTAMP;
        } else if (matchesMost(values, (HOUR_HEADING.matcher(name).matches() ? HOUR : CLOCK).asMatchPredicate())
                || matchesMost(values, CLOCK.asMatchPredicate())) {
            return Type.CLOCK;
        } else if (QUALITY_WORD.matcher(name).find()) {
            return Type.QUALITY;
        } else if (ZONE_HEADING.matcher(name).matches() && matchesMost(values, ExportColumn::isZone)) {
            return Type.ZONE;
        } else if (matchesMost(values, ExportColumn::isNumber)) {
            return Type.NUMBER;
        } else if (UNIT_HEADING.matcher(name).matches() || matchesMost(values, ReadingUnit::isFlowUnit)) {
            return Type.UNIT;
        } else if (QualityClassifier.areQualityCodes(values)) {
            return Type.QUALITY;
        }
        return values.stream().anyMatch(ExportColumn::isNumber) ? Type.NUMBER : Type.TEXT;
    }

    /** Whether the column names the tag of each row. */
    public boolean isTag() {
        return TAG_HEADING.matcher(Names.fold(heading)).matches();
    }

    /** Whether the heading names a duration, or a date such as that of an approval or a calibration. */
    boolean isOtherTime() {
        return OTHER_TIME_HEADING.matcher(Names.fold(heading)).find();
    }

    /** A column headed Zone may also name an area of the facility. */
    private static boolean isZone(String text) {
        return text.matches("[-+]\\d.*|Z|[A-Z]{2,3}T|.*:00")
                || ZoneNames.find(text).isPresent();
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** @param mayBeNumeric whether a plain number, such as an epoch time or {@code 01.2025}, may be a timestamp */
    static boolean isTimestamp(String text, boolean mayBeNumeric) {
        return (mayBeNumeric || !isNumber(text)) && TimestampParser.matches(text);
    }

    private static boolean matchesMost(List<String> values, Predicate<String> predicate) {
        return 2 * values.stream().filter(predicate).count() >= values.size();
    }
}

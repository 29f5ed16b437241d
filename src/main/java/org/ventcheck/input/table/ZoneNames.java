package org.ventcheck.input.table;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of time zones in headings and timestamps. */
public final class ZoneNames {
    public static final Pattern REGION =
            Pattern.compile("\\b(?:Africa|America|Arctic|Asia|Atlantic|Australia|Europe|Pacific|Etc)/[\\w/+-]+");

    /** The abbreviations that have one meaning in Europe, with their offsets in hours. */
    private static final Map<String, Integer> OFFSETS =
            Map.of("GMT", 0, "WET", 0, "WEST", 1, "BST", 1, "CET", 1, "CEST", 2, "EET", 2, "EEST", 3);

    private static final Pattern ABBREVIATION_SUFFIX = Pattern.compile(" ?\\(?([A-Z]{3,4})\\)?$");
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?<![a-z])(?:(?:UTC|GMT)(?: ?([+-]\\d\\d?)(?::?(\\d\\d))?)?" + "|(CET(?:/CEST)?|CEST))(?![a-z])");

    // Windows names a zone by its winter offset and its cities.
    private static final Pattern CENTRAL_EUROPE =
            Pattern.compile("\\(UTC\\+01:00\\) (Amsterdam|Be[lo]grad|Brussel|Sarajevo)|UTC ?\\+1 ?/ ?(UTC)?\\+?2");
    private static final Pattern BRITISH_ISLES = Pattern.compile("\\(UTC(\\+00:00)?\\) Dublin");

    private ZoneNames() {}

    /** Finds a zone in a heading. There, CET is the zone that has summer time, and not the offset. */
    public static Optional<ZoneId> find(String text) {
        Matcher region = REGION.matcher(text);
        Matcher name = NAME.matcher(text);
        try {
            if (region.find()) {
                return Optional.of(ZoneId.of(region.group()));
            } else if (CENTRAL_EUROPE.matcher(text).find()) {
                return Optional.of(ZoneId.of("CET"));
            } else if (BRITISH_ISLES.matcher(text).find()) {
                return Optional.of(ZoneId.of("Europe/London"));
            } else if (!name.find()) {
                return Optional.empty();
            } else if (name.group(3) != null) {
                return Optional.of(ZoneId.of("CET"));
            } else if (name.group(1) == null) {
                return Optional.of(ZoneId.of("UTC"));
            }
            int minutes = name.group(2) == null ? 0 : Integer.parseInt(name.group(2));
            return Optional.of(ZoneOffset.ofHoursMinutes(
                    Integer.parseInt(name.group(1)), name.group(1).startsWith("-") ? -minutes : minutes));
        } catch (DateTimeException e) {
            return Optional.empty(); // no such region or offset
        }
    }

    /** Replaces an abbreviation at the end of {@code timestamp} with its offset. */
    static String replaceAbbreviation(String timestamp) {
        Matcher suffix = ABBREVIATION_SUFFIX.matcher(timestamp);
        Integer hours = suffix.find() ? OFFSETS.get(suffix.group(1)) : null;
        return hours == null ? timestamp.replace("GMT", "UTC") : suffix.replaceFirst("+0" + hours + ":00");
    }
}

package org.ventcheck.input.series;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.table.ZoneNames;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.QuantityException;

/** What an export states about one column of readings: its timestamps, quality, unit and zone. */
public final class SeriesLayout {
    private static final Pattern UNIT_LABEL =
            Pattern.compile("(?is)(?:eng\\w*\\.? ?)?(?:units?|uom|enhet)\\b[\\h:=]*(.*)");
    private static final Pattern UNIT_IN_TITLE = Pattern.compile("(?is).*(?:\\b(?:in|i) |\\()([^()]+)\\)?\\.?");

    /** Matches a label that a heading may have in brackets, and that is also the name of a unit. */
    private static final Pattern LABEL = Pattern.compile("(?i)atm|day|dag|døgn|week|uke|month|måned|mnd|year|år");

    private static final Pattern ZONE_LABEL =
            Pattern.compile("(?is)\\b(?:time ?zone|tidssone|times? (?:are |is )?in)\\b(.*)");
    private static final Pattern END_HEADING =
            Pattern.compile("(hour|period|interval)-?end(ing)?|he|end(-?(time|date))?|slutt(-?tid)?");
    private static final Pattern GENERIC_WORDS =
            Pattern.compile("\\b(data|value|verdi|reading|opc|tag|eng|signal|meter|måler?)\\b|[^\\p{L}\\d]");
    private static final Pattern UNIT_WORD = Pattern.compile("(units?|uom|enhet)$");

    private final ExportLayout export;
    private final ExportColumn readings;
    private final List<ExportColumn> time;

    /**
     * A unit that the export states.
     *
     * @param source where it does so, for messages
     */
    record StatedUnit(String text, String source) {}

    /** @param time the columns of the timestamps; empty to detect them */
    SeriesLayout(ExportLayout export, ExportColumn readings, List<ExportColumn> time) {
        this.export = export;
        this.readings = readings;
        this.time = time.isEmpty() ? findTimeColumns() : time;
    }

    /** The column of the timestamps, or those of the date and the time of day. Empty if there is none. */
    public List<ExportColumn> time() {
        return time;
    }

    String getHeading() {
        return readings.heading();
    }

    /** Takes the nearest timestamps on the left, as each tag may have its own. Of a start and an end, takes the start. */
    private List<ExportColumn> findTimeColumns() {
        List<ExportColumn> columns = export.columns();
        ExportColumn found = null;
        for (ExportColumn column : columns) {
            int index = column.index();
            boolean isFirstOfGroup = column.type() == ExportColumn.Type.TIMESTAMP
                    && index != readings.index()
                    && (found == null || columns.get(index - 1).type() != ExportColumn.Type.TIMESTAMP);
            boolean isNearer = found == null
                    || (index < readings.index()
                            && !column.isOtherTime()
                            && (column.values().size() > 1 || found.values().size() == 1));
            found = isFirstOfGroup && isNearer ? column : found;
        }
        if (found == null) {
            return List.of();
        }
        int next = found.index() + 1;
        boolean hasClock = next < columns.size()
                && next != readings.index()
                && columns.get(next).type() == ExportColumn.Type.CLOCK
                && !columns.get(next).isOtherTime()
                && !found.values().get(0).matches(".*[ T](?!00:00(:00)?$)\\d+:.*");
        return hasClock ? List.of(found, columns.get(next)) : List.of(found);
    }

    /** Parses the timestamp of {@code row} as a local time. Returns null if it has none. */
    @Nullable
    Long parseLocalTime(List<String> row, TimestampParser parser) {
        List<String> cells = time.stream()
                .map(column -> ExportLayout.getCell(row, column.index()))
                .toList();
        try {
            return !cells.isEmpty()
                            && parser.read(
                                    cells.size() == 1 ? cells.get(0) : TimestampParser.join(cells.get(0), cells.get(1)))
                    ? parser.local()
                    : null;
        } catch (QuantityException e) {
            return null; // The reader reports it.
        }
    }

    /** The commonest spacing of the first rows; null if they have one timestamp at most. */
    @Nullable
    ReadingStep detectStep() {
        TimestampParser parser = new TimestampParser(false);
        return IntervalHistogram.of(export.rows().stream()
                        .flatMap(row -> Stream.ofNullable(parseLocalTime(row, parser)))
                        .toList())
                .commonest();
    }

    /** Whether the export says that a timestamp ends its step: by its heading, or by hours that run to 24. */
    public boolean atEnd() {
        return time.stream()
                        .anyMatch(column -> END_HEADING
                                .matcher(Names.fold(ExportHeader.removeUnit(column.heading())))
                                .matches())
                || (time.size() == 2
                        && export.rows().stream()
                                .anyMatch(row -> ExportLayout.getCell(
                                                row, time.get(1).index())
                                        .matches("24(:00){0,2}")));
    }

    public @Nullable ExportColumn quality() {
        return findCompanion(ExportColumn.Type.QUALITY, ExportColumn.QUALITY_WORD);
    }

    @Nullable
    ExportColumn unitColumn() {
        ExportColumn column = findCompanion(ExportColumn.Type.UNIT, UNIT_WORD);
        // A unit such as barg after another column of numbers belongs to that column.
        boolean belongsToOther = column != null
                && column.index() > readings.index()
                && hasNumbersBetween(readings.index(), column.index())
                && column.values().stream().noneMatch(ReadingUnit::isFlowUnit);
        return belongsToOther ? null : column;
    }

    /**
     * Finds the column of {@code type} that belongs to the readings: the one whose heading names them, or else one
     * that names nothing and follows them, or else the only such column if it does not lie between other readings.
     */
    private @Nullable ExportColumn findCompanion(ExportColumn.Type type, Pattern typeWord) {
        String tag = removeGenericWords(Names.fold(ExportHeader.removeUnit(readings.heading())));
        List<ExportColumn> unnamed = new ArrayList<>();
        for (ExportColumn column : export.columns()) {
            if (column.type() == type && column.index() != readings.index()) {
                Matcher word = typeWord.matcher(Names.fold(column.heading()));
                String owner = word.find() ? removeGenericWords(word.replaceAll("")) : "";
                if (owner.isEmpty()) {
                    unnamed.add(column);
                } else if (tag.startsWith(owner)
                        && !tag.substring(owner.length()).matches("\\d.*|.")) {
                    return column;
                }
            }
        }
        for (ExportColumn column : unnamed) {
            int index = column.index();
            boolean follows = index > readings.index() && !hasNumbersBetween(readings.index(), index);
            boolean isShared = unnamed.size() == 1
                    && !(hasNumbersBetween(-1, index)
                            && hasNumbersBetween(index, export.columns().size()));
            if (follows || isShared) {
                return column;
            }
        }
        return null;
    }

    private static String removeGenericWords(String foldedHeading) {
        return GENERIC_WORDS.matcher(foldedHeading).replaceAll("");
    }

    private boolean hasNumbersBetween(int leftIndex, int rightIndex) {
        return export.columns().subList(leftIndex + 1, rightIndex).stream()
                .anyMatch(column -> column.type() == ExportColumn.Type.NUMBER);
    }

    /** The unit that the export states, or an empty string. */
    public String unit() {
        Stream<String> inRows = Stream.concat(
                Stream.ofNullable(unitColumn()).flatMap(column -> column.values().stream()),
                readings.values().stream().map(ReadingUnit::findSuffix));
        return Stream.concat(listHeaderUnits().stream().map(StatedUnit::text), inRows)
                .filter(ReadingUnit::isUnit)
                .findFirst()
                .orElse("");
    }

    /** The units in the heading, in the column's other cells above the data, and in a title such as "Unit: Sm3/d". */
    List<StatedUnit> listHeaderUnits() {
        List<StatedUnit> units = new ArrayList<>();
        String heading = readings.heading();
        String inBrackets = export.header().unit(readings.index());
        boolean isBracketedUnit =
                ReadingUnit.isUnit(inBrackets) && !LABEL.matcher(inBrackets).matches();
        units.add(new StatedUnit(
                isBracketedUnit ? inBrackets : ReadingUnit.findInHeading(heading), "in the column's heading"));
        for (List<String> row : export.metadataRows()) {
            String cell = ExportLayout.getCell(row, readings.index()).replaceAll("^[(\\[]|[)\\]]$", "");
            Matcher label = UNIT_LABEL.matcher(String.join(" ", row).strip());
            String text = ReadingUnit.isFlowUnit(cell) || !label.matches() ? cell : label.group(1);
            if (ReadingUnit.isFlowUnit(text)) {
                units.add(new StatedUnit(text, "in a row above the readings"));
            }
        }
        units.removeIf(unit -> !ReadingUnit.isUnit(unit.text()));
        return units.isEmpty() && unitColumn() == null ? listTitleUnits() : units;
    }

    /** The unit in a title such as "All values in Sm3/d". Among several columns of numbers it may be another's. */
    private List<StatedUnit> listTitleUnits() {
        if (hasNumbersBetween(-1, readings.index())
                || hasNumbersBetween(readings.index(), export.columns().size())) {
            return List.of();
        }
        return export.metadataRows().stream()
                .flatMap(List::stream)
                .filter(cell -> cell.length() <= ExportHeader.LONGEST)
                .flatMap(cell -> Stream.of(UNIT_LABEL.matcher(cell), UNIT_IN_TITLE.matcher(cell)))
                .filter(title -> title.matches() && ReadingUnit.isFlowUnit(title.group(1)))
                .map(title -> new StatedUnit(title.group(1), "in a row above the readings"))
                .toList();
    }

    /** The zone that the export states for its timestamps, or an empty string. */
    public String zone() {
        return findZone().map(ZoneId::getId).orElse("");
    }

    /** Looks in the headings of the timestamps, in the rows above the data, and for a region's name in the data. */
    Optional<ZoneId> findZone() {
        List<String> texts = new ArrayList<>();
        time.forEach(column -> texts.add(column.heading()));
        for (List<String> row : export.metadataRows()) {
            Matcher label = ZONE_LABEL.matcher(String.join(" ", row));
            if (label.find()) {
                texts.add(label.group(1));
            }
            time.stream()
                    .map(column -> ExportLayout.getCell(row, column.index()))
                    .filter(cell -> cell.matches("\\S+"))
                    .forEach(texts::add);
        }
        Stream.concat(time.stream(), Stream.ofNullable(zoneColumn()))
                .flatMap(column -> column.values().stream().limit(1))
                .filter(value -> ZoneNames.REGION.matcher(value).find())
                .forEach(texts::add);
        return texts.stream().flatMap(text -> ZoneNames.find(text).stream()).findFirst();
    }

    @Nullable
    ExportColumn zoneColumn() {
        return export.columns().stream()
                .filter(column -> column.type() == ExportColumn.Type.ZONE)
                .findFirst()
                .orElse(null);
    }
}

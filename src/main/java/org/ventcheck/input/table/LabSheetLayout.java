package org.ventcheck.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.problem.Limits;
import org.ventcheck.quantity.Amount;
import org.ventcheck.quantity.CompositionUnit;

/**
 * Detects the layout of a laboratory's sheet. A <em>record</em> is a row if the components run across the sheet and a
 * column if they run down it, and a <em>field</em> is an index in the other direction. One record holds the labels, and
 * each record with a number beside a component is an analysis.
 */
public final class LabSheetLayout {
    private static final Pattern NUMBER = Pattern.compile("(?s)<?\\h*[-−]?[.,]?\\d.*");
    /** The label of an undated row that is computed from the samples above it. */
    private static final Pattern SUMMARY = Pattern.compile("(?i)(sum|totalt?|average|mean|(gjennom)?snitt):?");

    private static final int MAX_LABEL_LENGTH = 80;

    private final Function<String, @Nullable String> componentResolver;
    private final Map<String, Optional<String>> componentCache = new HashMap<>();
    private final NavigableMap<Integer, NavigableMap<Integer, DisplayedCell>> records;
    private final NavigableMap<Integer, String> componentByField = new TreeMap<>();
    private final NavigableMap<Integer, DisplayedCell> labels;
    private final List<Integer> analysisIndexes = new ArrayList<>();
    private final boolean isAcross;
    private final int labelIndex;

    /** @param componentResolver maps a component's name to its id, and any other text to null */
    public LabSheetLayout(List<DisplayedCell> cells, Function<String, @Nullable String> componentResolver) {
        this.componentResolver = componentResolver;
        NavigableMap<Integer, NavigableMap<Integer, DisplayedCell>> rows = index(cells, true);
        NavigableMap<Integer, NavigableMap<Integer, DisplayedCell>> columns = index(cells, false);
        int row = findLabelRecord(rows);
        int column = findLabelRecord(columns);
        long across = countComponents(rows.get(row));
        long down = countComponents(columns.get(column));
        // With one component either way fits, and the layout is the one that has a number after the label.
        isAcross = across > down || (across == down && row < (rows.isEmpty() ? 0 : rows.lastKey()));
        records = isAcross ? rows : columns;
        labelIndex = isAcross ? row : column;
        labels = records.getOrDefault(labelIndex, Collections.emptyNavigableMap());
        labels.forEach((field, label) -> findComponent(label).ifPresent(id -> componentByField.put(field, id)));
        records.forEach((index, record) -> {
            // A title above a header row may hold a number, but not one for each component.
            long numberCount = record.entrySet().stream()
                    .filter(cell -> componentByField.containsKey(cell.getKey()) && isNumber(cell.getValue()))
                    .count();
            boolean isSummary = isAcross
                    && !analysisIndexes.isEmpty()
                    && record.values().stream()
                            .anyMatch(cell -> SUMMARY.matcher(cell.text()).matches())
                    && record.values().stream().noneMatch(cell -> Amount.isDate(cell.text()));
            if (index != labelIndex && !isSummary && numberCount > (isAcross && index < labelIndex ? 1 : 0)) {
                analysisIndexes.add(index);
            }
        });
    }

    private static NavigableMap<Integer, NavigableMap<Integer, DisplayedCell>> index(
            List<DisplayedCell> cells, boolean byRow) {
        NavigableMap<Integer, NavigableMap<Integer, DisplayedCell>> index = new TreeMap<>();
        for (DisplayedCell cell : cells) {
            int row = cell.location().line();
            int column = cell.location().column();
            index.computeIfAbsent(byRow ? row : column, key -> new TreeMap<>()).put(byRow ? column : row, cell);
        }
        return index;
    }

    private int findLabelRecord(NavigableMap<Integer, NavigableMap<Integer, DisplayedCell>> candidates) {
        return candidates.keySet().stream()
                .limit(TableScanner.HEADER_WITHIN)
                .max(Comparator.comparingLong(index -> countComponents(candidates.get(index))))
                .orElse(0);
    }

    private long countComponents(@Nullable Map<Integer, DisplayedCell> record) {
        return Stream.ofNullable(record)
                .flatMap(cells -> cells.values().stream().limit(Limits.PROBLEMS))
                .flatMap(cell -> findComponent(cell).stream())
                .distinct()
                .count();
    }

    private Optional<String> findComponent(DisplayedCell label) {
        return label.isTyped() && label.merge() == null
                ? componentCache.computeIfAbsent(label.text(), text -> resolveComponent(text, componentResolver))
                : Optional.empty();
    }

    private static Optional<String> resolveComponent(String label, Function<String, @Nullable String> resolver) {
        return label.length() > MAX_LABEL_LENGTH || label.chars().noneMatch(Character::isLetter)
                ? Optional.empty()
                : Optional.ofNullable(resolver.apply(stripUnit(label)));
    }

    /** Returns {@code label} without the unit at its end. */
    public static String stripUnit(String label) {
        return label.substring(0, CompositionUnit.findSuffix(label)).replaceFirst("[,:\\h]+$", "");
    }

    /** Splits {@code text} in the dialect that separates the most component names from other fields. */
    public static List<DisplayedCell> splitCsv(
            String text, String file, Function<String, @Nullable String> resolver, LogRows.ValueCounter counter) {
        TextDecoder.requireShortLines(text, file);
        Map<CsvDialect, Long> scores = CsvReader.splitTopLines(text)
                .filter(line -> line.fields().size() > 1)
                .collect(Collectors.groupingBy(
                        CsvDialect.SplitLine::dialect,
                        () -> new TreeMap<>(Comparator.comparing(CsvDialect::separator)),
                        Collectors.summingLong(line -> line.fields().stream()
                                .limit(TableScanner.HEADER_WITHIN)
                                .filter(field -> field.chars().noneMatch(c -> c == ';' || c == '\t' || c == '|')
                                        && resolveComponent(field.strip(), resolver)
                                                .isPresent())
                                .count())));
        CsvDialect dialect = scores.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(new CsvDialect(','));
        List<DisplayedCell> cells = new ArrayList<>();
        CsvReader.scan(text, dialect, file, counter.collectInto(cells));
        return cells;
    }

    /** Whether {@code cell} starts like a number, or is a faulty cell that may hide one. */
    public static boolean isNumber(DisplayedCell cell) {
        return cell.fault() != null || (NUMBER.matcher(cell.text()).matches() && !Amount.isDate(cell.text()));
    }

    public boolean isAcross() {
        return isAcross;
    }

    /** Returns the label of each field. */
    public NavigableMap<Integer, DisplayedCell> getLabels() {
        return labels;
    }

    /** Returns the id of the component of each field that has one. */
    public NavigableMap<Integer, String> getComponents() {
        return componentByField;
    }

    /** Returns the indexes of the records that are analyses, in ascending order. */
    public List<Integer> getAnalysisIndexes() {
        return analysisIndexes;
    }

    /** Returns the cells of the record at {@code index}, by field. */
    public NavigableMap<Integer, DisplayedCell> getRecord(int index) {
        return Objects.requireNonNull(records.get(index));
    }

    /** Returns the cells that the analyses have in {@code field}. */
    public Stream<DisplayedCell> streamField(int field) {
        return analysisIndexes.stream()
                .flatMap(index -> Stream.ofNullable(getRecord(index).get(field)));
    }

    /** Returns the indexes of the records that hold neither labels nor an analysis: titles, units and footnotes. */
    public List<Integer> findOtherIndexes() {
        return records.keySet().stream()
                .filter(index -> index != labelIndex && Collections.binarySearch(analysisIndexes, index) < 0)
                .toList();
    }
}

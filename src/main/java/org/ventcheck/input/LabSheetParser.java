package org.ventcheck.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.LabSheetUnits.StatedUnit;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.input.sheet.HiddenCells;
import org.ventcheck.input.table.LabSheetLayout;
import org.ventcheck.input.table.LogRows;
import org.ventcheck.pack.GasReader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Component;
import org.ventcheck.quantity.CompositionUnit;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.PointOrThousands;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/**
 * Converts a laboratory's sheet, pasted or in a file, to the analyses that a facility file would hold. Each value stays as
 * it was typed, and {@link GasReader} reads it.
 */
public final class LabSheetParser {
    private static final Location PASTE_LOCATION = Location.wholeFile("The pasted sheet");
    private static final int MAX_PASTED_ANALYSES = 400;
    private static final Pattern BRACKETS = Pattern.compile("(?s).*[(\\[]([^()\\[\\]]*)[)\\]]");

    private final GasReader reader;
    private final LabSheetLayout layout;
    private final LabSheetUnits units;
    private final Map<Integer, LabSheetField> fieldKinds = new LinkedHashMap<>();
    /** The values that the sheet gives once, above its table, for all of its analyses. */
    private final Map<LabSheetField, DisplayedCell> sharedCells = new LinkedHashMap<>();

    private final HiddenCells hiddenCells = new HiddenCells();
    private final LabSheetDates dates;

    /**
     * One pasted analysis.
     *
     * @param item what a facility file would hold for it
     * @param gas how that is read
     */
    public record Analysis(Node.Mapping item, Gas gas, List<Problem> problems) {}

    /**
     * Parses the {@code text} that a spreadsheet puts on the clipboard.
     *
     * @throws BadInputException if it names no component
     */
    public LabSheetParser(String text, GasReader reader) {
        this(
                LabSheetLayout.splitCsv(
                        text, PASTE_LOCATION.file(), createResolver(reader), new LogRows.ValueCounter()),
                reader);
        if (!hasComponents()) {
            throw new BadInputException(
                    PASTE_LOCATION,
                    "no gas component is named in it",
                    "copy the components' names, such as methane or C1, together with their figures");
        }
    }

    LabSheetParser(List<DisplayedCell> cells, GasReader reader) {
        this.reader = reader;
        layout = new LabSheetLayout(cells, createResolver(reader));
        units = new LabSheetUnits(layout);
        classifyFields();
        if (layout.isAcross()) {
            layout.findOtherIndexes()
                    .forEach(index ->
                            addSharedCell(List.copyOf(layout.getRecord(index).values())));
        }
        dates = new LabSheetDates(cells);
    }

    static Function<String, @Nullable String> createResolver(GasReader reader) {
        return name -> {
            Component component = LabSheetField.classify(name) == LabSheetField.UNKNOWN ? reader.find(name) : null;
            return component == null ? null : component.id();
        };
    }

    boolean hasComponents() {
        return !layout.getComponents().isEmpty();
    }

    private void classifyFields() {
        NavigableMap<Integer, String> components = layout.getComponents();
        boolean isAfterTotal = false;
        for (Map.Entry<Integer, DisplayedCell> label : layout.getLabels().entrySet()) {
            int field = label.getKey();
            if (components.isEmpty() || components.containsKey(field)) {
                continue;
            }
            LabSheetField kind = LabSheetField.classify(label.getValue().text());
            boolean isAboveTable = !layout.isAcross() && field < components.firstKey();
            isAfterTotal |= kind == LabSheetField.TOTAL && field > components.lastKey();
            boolean isOutsideTable = isAfterTotal || (isAboveTable && field < components.firstKey() - 1);
            fieldKinds.put(field, kind == LabSheetField.UNKNOWN && isOutsideTable ? LabSheetField.IGNORED : kind);
            if (isAboveTable && field < components.firstKey() - 1) {
                addSharedCell(Stream.concat(Stream.of(label.getValue()), layout.streamField(field))
                        .distinct()
                        .toList());
            }
        }
    }

    private void addSharedCell(List<DisplayedCell> line) {
        List<DisplayedCell> cells =
                line.stream().filter(cell -> cell.merge() == null).toList();
        LabSheetField kind =
                cells.size() == 2 ? LabSheetField.classify(cells.get(0).text()) : LabSheetField.UNKNOWN;
        if (kind.isText() || kind == LabSheetField.SAMPLED) {
            sharedCells.putIfAbsent(kind, cells.get(1));
        }
    }

    /** Returns the pasted analyses, each on the basis that the sheet states for it. */
    public List<Analysis> analyses() {
        return analyses(null);
    }

    /**
     * Returns the pasted analyses.
     *
     * @param basis a key such as {@code mass-percent} that overrides what the sheet states; null or empty for none
     * @throws BadInputException if there is no analysis, or {@code basis} is unknown
     */
    public List<Analysis> analyses(@Nullable String basis) {
        List<Integer> indexes = layout.getAnalysisIndexes();
        if (indexes.isEmpty() || indexes.size() > MAX_PASTED_ANALYSES) {
            throw new BadInputException(
                    PASTE_LOCATION,
                    indexes.isEmpty()
                            ? "there are no figures beside its components"
                            : "it has more than the limit of " + MAX_PASTED_ANALYSES + " analyses",
                    "copy the names and the figures of one year together");
        }
        CompositionUnit override =
                basis == null || basis.isEmpty() ? null : LabSheetUnits.parseBasis(basis, PASTE_LOCATION);
        return indexes.stream().map(index -> readPasted(index, override)).toList();
    }

    private Analysis readPasted(int index, @Nullable CompositionUnit override) {
        Problems problems = new Problems();
        // A column of molar masses has no basis to ask for.
        CompositionUnit basis = override == null
                ? units.detectBasis(index, isPropertyColumn(index) ? new Problems() : problems)
                : override;
        Node.Mapping item = buildItem(index, basis, override != null, false, problems);
        List<String> keys = Stream.concat(
                        GasReader.KEYS.stream(), item.entries().stream().map(Node.Entry::key))
                .toList();
        Gas gas = reader.read("pasted here", new MappingReader(item, keys, problems), null, problems);
        RemarkValidator.addErrors(problems);
        return new Analysis(item, gas, problems.list());
    }

    /** Returns the labels of numbers that are neither a component nor a known property of a sample. */
    public List<String> passedOver() {
        return fieldKinds.keySet().stream()
                .filter(field -> fieldKinds.get(field) == LabSheetField.UNKNOWN)
                .filter(field -> layout.streamField(field).anyMatch(LabSheetLayout::isNumber))
                .map(field -> getLabel(field).text())
                .toList();
    }

    /**
     * Returns the analyses of a file. Nobody previews these, so each value that would be dropped is a problem.
     *
     * @param declaredBasis the {@code basis} that the facility file gives beside the file's name; null for none
     */
    List<Node> readItems(Node.@Nullable Scalar declaredBasis, Problems problems) {
        CompositionUnit declared =
                declaredBasis == null ? null : LabSheetUnits.parseBasis(declaredBasis.text(), declaredBasis.location());
        List<Integer> indexes = layout.getAnalysisIndexes().stream()
                .filter(index -> !isPropertyColumn(index))
                .toList();
        requireOneSamplePoint(problems);
        problems.addAll(dates.listProblems());
        List<Node> items = new ArrayList<>();
        for (int index : indexes) {
            StatedUnit stated = units.findStatedBasis(index).orElse(null);
            if (declaredBasis != null && declared != null && stated != null && declared.contradicts(stated.unit())) {
                problems.add(
                        declaredBasis.location(),
                        "'basis' is " + declaredBasis.text() + ", but "
                                + stated.cell().location() + " says "
                                + Names.quote(stated.cell().text()),
                        "remove 'basis', or correct the sheet");
            }
            CompositionUnit basis = declared != null && stated == null ? declared : units.detectBasis(index, problems);
            items.add(buildItem(index, basis, false, true, problems));
        }
        hiddenCells.remarkOn(problems);
        return layout.isAcross() ? items : dropMassDuplicates(items);
    }

    /** Whether a column of numbers beside the components is headed as their molar masses, uncertainties or the like. */
    private boolean isPropertyColumn(int index) {
        Map.Entry<Integer, DisplayedCell> heading =
                layout.getRecord(index).lowerEntry(layout.getComponents().firstKey());
        return !layout.isAcross()
                && heading != null
                && LabSheetField.classify(heading.getValue().text()).isProperty();
    }

    /** A laboratory often gives one sample in two columns, by moles and by mass. */
    private static List<Node> dropMassDuplicates(List<Node> items) {
        Function<Node, String> getDate = item -> item.under("sampled") instanceof Node.Scalar date ? date.text() : "";
        String massKey = CompositionUnit.MASS_PERCENT.toKey();
        Set<String> moleDates = items.stream()
                .filter(item -> item.under(massKey) == null)
                .map(getDate)
                .collect(Collectors.toSet());
        return items.stream()
                .filter(item -> item.under(massKey) == null || !moleDates.contains(getDate.apply(item)))
                .toList();
    }

    private void requireOneSamplePoint(Problems problems) {
        fieldKinds.forEach((field, kind) -> {
            List<String> points = kind != LabSheetField.SAMPLE_POINT
                    ? List.of()
                    : layout.streamField(field)
                            .map(cell -> Names.fold(cell.text()))
                            .distinct()
                            .toList();
            if (points.size() > 1) {
                problems.add(
                        getLabel(field).location(),
                        "the analyses are from several sample points: " + Names.quote(points.get(0)) + " and "
                                + Names.quote(points.get(1)),
                        "give each gas a file or a sheet of its own");
            }
        });
    }

    private Node.Mapping buildItem(
            int index, CompositionUnit basis, boolean isOverride, boolean isStrict, Problems problems) {
        NavigableMap<Integer, DisplayedCell> record = layout.getRecord(index);
        Location location = record.firstEntry().getValue().location();
        Map<String, Node.Entry> item = new LinkedHashMap<>();
        Map<String, Node.Entry> shares = new LinkedHashMap<>();
        record.forEach((field, cell) -> {
            String id = layout.getComponents().get(field);
            LabSheetField kind = fieldKinds.getOrDefault(field, LabSheetField.UNKNOWN);
            if (id != null && !cell.text().matches("(?i)[-–]|n[./]?a\\.?") && isReadable(cell, true, problems)) {
                DisplayedCell label = getLabel(field);
                String name = LabSheetLayout.stripUnit(label.text());
                String key = isStrict || shares.containsKey(id) || GasReader.isPlusFraction(name) ? name : id;
                CompositionUnit unit = units.findFieldUnit(index, field)
                        .map(StatedUnit::unit)
                        .filter(stated -> stated.isTrace() || !isOverride)
                        .orElse(basis);
                if (shares.putIfAbsent(key, createEntry(key, formatShare(cell, unit, basis), cell)) != null) {
                    problems.add(label.location(), Names.quote(key) + " appears twice", "keep one");
                }
            } else if (id == null && kind == LabSheetField.UNKNOWN) {
                reportUnknown(field, cell, isStrict, item, problems);
            } else if (id == null) {
                addProperty(kind, getLabel(field).text(), cell, basis, item, problems);
            }
        });
        sharedCells.forEach((kind, cell) -> addProperty(kind, "", cell, basis, item, problems));
        item.put(
                basis.toKey(),
                new Node.Entry(basis.toKey(), location, new Node.Mapping(List.copyOf(shares.values()), location)));
        return new Node.Mapping(List.copyOf(item.values()), location);
    }

    private void reportUnknown(
            int field, DisplayedCell cell, boolean isStrict, Map<String, Node.Entry> item, Problems problems) {
        DisplayedCell label = layout.getLabels().get(field);
        if (!layout.isAcross() && field < layout.getComponents().firstKey() && !LabSheetLayout.isNumber(cell)) {
            addProperty(LabSheetField.CORNER, "", cell, CompositionUnit.MOLE_PERCENT, item, problems);
        } else if (isStrict && label != null) {
            problems.add(
                    label.location(),
                    "unknown component " + Names.quote(label.text()),
                    "start its name with # if it is for your own use; otherwise " + reader.describeChoices());
        } else if (isStrict
                && (layout.isAcross() || field > layout.getComponents().firstKey())) {
            problems.add(
                    cell.location(),
                    Names.quote(cell.text()) + " is in a " + (layout.isAcross() ? "column" : "row")
                            + " that has no heading",
                    "name its component, or head it Comment");
        }
    }

    private boolean isReadable(DisplayedCell cell, boolean isAmount, Problems problems) {
        Problem fault = cell.fault();
        if (fault != null) {
            problems.add(cell.location(), fault.message(), fault.remedy());
        } else if (isAmount && cell.merge() != null) {
            problems.add(
                    cell.location(),
                    "the amount " + Names.quote(cell.text()) + " is merged over the cells " + cell.merge(),
                    "unmerge them, and give each its own amount");
        } else if (cell.caveat() != null) {
            hiddenCells.add(cell.location(), cell.caveat());
        }
        return fault == null;
    }

    /** Appends {@code unit} to a bare number wherever it is not the unit that the key of {@code basis} implies. */
    private static String formatShare(DisplayedCell cell, CompositionUnit unit, CompositionUnit basis) {
        CompositionUnit implied = LabSheetUnits.parseBasis(basis.toKey(), cell.location());
        boolean isImplied = unit.scale() == implied.scale() && !unit.contradicts(implied);
        return appendUnit(cell, cell.text(), isImplied ? "" : unit.toSymbol());
    }

    private static String appendUnit(DisplayedCell cell, String number, String unit) {
        String text = number.matches("(?s).*\\d") ? (number + " " + unit).strip() : number;
        return cell.isTyped() ? text : PointOrThousands.settled(text);
    }

    private void addProperty(
            LabSheetField kind,
            String label,
            DisplayedCell cell,
            CompositionUnit basis,
            Map<String, Node.Entry> item,
            Problems problems) {
        String key = kind.getKey();
        boolean isDerived = kind == LabSheetField.DENSITY && basis.basis() != CompositionUnit.Basis.MASS;
        if (key.isEmpty() || isDerived || item.containsKey(key) || !isReadable(cell, false, problems)) {
            return;
        }
        Matcher brackets = BRACKETS.matcher(label);
        String unit = brackets.matches() ? brackets.group(1).strip() : "";
        // No gas weighs a thousand of anything here, so the comma in 21,345 can only mark decimals.
        String number = cell.text().replace(',', '.');
        String text = switch (kind) {
            case CORNER -> dates.formatDate(cell.text()).orElse(null);
            case SAMPLED -> dates.formatDate(cell.text()).orElse(cell.text());
            case MOLAR_MASS -> appendUnit(cell, number, unit.isEmpty() ? "kg/kmol" : unit);
            case DENSITY -> appendUnit(cell, number, unit);
            default -> cell.text();
        };
        if (text != null) {
            item.put(key, createEntry(key, text, cell));
        }
    }

    private DisplayedCell getLabel(int field) {
        return Objects.requireNonNull(layout.getLabels().get(field));
    }

    private static Node.Entry createEntry(String key, String text, DisplayedCell cell) {
        return new Node.Entry(key, cell.location(), new Node.Scalar(text, cell.location()));
    }
}

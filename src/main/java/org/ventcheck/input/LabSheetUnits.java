package org.ventcheck.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.input.table.LabSheetLayout;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.CompositionUnit;

/** Detects the units that a laboratory's sheet states: in a label, a row or column of units, a heading or a title. */
final class LabSheetUnits {
    private final LabSheetLayout layout;
    private final Map<Integer, StatedUnit> labelUnits = new HashMap<>();
    /** By field, then by the index of the record that holds the unit. */
    private final Map<Integer, NavigableMap<Integer, StatedUnit>> adjacentUnits = new HashMap<>();

    private final List<StatedUnit> titleUnits = new ArrayList<>();

    /** A unit, with the cell that states it. */
    record StatedUnit(CompositionUnit unit, DisplayedCell cell) {
        boolean statesBasis() {
            return unit.basis() != CompositionUnit.Basis.UNSTATED && !unit.isTrace();
        }
    }

    LabSheetUnits(LabSheetLayout layout) {
        this.layout = layout;
        layout.getLabels().forEach((field, label) -> {
            CompositionUnit unit = CompositionUnit.parseSuffix(label.text());
            if (!layout.getComponents().containsKey(field)) {
                if (!isOwnQuantity(field, label)) {
                    findInText(label.text(), label).forEach(titleUnits::add);
                }
            } else if (unit != null) {
                labelUnits.put(field, new StatedUnit(unit, label));
            }
        });
        layout.findOtherIndexes().forEach(this::scanOtherRecord);
        if (!layout.isAcross()) {
            layout.getAnalysisIndexes().forEach(index -> findRecordUnit(index).ifPresent(titleUnits::add));
        }
    }

    /** Whether {@code label} follows a component and heads numbers of its own, such as a water content. */
    private boolean isOwnQuantity(int field, DisplayedCell label) {
        return layout.getComponents().lowerKey(field) != null
                && LabSheetField.classify(label.text()) != LabSheetField.TOTAL
                && layout.streamField(field).anyMatch(LabSheetLayout::isNumber);
    }

    private void scanOtherRecord(int index) {
        List<DisplayedCell> titles = new ArrayList<>();
        NavigableMap<Integer, DisplayedCell> record = layout.getRecord(index);
        boolean isUnitRecord = record.entrySet().stream()
                .filter(cell -> layout.getComponents().containsKey(cell.getKey()))
                .anyMatch(cell -> CompositionUnit.parse(cell.getValue().text()) != null);
        record.forEach((field, cell) -> {
            CompositionUnit unit = isUnitRecord ? CompositionUnit.parse(cell.text()) : null;
            if (unit != null && layout.getComponents().containsKey(field)) {
                adjacentUnits.computeIfAbsent(field, key -> new TreeMap<>()).put(index, new StatedUnit(unit, cell));
            } else {
                titles.add(cell);
            }
        });
        if (!titles.isEmpty()) {
            // "Basis" and "mass" may be two cells.
            findInText(titles.stream().map(DisplayedCell::text).collect(Collectors.joining(" ")), titles.get(0))
                    .forEach(titleUnits::add);
        }
    }

    private static Stream<StatedUnit> findInText(String text, DisplayedCell cell) {
        return CompositionUnit.findAll(text).map(unit -> new StatedUnit(unit, cell));
    }

    /** Finds the unit of one component: in its label, or else in the nearest record of units. */
    Optional<StatedUnit> findFieldUnit(int index, int field) {
        NavigableMap<Integer, StatedUnit> adjacent = adjacentUnits.get(field);
        if (labelUnits.containsKey(field) || adjacent == null) {
            return Optional.ofNullable(labelUnits.get(field));
        }
        Map.Entry<Integer, StatedUnit> before = adjacent.lowerEntry(index);
        Map.Entry<Integer, StatedUnit> after = adjacent.higherEntry(index);
        // A row of units holds for the rows below it, and a column of units for the nearest column.
        boolean isBefore = before != null
                && (after == null || layout.isAcross() || index - before.getKey() < after.getKey() - index);
        return Optional.ofNullable(isBefore ? before : after).map(Map.Entry::getValue);
    }

    /** Finds the unit that the analysis at {@code index} states for itself, in a column Basis or in its heading. */
    private Optional<StatedUnit> findRecordUnit(int index) {
        return layout.getRecord(index).entrySet().stream()
                .filter(cell -> !layout.getComponents().containsKey(cell.getKey()))
                .map(Map.Entry::getValue)
                .flatMap(cell -> Stream.concat(
                        Stream.ofNullable(CompositionUnit.parse(cell.text())).map(unit -> new StatedUnit(unit, cell)),
                        layout.isAcross() ? Stream.empty() : findInText(cell.text(), cell)))
                .findFirst();
    }

    /** Returns the bases that the sheet's titles and footnotes state, one entry for each. */
    private List<StatedUnit> getTitleUnits() {
        Map<CompositionUnit.Basis, StatedUnit> byBasis = new TreeMap<>();
        titleUnits.stream()
                .filter(StatedUnit::statesBasis)
                .forEach(stated -> byBasis.putIfAbsent(stated.unit().basis(), stated));
        return List.copyOf(byBasis.values());
    }

    /** Finds a basis that a row or column of units states for some components, and so for the others too. */
    private Optional<StatedUnit> findFieldBasis(int index) {
        return layout.getRecord(index).keySet().stream()
                .flatMap(field -> findFieldUnit(index, field).stream())
                .filter(stated -> stated.statesBasis() || stated.unit().scale() == CompositionUnit.Scale.FRACTION)
                .findFirst();
    }

    /** Finds the most specific basis that the sheet states for the analysis at {@code index}. */
    Optional<StatedUnit> findStatedBasis(int index) {
        List<StatedUnit> titleBases = getTitleUnits();
        return findRecordUnit(index)
                .filter(StatedUnit::statesBasis)
                .or(() -> findFieldBasis(index))
                .or(() -> titleBases.size() == 1 ? Optional.of(titleBases.get(0)) : Optional.empty());
    }

    /** Returns that basis, or mole per cent if the sheet states none. */
    CompositionUnit detectBasis(int index, Problems problems) {
        Optional<StatedUnit> stated = findStatedBasis(index);
        List<StatedUnit> titleBases = getTitleUnits();
        if (stated.isEmpty() && titleBases.size() > 1) {
            problems.add(
                    titleBases.get(1).cell().location(),
                    "the sheet names both moles and mass, and does not say which its figures are by",
                    "head the figures with mol% or wt%, or give the basis");
        }
        return stated.map(StatedUnit::unit).orElse(CompositionUnit.MOLE_PERCENT);
    }

    /** Parses a key such as {@code mass-percent}. */
    static CompositionUnit parseBasis(String basis, Location location) {
        return Stream.of(CompositionUnit.MOLE_PERCENT, CompositionUnit.MOLE_FRACTION, CompositionUnit.MASS_PERCENT)
                .filter(unit -> unit.toKey().equals(Names.fold(basis)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        location,
                        "unknown basis " + Names.quote(basis),
                        "write mole-percent, mole-fraction or mass-percent"));
    }
}

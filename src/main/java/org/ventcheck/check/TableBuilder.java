package org.ventcheck.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.engine.RuleEngine;
import org.ventcheck.engine.RunResult;
import org.ventcheck.facts.TableCells;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Stage;
import org.ventcheck.pack.TableType;
import org.ventcheck.problem.Names;

/** Gathers the cells that rules concluded into tables. The order in which the rules fired plays no part. */
final class TableBuilder {
    private static final Comparator<TableCells> ORDER = Comparator.comparing(
                    TableCells::rank, Comparator.nullsLast(Comparator.<Double>naturalOrder()))
            .thenComparing(TableCells::location)
            .thenComparing(TableCells::row);
    private static final Comparator<FilledTable.CellValue> BY_NUMBER = Comparator.comparing(
            FilledTable.CellValue::number, Comparator.nullsFirst(Comparator.<Double>naturalOrder()));

    private TableBuilder() {}

    /**
     * Every table of the edition that is not filled on request, with or without rows.
     *
     * @throws FaultyPackException if rules put different things into a cell that does not add up
     */
    static List<FilledTable> fillStandardTables(Edition edition, RunResult conclusions) {
        return fillTables(edition, conclusions, false);
    }

    /** Runs the rules that fill tables on request, and adds those tables to the assessment. */
    static Assessment fillOnRequestTables(RuleEngine engine, Assessment assessed) {
        Edition edition = assessed.edition();
        if (edition.catalogue().tables().values().stream().noneMatch(TableType::onRequest)) {
            return assessed;
        }
        List<Object> facts = new ArrayList<>(assessed.facts());
        facts.addAll(FieldSplitFacts.of(assessed));
        RunResult filling = engine.run(edition, facts, List.of(Stage.ON_REQUEST));
        return assessed.withTables(fillTables(edition, filling, true), filling.fired());
    }

    private static List<FilledTable> fillTables(Edition edition, RunResult conclusions, boolean onRequest) {
        Map<String, List<DerivedFact<TableCells>>> cellsByTable = conclusions.of(TableCells.class).stream()
                .collect(Collectors.groupingBy(cells -> cells.fact().table().id()));
        List<FilledTable> tables = new ArrayList<>();
        for (TableType type : edition.catalogue().tables().values()) {
            if (type.onRequest() == onRequest) {
                tables.add(fillTable(type, cellsByTable.getOrDefault(type.id(), List.of())));
            }
        }
        return List.copyOf(tables);
    }

    /** The catalogue's rows come first. The others follow in the {@link #ORDER} of their first cells. */
    private static FilledTable fillTable(TableType type, List<DerivedFact<TableCells>> tableCells) {
        Map<String, List<DerivedFact<TableCells>>> cellsByRow = new HashMap<>(tableCells.size());
        for (DerivedFact<TableCells> cells : tableCells) {
            cellsByRow
                    .computeIfAbsent(cells.fact().row(), id -> new ArrayList<>())
                    .add(cells);
        }
        List<FilledTable.TableRow> lines = new ArrayList<>();
        for (String rowId : type.rows().keySet()) {
            lines.add(fillRow(type, rowId, Objects.requireNonNullElse(cellsByRow.remove(rowId), List.of())));
        }
        List<TableCells> firstCells = new ArrayList<>();
        cellsByRow
                .values()
                .forEach(parts -> firstCells.add(Collections.min(parts, (a, b) -> ORDER.compare(a.fact(), b.fact()))
                        .fact()));
        firstCells.sort(ORDER);
        for (TableCells first : firstCells) {
            lines.add(fillRow(type, first.row(), cellsByRow.getOrDefault(first.row(), List.of())));
        }
        return new FilledTable(type, List.copyOf(lines));
    }

    private static FilledTable.TableRow fillRow(TableType type, String rowId, List<DerivedFact<TableCells>> parts) {
        List<FilledTable.CellValue> cells = new ArrayList<>(type.columns().size());
        for (TableType.Heading column : type.columns().values()) {
            cells.add(fillCell(type, column, rowId, parts));
        }
        return new FilledTable.TableRow(rowId, Collections.unmodifiableList(cells));
    }

    private static FilledTable.CellValue toContent(Object value) {
        if (value instanceof Double number) {
            return new FilledTable.CellValue(number, "", true);
        } else if (value instanceof TableCells.AtLeast part) {
            return new FilledTable.CellValue(part.number(), "", false);
        }
        return new FilledTable.CellValue(null, value instanceof String text ? text : "", value instanceof String);
    }

    private static FilledTable.CellValue fillCell(
            TableType type, TableType.Heading column, String rowId, List<DerivedFact<TableCells>> parts) {
        List<FilledTable.CellValue> contents = new ArrayList<>(1);
        RuleText firstRule = null;
        for (DerivedFact<TableCells> part : parts) {
            Object value = part.fact().findValue(column);
            if (value == null) {
                continue;
            }
            FilledTable.CellValue content = toContent(value);
            if (firstRule == null || column.adds()) {
                firstRule = part.rule();
                contents.add(content);
            } else if (!contents.get(0).equals(content)) {
                throw new FaultyPackException(
                        part.rule().location(),
                        "the rule \"" + part.rule().name() + "\" fills the cell " + Names.quote(column.id())
                                + " of the row " + Names.quote(rowId) + " in the table " + Names.quote(type.id())
                                + " otherwise than \"" + firstRule.name() + "\" did",
                        "narrow the conditions, or give the column adds: true");
            }
        }
        if (contents.isEmpty()) {
            String preset = type.rows().getOrDefault(rowId, Map.of()).get(column.id());
            return preset == null ? FilledTable.CellValue.BLANK : new FilledTable.CellValue(null, preset, true);
        }
        // Summed in ascending order, so that the firing order cannot change the last digit.
        contents.sort(BY_NUMBER);
        return contents.size() == 1 ? contents.get(0) : FilledTable.CellValue.combine(contents, type, column);
    }
}

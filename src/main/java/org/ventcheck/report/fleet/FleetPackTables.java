package org.ventcheck.report.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FilledTable;
import org.ventcheck.facility.Identity;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.fleet.RollUp;
import org.ventcheck.pack.TableType;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.check.PackTable;
import org.ventcheck.report.check.PackTables;
import org.ventcheck.report.check.SharedColumns;
import org.ventcheck.report.table.MaterializedTable;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.report.table.Table;

/**
 * The packs' tables for a whole fleet. Only the submissions that count are in them, by year and facility. A table is summed
 * year by year if its catalogue says so, and listed otherwise.
 */
public final class FleetPackTables {
    private final PackTables declared;
    private final Map<String, List<Part>> parts = new HashMap<>();

    /**
     * One facility's table, or one year's sum.
     *
     * @param facility null in a sum
     * @param lacksSubmission whether it is a sum from which a submission is missing
     */
    public record Part(
            @Nullable Identity facility, int year, int facilities, boolean lacksSubmission, FilledTable table) {
        public String heading() {
            return facility == null
                    ? year + ", summed over " + ReportFormatters.count(facilities, "submission")
                            + (lacksSubmission ? " (incomplete)" : "")
                    : ReportFormatters.facility(facility, year);
        }
    }

    FleetPackTables(FleetResult fleet) {
        declared = new PackTables(fleet.basis());
        fleet.entries().stream()
                .filter(entry -> entry.fleet().counted())
                .sorted(Comparator.comparingInt(Assessment::year)
                        .thenComparing(file -> file.facility().id()))
                .forEach(file -> declared.indexByName(file)
                        .forEach((name, table) -> parts.computeIfAbsent(name, none -> new ArrayList<>())
                                .add(new Part(file.facility(), file.year(), 1, false, table))));
        Set<Integer> lackingYears = fleet.years().stream()
                .filter(RollUp::lacksSubmission)
                .map(RollUp::year)
                .collect(Collectors.toSet());
        parts.replaceAll(
                (name, own) -> own.get(own.size() - 1).table().type().summed() ? sums(own, lackingYears) : own);
    }

    private static List<Part> sums(List<Part> own, Set<Integer> lackingYears) {
        Map<Integer, List<FilledTable>> years = own.stream()
                .collect(Collectors.groupingBy(
                        Part::year, TreeMap::new, Collectors.mapping(Part::table, Collectors.toList())));
        return years.entrySet().stream()
                .map(year -> {
                    FilledTable sum = sum(year.getValue());
                    boolean isLacking = lackingYears.contains(year.getKey());
                    return new Part(
                            null,
                            year.getKey(),
                            year.getValue().size(),
                            isLacking,
                            isLacking ? markIncomplete(sum) : sum);
                })
                .toList();
    }

    /** Returns a copy of {@code sum} in which every cell of a numeric column is incomplete. */
    private static FilledTable markIncomplete(FilledTable sum) {
        List<TableType.Heading> columns = List.copyOf(sum.type().columns().values());
        List<FilledTable.TableRow> rows = new ArrayList<>();
        for (FilledTable.TableRow row : sum.rows()) {
            List<FilledTable.CellValue> cells = new ArrayList<>(row.cells());
            for (int i = 0; i < columns.size(); i++) {
                if (columns.get(i).numeric()) {
                    cells.set(
                            i,
                            new FilledTable.CellValue(
                                    cells.get(i).number(), cells.get(i).text(), false));
                }
            }
            rows.add(new FilledTable.TableRow(row.id(), cells));
        }
        return new FilledTable(sum.type(), rows);
    }

    /** By halves, so that rows which only one facility has are not copied again for every other. */
    private static FilledTable sum(List<FilledTable> tables) {
        int half = tables.size() / 2;
        return half == 0 ? tables.get(0) : sum(tables.subList(0, half)).plus(sum(tables.subList(half, tables.size())));
    }

    /** Every table that the packs declare. */
    List<PackTable> all() {
        return declared.all();
    }

    /** Those that any submission has. */
    public List<PackTable> filled() {
        return parts.isEmpty()
                ? List.of()
                : all().stream()
                        .filter(table -> parts.containsKey(table.name()))
                        .toList();
    }

    public List<Part> parts(PackTable table) {
        return parts.getOrDefault(table.name(), List.of());
    }

    public boolean isSummed(PackTable table) {
        return parts(table).isEmpty()
                ? table.type().summed()
                : parts(table).get(0).facility() == null;
    }

    /** One year's sums, by the tables' names. */
    Map<String, FilledTable> sums(int year) {
        Map<String, FilledTable> sums = new TreeMap<>();
        parts.forEach((name, own) -> own.stream()
                .filter(part -> part.facility() == null && part.year() == year)
                .forEach(part -> sums.put(name, part.table())));
        return sums;
    }

    public Stream<PackTable.Entry> rows(PackTable table) {
        return parts(table).stream()
                .flatMap(part -> PackTable.Entry.of(
                        part.facility() == null ? null : part.facility().id(), part.year(), part.table()));
    }

    /** The first rows of a listed table, for a page. */
    public MaterializedTable listed(PackTable table) {
        return table.shown(
                whose(table), rows(table).limit(PackTable.ROWS_ON_A_PAGE).toList());
    }

    Sheet<FleetResult> sheet(PackTable table) {
        return table.sheet(
                whose(table),
                isSummed(table)
                        ? "Each year's sum of the submissions that count."
                        : "The rows of each submission that counts.",
                fleet -> rows(table));
    }

    private Table<PackTable.Entry> whose(PackTable table) {
        return isSummed(table)
                ? new Table<PackTable.Entry>().whole("Year", PackTable.Entry::year)
                : SharedColumns.who(PackTable.Entry::facility, PackTable.Entry::year);
    }
}

package org.ventcheck.report.check;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ventcheck.check.FilledTable;
import org.ventcheck.pack.ChartDefinition;

/**
 * A table's rows as bars on a calendar, each against its deadline.
 *
 * @param bars in the order of their starts
 * @param all how many rows have a start and a deadline
 * @param first the first day of the calendar, which starts a month
 * @param last the day after its last month
 */
public record DeadlineChart(List<Bar> bars, int all, LocalDate asOf, LocalDate first, LocalDate last) {
    private static final int MOST_BARS = 40;
    private static final int MOST_MARKS = 8;
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

    /**
     * One row.
     *
     * @param end the day that it was done, or as far as the logs reach if it is open
     */
    public record Bar(String label, LocalDate start, LocalDate end, LocalDate deadline, boolean open) {
        public boolean late() {
            return end.isAfter(deadline);
        }

        /** Where the part that was in time ends. */
        public LocalDate inTime() {
            return late() ? deadline : end;
        }

        public String state() {
            long days = Math.abs(ChronoUnit.DAYS.between(deadline, end));
            String span = days + (days == 1 ? " day" : " days");
            if (open) {
                return "open, " + span + (late() ? " over" : " left");
            }
            if (end.isBefore(start)) {
                return "ends before it starts";
            }
            return late() ? span + " late" : "in time";
        }
    }

    /** Of a long table, it keeps the late rows first, and then the open ones. */
    public static DeadlineChart of(FilledTable table, ChartDefinition.Deadlines picture, LocalDate asOf) {
        List<Bar> all = table.rows().stream()
                .flatMap(row -> bar(table, row, picture, asOf).stream())
                .toList();
        List<Bar> bars = all.stream()
                .sorted(Comparator.comparing((Bar bar) -> !bar.late()).thenComparing(bar -> !bar.open()))
                .limit(MOST_BARS)
                .sorted(Comparator.comparing(Bar::start).thenComparing(Bar::label))
                .toList();
        List<LocalDate> days = bars.stream()
                .flatMap(bar -> Stream.of(bar.start(), bar.end(), bar.deadline()))
                .sorted()
                .toList();
        return new DeadlineChart(
                bars,
                all.size(),
                asOf,
                (days.isEmpty() ? asOf : days.get(0)).withDayOfMonth(1),
                (days.isEmpty() ? asOf : days.get(days.size() - 1))
                        .withDayOfMonth(1)
                        .plusMonths(1));
    }

    private static Optional<Bar> bar(
            FilledTable table, FilledTable.TableRow row, ChartDefinition.Deadlines picture, LocalDate asOf) {
        Optional<LocalDate> end = day(table.cell(row, picture.end()));
        return day(table.cell(row, picture.deadline()))
                .flatMap(deadline -> day(table.cell(row, picture.start()))
                        .map(start -> new Bar(
                                table.cell(row, picture.label()).text(),
                                start,
                                end.orElse(asOf),
                                deadline,
                                end.isEmpty())));
    }

    /** A moment is written as its day, and perhaps a time after a space. */
    private static Optional<LocalDate> day(FilledTable.CellValue cell) {
        try {
            return cell.text().isEmpty()
                    ? Optional.empty()
                    : Optional.of(LocalDate.parse(cell.text().split(" ", 2)[0]));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** The first days of the months that are named. */
    public List<LocalDate> marks() {
        long step = (ChronoUnit.MONTHS.between(first, last) + MOST_MARKS - 1) / MOST_MARKS;
        return Stream.iterate(first, day -> day.isBefore(last), day -> day.plusMonths(step))
                .toList();
    }

    public String name(LocalDate mark) {
        return MONTH.format(mark);
    }

    public boolean showsAsOf() {
        return !asOf.isBefore(first) && asOf.isBefore(last);
    }

    /** Where a day lies across the picture. */
    public String x(LocalDate day) {
        return String.format(
                Locale.ROOT,
                "%.2f%%",
                100.0 * ChronoUnit.DAYS.between(first, day) / ChronoUnit.DAYS.between(first, last));
    }
}

package org.ventcheck.report.check;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.FileOutcome;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.facility.FieldShares;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.report.table.Table;

/** The columns that mean the same in the tables of every command. */
public final class SharedColumns {
    private SharedColumns() {}

    /** The columns that say whose row it is. */
    public static <R> Table<R> who(Table.Getter<R, String> facility, Table.Getter<R, Integer> year) {
        return new Table<R>().text("Facility", 18, facility).whole("Year", year);
    }

    /** The columns of findings, with some of the command's own among them. */
    public static Table<FindingResult> finding(Table<FindingResult> more) {
        return new Table<FindingResult>()
                .text("Severity", 8, each -> each.severity().id())
                .text("Finding", 28, FindingResult::id)
                .text("Message", 60, FindingResult::message)
                .text("Remedy", 50, FindingResult::remedy)
                .with(more)
                .text("Citation", 24, FindingResult::citation)
                .text("Basis", 9, FindingResult::basis)
                .with(place(), FindingResult::location);
    }

    /** The faults of the files that could not be read. */
    public static Sheet<FileOutcome> faults() {
        return new Table<Problem>()
                .with(place(), Problem::location)
                .text("Message", 60, Problem::message)
                .text("Remedy", 50, Problem::remedy)
                .sheet(
                        "Unreadable",
                        "One row for each fault in a file that could not be read.",
                        file -> file instanceof UnreadableFile faulty ? faulty.problems().stream() : Stream.of());
    }

    private static Table<Location> place() {
        return new Table<Location>()
                .text("File", 36, Location::file)
                .text("Sheet", 10, Location::sheet)
                .whole("Line", place -> place.line() == 0 ? null : Integer.valueOf(place.line()));
    }

    /** The fields that a file is for; null if it names none. */
    public static @Nullable String fields(FieldShares fields) {
        return fields.isEmpty() ? null : String.join(", ", fields.names());
    }
}

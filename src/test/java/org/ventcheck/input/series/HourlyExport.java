package org.ventcheck.input.series;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A year of hourly readings, to be written in any layout. */
final class HourlyExport {
    static final ZonedDateTime START = LocalDate.of(2025, 1, 1).atStartOfDay(ZoneId.of("Europe/Oslo"));

    static final int HOURS = 8760;

    /** What the readings sum to. */
    static final double SUM =
            IntStream.range(0, HOURS).mapToDouble(HourlyExport::rate).sum();

    private HourlyExport() {}

    /** No two hours in a row are alike, so that a repeated hour cannot pass for a repeated row. */
    static double rate(int hour) {
        return 900 + hour % 251 + 0.25;
    }

    static List<String> rows(String dates, BiFunction<String, Double, String> row) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(dates, Locale.ENGLISH);
        return IntStream.range(0, HOURS)
                .mapToObj(hour -> row.apply(START.plusHours(hour).format(format), rate(hour)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    static List<String> rows(String dates) {
        return rows(dates, (time, rate) -> time + "," + rate);
    }

    static String csv(String header, List<String> rows) {
        return header + "\n" + String.join("\n", rows) + "\n";
    }

    static byte[] workbook(int hours) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "An invented export");
            Worksheet sheet = book.newWorksheet("2025");
            sheet.value(0, 0, "Vent meter");
            sheet.value(2, 0, "Time");
            sheet.value(2, 1, "Flow");
            for (int hour = 0; hour < hours; hour++) {
                sheet.value(3 + hour, 0, START.plusHours(hour).toLocalDateTime());
                sheet.value(3 + hour, 1, rate(hour));
            }
            sheet.range(3, 0, 2 + hours, 0).style().format("dd.mm.yyyy hh:mm").set();
        }
        return bytes.toByteArray();
    }
}

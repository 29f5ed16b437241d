package org.ventcheck.benchmark;

import static org.ventcheck.benchmark.ResultTable.seconds;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The rows for a long export: what it adds to a check, beside what the CSV library takes only to read it. */
final class SeriesRows {
    private static final int MINUTES = 525_600;
    private static final int ROUNDS = 5;
    private static final String HEAP = "-Xmx256m";
    private static final List<String> HEADER = List.of("Time", "Flow", "Status", "P", "T");
    private static final DateTimeFormatter TIMESTAMP = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);

    private final Installation installed;

    private record Reading(LocalDateTime time, double flow, double pressure, int temperature) {}

    private SeriesRows(Installation installed) {
        this.installed = installed;
    }

    static void measure(BenchmarkContext context) throws Exception {
        context.installed().checkFpso();
        SeriesRows rows = new SeriesRows(context.installed());
        rows.writeCsv("months.csv", 12, "");
        rows.writeCsv("minutes.csv", MINUTES, "");
        rows.writeCsv("quoted.csv", MINUTES, "\"");
        rows.writeCsv("tenths.csv", 10 * MINUTES, "");
        rows.writeWorkbook("minutes.xlsx");
        rows.compareWithLibrary("minutes.csv", "what 525,600 readings add to a check", context.figures());
        rows.compareWithLibrary("quoted.csv", "the same with every field quoted", context.figures());
        rows.compareExports(context.figures());
    }

    private void compareWithLibrary(String export, String name, ResultTable figures) throws Exception {
        List<Measurement> runs = Measurement.medians(
                ROUNDS,
                () -> check(export),
                () -> check("months.csv"),
                () -> readOnly(export),
                () -> readOnly("months.csv"));
        figures.atMost(
                1.5,
                seconds(name, runs.get(0).seconds() - runs.get(1).seconds()),
                seconds(
                        "FastCSV only reading them",
                        runs.get(2).seconds() - runs.get(3).seconds()));
    }

    private void compareExports(ResultTable figures) throws Exception {
        List<Measurement> runs = Measurement.medians(
                3, () -> check("minutes.csv"), () -> check("minutes.xlsx"), () -> check("tenths.csv"));
        Measurement minutes = runs.get(0);
        Measurement tenths = runs.get(2);
        figures.atMost(
                3,
                seconds(
                        "a check with 525,600 readings in a workbook",
                        runs.get(1).seconds()),
                seconds("in CSV", minutes.seconds()));
        figures.atMost(
                10,
                seconds("a check with 5,256,000 readings", tenths.seconds()),
                seconds("with 525,600", minutes.seconds()));
        // The resident set moves by a few megabytes from run to run.
        figures.atMost(
                1.05,
                new ResultTable.Figure("peak memory for 5,256,000 readings", tenths.megabytes(), "MB"),
                new ResultTable.Figure("for 525,600", minutes.megabytes(), "MB"));
    }

    /** The baseline, which runs in a Java of its own with the launcher's options. It prints the field count. */
    public static void main(String[] arguments) throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(Path.of(arguments[0]))) {
            System.out.println(
                    reader.stream().mapToLong(CsvRecord::getFieldCount).sum());
        }
    }

    private Measurement readOnly(String export) throws IOException, InterruptedException {
        List<String> options = new ArrayList<>(Installation.LAUNCHER_OPTIONS);
        options.add(HEAP);
        return Measurement.of(installed.java(options, SeriesRows.class, export), 0);
    }

    /** The facility's survey is unanswered, so the check exits with 1. */
    private Measurement check(String export) throws IOException, InterruptedException {
        Path facility = Files.writeString(installed.home().resolve("series.yaml"), """
                format: 1
                facility: {id: long, type: fixed, zone: Europe/Oslo}
                year: 2025
                series: {flow: {file: %s, column: Flow, unit: Sm3/h, quality: Status}}
                gases: {gas: {mole-percent: {methane: 90, ethane: 10}}}
                sources: [{type: measured-vent, data: {gas: gas, volume: {series: flow}}}]
                """.formatted(export));
        ProcessBuilder check = installed.ventcheck("check", facility.toString(), "--format", "json");
        check.environment().put("VENTCHECK_OPTS", HEAP);
        return Measurement.of(check, 1);
    }

    /** Spreads {@code rowCount} readings evenly over 2025, in local time. */
    private static Iterable<Reading> generateReadings(int rowCount) {
        ZonedDateTime start = LocalDate.of(2025, 1, 1).atStartOfDay(ZoneId.of("Europe/Oslo"));
        Random random = new Random(rowCount);
        Iterator<Reading> readings = LongStream.range(0, rowCount)
                .mapToObj(row -> new Reading(
                        start.plusSeconds(row * 60 * MINUTES / rowCount).toLocalDateTime(),
                        (400 + random.nextInt(600)) / 10.0,
                        (100 + random.nextInt(10)) / 100.0,
                        random.nextInt(30)))
                .iterator();
        return () -> readings;
    }

    private void writeCsv(String name, int rowCount, String quote) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(installed.home().resolve(name))) {
            out.write(String.join(",", HEADER) + "\n");
            for (Reading reading : generateReadings(rowCount)) {
                out.write(Stream.of(
                                reading.time().format(TIMESTAMP),
                                reading.flow(),
                                "Good",
                                reading.pressure(),
                                reading.temperature())
                        .map(String::valueOf)
                        .collect(Collectors.joining(quote + "," + quote, quote, quote + "\n")));
            }
        }
    }

    /** The times are date cells and the readings are number cells, as Excel stores them. */
    private void writeWorkbook(String name) throws IOException {
        try (OutputStream out = Files.newOutputStream(installed.home().resolve(name));
                Workbook workbook = new Workbook(out, "Benchmark", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Readings");
            for (int column = 0; column < HEADER.size(); column++) {
                sheet.value(0, column, HEADER.get(column));
            }
            int row = 1;
            for (Reading reading : generateReadings(MINUTES)) {
                sheet.value(row, 0, reading.time());
                sheet.value(row, 1, reading.flow());
                sheet.value(row, 2, "Good");
                sheet.value(row, 3, reading.pressure());
                sheet.value(row++, 4, reading.temperature());
            }
            sheet.range(1, 0, MINUTES, 0).style().format("yyyy-mm-dd hh:mm:ss").set();
        }
    }
}

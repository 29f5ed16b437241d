package org.ventcheck.input;

import java.io.InputStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Operations;
import org.ventcheck.facility.Series;
import org.ventcheck.facility.SeriesName;
import org.ventcheck.input.series.CsvExport;
import org.ventcheck.input.series.Export;
import org.ventcheck.input.series.ExportReader;
import org.ventcheck.input.series.ReadingStep;
import org.ventcheck.input.series.SeriesKind;
import org.ventcheck.input.series.SeriesRequest;
import org.ventcheck.input.series.WorkbookExport;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.InputAggregationPolicy;
import org.ventcheck.pack.QuantityReader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.NameSet;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.Whitespace;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.time.Span;
import org.ventcheck.time.TimeSet;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads what a file says under {@code series}, and then the exports that it names. */
final class SeriesReader {
    static final String KEY = "series";

    private static final List<String> KEYS = List.of(
            "file",
            "sheet",
            "column",
            "time",
            "unit",
            "step",
            "stamp",
            "quality",
            "good",
            "where",
            "zone",
            "header",
            "kind",
            "rollover",
            "decimal",
            "missing",
            "note");
    private static final List<String> STAMPS = List.of("start", "end");
    private static final long LONGEST_STEP = 366 * Span.SECONDS_A_DAY;

    private final Map<String, MappingReader> forms = new LinkedHashMap<>();
    private final NameSet names = new NameSet();
    private final List<SeriesReference> uses = new ArrayList<>();
    private final Edition edition;
    private final Problems problems;

    /** @param weighable whether the source names a gas, by which a mass can be turned into a volume */
    private record SeriesReference(String series, String source, Field field, boolean weighable, Location location) {}

    private record ExportKey(String file, String sheet, int headerLine) {}

    SeriesReader(@Nullable Node node, Edition edition, Problems problems) {
        this.edition = edition;
        this.problems = problems;
        for (Node.Entry entry : MappingReader.entries(node, problems)) {
            String name = Whitespace.strip(entry.key());
            if (!names.add(name)) {
                problems.add(
                        entry.location(),
                        "the series name " + Names.quote(name) + " is taken",
                        "give this series another name");
            } else if (forms.size() == Limits.SERIES) {
                throw new BadInputException(
                        entry.location(),
                        "the file has more than the limit of " + Limits.SERIES + " series",
                        "sum some in the export");
            } else {
                forms.put(name, new MappingReader(entry.value(), KEYS, problems));
            }
        }
    }

    /** Whether the export is still to be named, as in next year's file. An input that names such a series is missing. */
    private static boolean isAwaited(@Nullable MappingReader form) {
        return form != null && form.keys().contains("file") && !form.has("file");
    }

    /** Whether a value reads {@code {series: ...}}. */
    static boolean isNamedBy(Node value) {
        return value.under(KEY) != null;
    }

    /** The series that an input of a source names, or null where that is faulty. */
    @Nullable
    SeriesName named(Node value, Field field, Map<String, Field> inputs, String source) {
        InputAggregationPolicy overTime = edition.catalogue().overTime();
        if (!overTime.addsUp(field.id())) {
            List<String> able =
                    inputs.keySet().stream().filter(overTime::addsUp).toList();
            problems.add(
                    value.location(),
                    Names.quote(field.id()) + " does not add up over time, so it cannot be a series",
                    able.isEmpty()
                            ? "give one value, or one for each period"
                            : "name the series under " + Names.list(able, "or") + ", even if its readings are rates");
            return null;
        }
        MappingReader form = new MappingReader(value, List.of(KEY), problems);
        form.require(KEY, "vent-flow");
        String name = form.choice(KEY, "series", names);
        if (name == null || isAwaited(forms.get(name))) {
            return null;
        }
        boolean weighable = inputs.values().stream().anyMatch(input -> input.kind() == Field.Kind.GAS);
        uses.add(new SeriesReference(name, source, field, weighable, value.location()));
        return new SeriesName(name);
    }

    /** Reads the exports, summing each between the moments at which anything changes. */
    Map<String, Series> read(Operations operations, Attachments attachments) {
        if (forms.isEmpty()) {
            return Map.of();
        }
        Map<ExportKey, List<SeriesRequest>> byExport = new LinkedHashMap<>();
        forms.forEach((name, form) -> {
            if (isAwaited(form)) {
                return;
            }
            int before = problems.count();
            SeriesRequest request = request(name, form, operations);
            String sheet = form.text("sheet", "");
            int headerLine = form.integer("header", 0);
            if (problems.count() == before) {
                byExport.computeIfAbsent(new ExportKey(request.file(), sheet, headerLine), key -> new ArrayList<>())
                        .add(request);
            }
        });
        ExportReader reader = new ExportReader(operations.edges(), edition.units(), problems);
        Map<String, Series> read = new LinkedHashMap<>();
        byExport.forEach((key, requests) -> {
            MappingReader form =
                    Objects.requireNonNull(forms.get(requests.get(0).name()));
            reader.read(export(key.file(), key.sheet(), form, attachments), key.headerLine(), requests)
                    .forEach(series -> read.put(series.name(), series));
        });
        ReadProgressReporter.done();
        uses.forEach(use -> Optional.ofNullable(read.get(use.series())).ifPresent(series -> check(use, series)));
        uses.forEach(use -> reader.remarkOn(use.series(), use.source()));
        return Collections.unmodifiableMap(read);
    }

    private Export export(String file, String sheet, MappingReader form, Attachments attachments) {
        String shown = attachments.shown(file);
        IOSupplier<InputStream> opener = () -> attachments.open(file, form.location("file"));
        return isWorkbook(file)
                ? new WorkbookExport(shown, sheet, opener, ReadProgressReporter.ofRows(shown))
                : new CsvExport(
                        shown,
                        () -> ReadProgressReporter.ofBytes(opener.get(), shown, attachments.size(file)),
                        problems.readingVersion());
    }

    static boolean isWorkbook(String file) {
        return file.matches("(?is).*\\.xls[xm]");
    }

    private SeriesRequest request(String name, MappingReader form, Operations operations) {
        String file = form.required("file", "readings/vent.csv");
        Node.Scalar column = new Node.Scalar(form.required("column", "FT-4301"), form.location("column"));
        if (form.has("sheet") && !isWorkbook(file)) {
            problems.add(form.location("sheet"), "only a workbook has sheets", "remove it, or name an .xlsx file");
        }
        List<String> time = form.texts("time");
        if (time.size() > 2) {
            problems.add(
                    form.location("time"),
                    "a moment cannot take more than two columns",
                    "name one, or the date's and the time's");
        }
        Map<Node.Scalar, String> where = new LinkedHashMap<>();
        form.textMap("where")
                .forEach((heading, value) -> where.put(new Node.Scalar(heading, form.location("where")), value));
        String kindId = form.choice("kind", "kind of series", SeriesKind.IDS);
        SeriesKind kind = kindId == null ? null : SeriesKind.parse(kindId);
        if (form.has("rollover") && kind != SeriesKind.COUNTER) {
            problems.add(form.location("rollover"), "only a counter rolls over", "add kind: counter, or remove it");
        }
        String decimal = form.choice("decimal", "decimal mark", List.of("point", "comma"));
        return new SeriesRequest(
                name,
                file,
                column,
                time.stream()
                        .map(heading -> new Node.Scalar(heading, form.location("time")))
                        .toList(),
                named(form, "unit"),
                step(form),
                form.choice("stamp", "stamp", STAMPS),
                kind,
                parseNumbers(form, "rollover").stream().findFirst().orElse(null),
                decimal == null ? 0 : decimal.equals("point") ? '.' : ',',
                form.has("missing") ? parseNumbers(form, "missing") : null,
                named(form, "quality"),
                form.texts("good"),
                where,
                zone(form),
                operations.year().zone(),
                uses.stream()
                        .filter(use -> use.series().equals(name))
                        .map(use -> operations.service(use.source()))
                        .reduce(TimeSet::plus)
                        .orElseGet(operations::service),
                form.location());
    }

    /** The signed numbers under {@code key}. The word none stands for an empty list. */
    private List<Double> parseNumbers(MappingReader form, String key) {
        List<Double> numbers = new ArrayList<>();
        for (String text : form.texts(key)) {
            try {
                if (!Names.fold(text).equals("none")) {
                    numbers.add(text.matches("[-−].*") ? -Numbers.parse(text.substring(1)) : Numbers.parse(text));
                }
            } catch (QuantityException e) {
                problems.add(form.location(key), e.problem(), e.remedy());
            }
        }
        return numbers;
    }

    private static Node.@Nullable Scalar named(MappingReader form, String key) {
        String text = form.text(key);
        return text == null ? null : new Node.Scalar(text, form.location(key));
    }

    /** A historian that keeps winter time all year has a fixed offset. */
    private @Nullable ZoneId zone(MappingReader form) {
        String text = form.text("zone");
        if (text != null && text.matches("(UTC)?[+-](0\\d|1[0-4])(:[0-5]\\d)?")) {
            return ZoneId.of(text);
        }
        return text == null ? null : MomentParser.zone(form.node("zone"), problems);
    }

    private @Nullable ReadingStep step(MappingReader form) {
        String word = Names.fold(form.text("step", ""));
        if (word.matches("(1-)?month")) {
            return ReadingStep.A_MONTH;
        }
        Node node =
                word.matches("day|week|hour") ? new Node.Scalar("1 " + word, form.location("step")) : form.node("step");
        Quantity time = new QuantityReader(edition.units(), problems).read(node, "step", "h");
        long seconds = time == null ? 0 : Math.round(time.in("s"));
        if (time != null && (seconds < 1 || seconds > LONGEST_STEP)) {
            problems.add(
                    form.location("step"),
                    "a step is a second at least and a year at most",
                    "write it like 10 min, day or month");
            return null;
        }
        return time == null ? null : new ReadingStep(seconds);
    }

    private void check(SeriesReference use, Series series) {
        String unit = use.field().unit();
        Dimension due = edition.units().parse(unit).dimension();
        boolean weighed = use.weighable()
                && due.equals(Dimension.STANDARD_VOLUME)
                && series.dimension().equals(Dimension.MASS);
        if (!series.dimension().equals(due) && !weighed) {
            problems.add(
                    use.location(),
                    "the series " + Names.quote(series.name()) + " adds up to "
                            + series.dimension().describe() + " where " + due.describe() + " is due",
                    "give it a unit such as "
                            + (unit.isEmpty() ? "count" : unit + (due.time() == 0 ? " or " + unit + "/h" : "")));
        }
    }
}

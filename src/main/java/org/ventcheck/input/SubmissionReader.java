package org.ventcheck.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Absences;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.DeclaredGas;
import org.ventcheck.facility.Operations;
import org.ventcheck.facility.Outage;
import org.ventcheck.facility.Outlet;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.Submission;
import org.ventcheck.input.form.PendingAmounts;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.load.BuiltInKeys;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.NameSet;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.Remark;
import org.ventcheck.problem.Whitespace;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Units;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** The one validator: turns a located tree, from any format, into a submission, or reports every fault in it. */
public final class SubmissionReader {

    private static final int FORMAT = 1;
    /** By this a JSON file tells an editor where its schema is. */
    private static final String SCHEMA_KEY = "$schema";

    private static final List<String> KEYS = List.of(
            "format",
            "facility",
            "year",
            "operating-hours",
            "revision",
            AsOfResolver.KEY,
            SeriesReader.KEY,
            "gases",
            "outlets",
            "sources",
            "absent",
            "claimed");

    private final Edition edition;
    private final Catalogue catalogue;
    private final Problems problems;
    private final Map<String, Gas> gases;
    private final NameSet gasNames;
    private final NameSet outletNames = new NameSet();
    private final DataReader data;
    private final Map<String, Node> outages = new LinkedHashMap<>();

    /** A submission with the edition of the pack that it was read by. */
    public record ParsedSubmission(Submission submission, Edition edition) {}

    private SubmissionReader(Edition edition, LinkedLogReader logs, Problems problems) {
        this.edition = edition;
        this.catalogue = edition.catalogue();
        this.problems = problems;
        this.gases = new LinkedHashMap<>(catalogue.gases());
        this.gasNames = new NameSet(gases.keySet());
        this.data = new DataReader(edition, gases, logs, problems);
    }

    /**
     * Reads a file by the rules of its own year, or of {@code rulesYear} where that is given.
     *
     * @throws BadInputException with every fault of the file
     */
    public static ParsedSubmission read(InputFile file, Pack pack, @Nullable Integer rulesYear) {
        Problems problems = new Problems();
        return read(file.tree(problems), file.sha256(), file.attachments(), pack, rulesYear, problems);
    }

    /** Reads a tree that came with no other files. */
    public static ParsedSubmission read(
            Node root, String sha256, Pack pack, @Nullable Integer rulesYear, Problems problems) {
        return read(root, sha256, Attachments.NONE, pack, rulesYear, problems);
    }

    /** Reads a tree, adding to the faults that were found in making it. */
    public static ParsedSubmission read(
            Node root,
            String sha256,
            Attachments attachments,
            Pack pack,
            @Nullable Integer rulesYear,
            Problems problems) {
        return read(root, sha256, new LinkedLogReader(attachments, problems), pack, rulesYear, problems);
    }

    /** The same, and {@code logs} keeps the lists that came from files of their own. */
    static ParsedSubmission read(
            Node root, String sha256, LinkedLogReader logs, Pack pack, @Nullable Integer rulesYear, Problems problems) {
        if (!(root instanceof Node.Mapping mapping)) {
            throw new BadInputException(
                    root.location(),
                    root.isBlank() ? "the file is empty" : "this is not a facility file",
                    "start it with format: 1, facility: and year:");
        }
        if (RegisterReader.isRegister(mapping)) {
            throw new BadInputException(
                    root.location(), "this is a register, not a facility file", "give it with --register");
        }
        Integer year = year(mapping, pack, rulesYear, problems);
        Edition edition =
                year == null ? pack.latest() : pack.edition(rulesYear == null ? year : rulesYear, Units.ofYear(year));
        if (mayHaveOtherPacksKeys(mapping, edition.catalogue())) {
            edition = BuiltInKeys.addTo(edition);
        }
        Submission submission =
                new SubmissionReader(edition, logs, problems).submission(root, sha256, year == null ? 0 : year);
        problems.throwIfAny();
        return new ParsedSubmission(submission, edition);
    }

    /** Most files have none, and are spared the reading of the other built-in packs. */
    private static boolean mayHaveOtherPacksKeys(Node.Mapping root, Catalogue catalogue) {
        return root.entries().stream().anyMatch(entry -> {
            String key = Names.fold(entry.key());
            return !catalogue.sections().containsKey(key) && (!KEYS.contains(key) || hasAttributes(entry.value(), 2));
        });
    }

    private static boolean hasAttributes(Node node, int depth) {
        for (Node.Entry entry : depth > 0 ? node.entries() : List.<Node.Entry>of()) {
            if (Names.fold(entry.key()).equals("attributes") || hasAttributes(entry.value(), depth - 1)) {
                return true;
            }
        }
        return node instanceof Node.Sequence && node.items().stream().anyMatch(item -> hasAttributes(item, depth - 1));
    }

    /** The year comes first, as it settles which catalogue the rest is read by. */
    private static @Nullable Integer year(
            Node.Mapping root, Pack pack, @Nullable Integer rulesYear, Problems problems) {
        Node yearOnly = root.filterKeys(key -> Names.fold(key).equals("year"));
        MappingReader form = new MappingReader(yearOnly, List.of("year"), problems);
        form.require("year", "2024");
        Integer year = form.integer("year");
        if (year != null && (year > Limits.LAST_YEAR || !pack.years().contains(rulesYear == null ? year : rulesYear))) {
            problems.addAll(List.of(pack.notCovered(year, form.location("year"))));
            return null;
        }
        return year;
    }

    private Submission submission(Node root, String sha256, int year) {
        Set<String> keys = new LinkedHashSet<>(KEYS);
        keys.addAll(catalogue.sections().keySet());
        keys.add(SCHEMA_KEY);
        keys.add(PendingAmounts.KEY);
        MappingReader form = new MappingReader(root, keys, problems);
        form.require("format", "1");
        form.requireKnownFormat(FORMAT);
        AttachmentTracker used = data.logs().attachments();
        MappingReader facility = form.form("facility", IdentityReader.KEYS);
        IdentityReader identity = new IdentityReader(facility, data, problems);
        data.knowZone(MomentParser.zone(facility.node("zone"), problems));
        // Without a year, no date is said to lie outside it.
        SpanReader spans = new SpanReader(new ReportingYear(year, data.zone()), year == 0 ? new Problems() : problems);
        GasesReader gasesReader = new GasesReader(catalogue.gasReader(), data, spans.year(), problems);
        List<DeclaredGas> declared = form.entries("gases").stream()
                .map(entry -> gas(entry, gasesReader))
                .toList();
        List<Outlet> outlets =
                form.entries("outlets").stream().map(this::outlet).toList();
        SeriesReader series = new SeriesReader(builtIn(form, SeriesReader.KEY), edition, problems);
        SourcesReader sources = new SourcesReader(catalogue, outlets, data, identity, series, spans, problems);
        Map<String, List<Outage>> diverted = sources.outages(outages);
        List<SourceEntry> entries = sources.read(form.node("sources"));
        Data sections = data.read(form, catalogue.sections(), "");
        OperationsReader course = new OperationsReader(catalogue, spans, sections, entries, sources);
        Operations operations = course.operations(diverted, gasesReader.analyses());
        operations = year == 0 ? operations : operations.with(series.read(operations, used));
        if (!MappingReader.entries(builtIn(form, PendingAmounts.KEY), problems).isEmpty()) {
            remarkOnBlanks(root);
        }
        return new Submission(
                sha256,
                identity.identity(form, catalogue.facilityTypes().keySet()),
                year,
                form.integer("revision", 1),
                AsOfResolver.of(
                        builtIn(form, AsOfResolver.KEY), year, data.zone(), catalogue.sections(), sections, problems),
                operatingHours(form, operations),
                declared,
                outlets,
                course.sources(),
                absences(form),
                data.claim(form),
                sections,
                operations,
                used.list(),
                problems.remarks());
    }

    private void remarkOnBlanks(Node root) {
        for (PendingAmounts.PendingAmount blank : PendingAmounts.open(root)) {
            boolean isInput = !blank.source().isEmpty() && !blank.key().startsWith("claimed");
            Map<String, String> values = Map.of("key", blank.key().replaceFirst("^data\\.", ""), "was", blank.was());
            problems.remark(
                    new Remark(isInput ? "unfilled-input" : "unfilled-amount", blank.location(), values, null),
                    blank.source());
        }
    }

    /** A pack's own section of the same name is older than the key, and still holds. */
    private @Nullable Node builtIn(MappingReader form, String key) {
        return catalogue.sections().containsKey(key) ? null : form.node(key);
    }

    private @Nullable Quantity operatingHours(MappingReader form, Operations operations) {
        Quantity stated = data.quantities().read(form.node("operating-hours"), "operating-hours", "h");
        return stated != null || operations.shutdowns().isEmpty()
                ? stated
                : ReportingYear.hours(operations.service().seconds()).named("time in service");
    }

    private DeclaredGas gas(Node.Entry entry, GasesReader reader) {
        requireName(entry);
        DeclaredGas declared = reader.read(entry);
        Gas gas = declared.gas();
        gases.putIfAbsent(gas.name(), gas);
        if (!gasNames.add(gas.name())) {
            problems.add(
                    entry.location(),
                    "the gas name " + Names.quote(gas.name()) + " is taken",
                    "give this gas another name");
        }
        return declared;
    }

    private Outlet outlet(Node.Entry entry) {
        if (Names.match(entry.key(), catalogue.destinations().keySet()) != null) {
            problems.add(
                    entry.location(),
                    "the outlet " + Names.quote(entry.key()) + " is named like a built-in destination",
                    "give it a name of its own, such as main-" + Names.fold(entry.key()));
        }
        if (!outletNames.add(entry.key())) {
            problems.add(
                    entry.location(),
                    "the outlet name " + Names.quote(entry.key()) + " is taken",
                    "give this outlet another name");
        }
        requireName(entry);
        MappingReader form = new MappingReader(entry.value(), List.of("kind", "outages", "attributes"), problems);
        Optional.ofNullable(form.node("outages")).ifPresent(list -> outages.put(Whitespace.strip(entry.key()), list));
        form.require("kind", String.join(" or ", catalogue.outletKinds().keySet()));
        String kind = form.choice("kind", "outlet kind", catalogue.outletKinds().keySet());
        return new Outlet(
                Whitespace.strip(entry.key()),
                kind == null ? "" : kind,
                data.attributes(form, "outlet"),
                entry.location());
    }

    private void requireName(Node.Entry entry) {
        if (Whitespace.strip(entry.key()).isEmpty()) {
            problems.add(entry.location(), "this has no name", "give it one");
        }
    }

    private Absences absences(MappingReader form) {
        Set<String> known = new LinkedHashSet<>(catalogue.sourceTypes().keySet());
        known.addAll(catalogue.groups().keySet());
        Map<String, Location> types = new LinkedHashMap<>();
        for (Node item : MappingReader.items(form.node("absent"))) {
            String name = MappingReader.choice(item, "source type or group", known, problems);
            if (name != null && catalogue.sourceTypes().containsKey(name)) {
                types.putIfAbsent(name, item.location());
            } else if (name != null) {
                catalogue.sourceTypes().values().stream()
                        .filter(type -> type.group().equals(name))
                        .forEach(type -> types.putIfAbsent(type.id(), item.location()));
            }
        }
        return new Absences(Collections.unmodifiableMap(types), form.location("absent"));
    }
}

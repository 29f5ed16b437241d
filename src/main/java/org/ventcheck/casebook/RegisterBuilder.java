package org.ventcheck.casebook;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.facility.Register;
import org.ventcheck.input.RegisterReader;
import org.ventcheck.io.Sha256;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.Node;
import org.ventcheck.tree.YamlText;

/** A casebook's approvals and acceptances as a register: for the rules, and as a file that {@code fleet} reads in an export. */
final class RegisterBuilder {
    /** The register's name in reports and in an export. */
    static final String NAME = "register.yaml";

    private static final int APPROVALS_LINE = 3;
    private static final String ITEM_PREFIX = "  - ";
    private static final List<String> FIRST_KEYS = List.of(
            "ref",
            "facility",
            "field",
            "finding",
            "source",
            "type",
            "log",
            "row",
            "from",
            "until",
            "up-to",
            "given-for");

    private final Ledger ledger;
    private final NavigableMap<Integer, Ledger> ledgersByYear = new TreeMap<>();
    private final Map<Integer, List<List<EventEnvelope<Event.FindingStateChanged>>>> histories = new HashMap<>();
    private final List<Map<String, String>> approvals = new ArrayList<>();
    private final List<Map<String, String>> waivers = new ArrayList<>();

    /**
     * Collects the decisions of {@code years}, each year as it was closed or as it stands. It omits entries that name a
     * finding or a source type which none of {@code packs} defines.
     */
    RegisterBuilder(Ledger ledger, Collection<Integer> years, List<Pack> packs) {
        this.ledger = ledger;
        NavigableMap<Integer, EventEnvelope<Event.YearClosed>> closed = ledger.closed();
        for (int year : years) {
            EventEnvelope<Event.YearClosed> closing = closed.get(year);
            Ledger yearLedger = closing == null ? ledger : ledger.before(closing);
            ledgersByYear.put(year, yearLedger);
            histories.put(year, List.copyOf(yearLedger.histories(year).values()));
        }
        ledger.ever(Event.Approved.class).forEach(approval -> approvals.addAll(splitByYears(approval, year -> false)));
        List<EventEnvelope<Event.StandingWaiver>> standing = ledger.ever(Event.StandingWaiver.class);
        standing.forEach(waiver -> waivers.addAll(splitByYears(waiver, year -> isOverruled(waiver, year))));
        ledgersByYear.keySet().forEach(year -> waivers.addAll(listAcceptances(year, standing)));

        Set<String> findings = new HashSet<>();
        Set<String> types = new HashSet<>();
        for (Pack pack : packs) {
            findings.addAll(pack.findingIds());
            types.addAll(RegisterReader.listSourceTypes(pack));
        }
        Predicate<Map<String, String>> isUndefined =
                terms -> (terms.containsKey("finding") && !findings.contains(terms.get("finding")))
                        || (terms.containsKey("type") && !types.contains(terms.get("type")));
        approvals.removeIf(isUndefined);
        waivers.removeIf(isUndefined);
    }

    /** Builds the register. It has the hash and the line numbers of {@link #toYaml}, so reports can cite an export. */
    Register toRegister(Pack pack) {
        Node root = new Node.Mapping(
                List.of(
                        createListEntry("approvals", approvals, APPROVALS_LINE),
                        createListEntry("waivers", waivers, APPROVALS_LINE + approvals.size() + 1)),
                Location.wholeFile(NAME));
        return RegisterReader.read(root, Sha256.of(toYaml()), pack);
    }

    /** Creates the list {@code name} of a register, whose items follow {@code line}, one on each line. */
    static Node.Entry createListEntry(String name, List<Map<String, String>> items, int line) {
        List<Node> nodes = new ArrayList<>();
        for (Map<String, String> terms : items) {
            Location location = Location.of(NAME, line + nodes.size() + 1, ITEM_PREFIX.length() + 1);
            nodes.add(new Node.Mapping(
                    terms.entrySet().stream()
                            .map(term -> new Node.Entry(
                                    term.getKey(), location, createValue(term.getKey(), term.getValue(), location)))
                            .toList(),
                    location));
        }
        Location location = Location.of(NAME, line, 1);
        return new Node.Entry(name, location, new Node.Sequence(nodes, location));
    }

    private static Node createValue(String key, String text, Location location) {
        return key.equals("row")
                ? new Node.Sequence(
                        text.lines()
                                .<Node>map(item -> new Node.Scalar(item, location))
                                .toList(),
                        location)
                : new Node.Scalar(text, location);
    }

    String toYaml() {
        return "# A casebook's approvals and accepted findings.\nformat: 1\n"
                + formatList("approvals", approvals)
                + formatList("waivers", waivers);
    }

    /** An entry's terms, cut where it does not hold: in a year closed before it was made, or where it is overruled. */
    private List<Map<String, String>> splitByYears(
            EventEnvelope<? extends Event.RegisterEntry> entry, IntPredicate overruled) {
        Event.RegisterEntry event = entry.event();
        boolean stands = ledger.holds(entry);
        List<Map<String, String>> spans = new ArrayList<>();
        int from = event.firstYear();
        for (Map.Entry<Integer, Ledger> each : ledgersByYear.entrySet()) {
            int year = each.getKey();
            if (!event.holdsIn(year)) {
                continue;
            }
            boolean holds = each.getValue().holds(entry) && !overruled.test(year);
            if (holds && !stands) {
                spans.add(withYears(event.terms(), year, year));
            } else if (!holds && stands) {
                if (from < year) {
                    spans.add(withYears(event.terms(), from, year - 1));
                }
                from = year + 1;
            }
        }
        if (stands && from <= event.lastYear()) {
            spans.add(withYears(event.terms(), from, event.lastYear()));
        }
        return spans;
    }

    private static Map<String, String> withYears(Map<String, String> terms, int from, int until) {
        Map<String, String> cut = new TreeMap<>(terms);
        if (from != Register.NO_START) {
            cut.put("from", String.valueOf(from));
        }
        if (until != Register.NO_END) {
            cut.put("until", String.valueOf(until));
        }
        return cut;
    }

    /** Whether a finding that the waiver names has since been reopened, or decided otherwise. */
    private boolean isOverruled(EventEnvelope<Event.StandingWaiver> waiver, int year) {
        return histories.getOrDefault(year, List.of()).stream()
                .flatMap(history -> history.stream()
                        .filter(step -> step.event().state() != FindingState.CORRECTED)
                        .reduce((earlier, later) -> later)
                        .stream())
                .anyMatch(step -> step.number() > waiver.number()
                        && step.event().state() != FindingState.ACCEPTED
                        && names(waiver.event().terms(), step.event().about()));
    }

    /** Whether a waiver's terms name a finding. A row is named by the first values of its key, and a moment by its day. */
    static boolean names(Map<String, String> terms, Map<String, String> about) {
        Predicate<String> same =
                key -> Names.fold(terms.getOrDefault(key, "")).equals(Names.fold(about.getOrDefault(key, "")));
        return same.test("facility")
                && (!terms.containsKey("field") || !about.containsKey("field") || same.test("field"))
                && same.test("finding")
                && same.test("source")
                && (terms.containsKey("source") || same.test("type"))
                && (!terms.containsKey("log") || same.test("log"))
                && (terms.containsKey("row")
                        ? (foldRow(about.getOrDefault("row", "")) + "\n")
                                .matches("(?s)" + Pattern.quote(foldRow(terms.get("row"))) + "(\n|(?<=\n.{10})-).*")
                        : !about.containsKey("row"));
    }

    private static String foldRow(String row) {
        return row.lines().map(Names::fold).collect(Collectors.joining("\n"));
    }

    /** One that a standing waiver made needs no waiver of its own, unless that is overruled for another of its rows. */
    private List<Map<String, String>> listAcceptances(int year, List<EventEnvelope<Event.StandingWaiver>> standing) {
        Ledger yearLedger = Objects.requireNonNull(ledgersByYear.get(year));
        List<Map<String, String>> waivers = new ArrayList<>();
        for (List<EventEnvelope<Event.FindingStateChanged>> history : histories.getOrDefault(year, List.of())) {
            Event.FindingStateChanged accepted = findAcceptance(history);
            if (accepted != null
                    && (accepted.waiver() == null
                            || standing.stream()
                                    .anyMatch(waiver -> Objects.equals(accepted.waiver(), waiver.number())
                                            && yearLedger.holds(waiver)
                                            && isOverruled(waiver, year)))) {
                Map<String, String> terms = withYears(accepted.about(), year, year);
                if (accepted.limit() != null) {
                    terms.put("up-to", String.format(Locale.ROOT, "%.6f t", accepted.limit()));
                } else if (accepted.stake() != null) {
                    terms.put("given-for", String.format(Locale.ROOT, "%.9f t", accepted.stake()));
                }
                terms.put("reason", accepted.reason());
                waivers.add(terms);
            }
        }
        return waivers;
    }

    /** The step by which a finding is accepted; null if it is not. */
    static Event.@Nullable FindingStateChanged findAcceptance(List<EventEnvelope<Event.FindingStateChanged>> history) {
        Event.FindingStateChanged accepted = null;
        for (EventEnvelope<Event.FindingStateChanged> each : history) {
            Event.FindingStateChanged step = each.event();
            if (step.action() == FindingState.ACCEPTED) {
                accepted = step;
            } else if (step.state() != FindingState.ACCEPTED) {
                accepted = null;
            }
        }
        return accepted;
    }

    private static String formatValue(String key, String text) {
        return key.equals("row") && text.contains("\n")
                ? text.lines().map(item -> YamlText.scalar(item, true)).collect(Collectors.joining(", ", "[", "]"))
                : YamlText.scalar(text, true);
    }

    /** A list of a register, with one line for each item. */
    private static String formatList(String name, List<Map<String, String>> items) {
        Comparator<String> order =
                Comparator.comparingInt(key -> FIRST_KEYS.contains(key) ? FIRST_KEYS.indexOf(key) : FIRST_KEYS.size());
        return items.stream()
                .map(terms -> terms.keySet().stream()
                        .sorted(order)
                        .map(key -> key + ": " + formatValue(key, terms.getOrDefault(key, "")))
                        .collect(Collectors.joining(", ", ITEM_PREFIX + "{", "}\n")))
                .collect(Collectors.joining("", name + (items.isEmpty() ? ": []\n" : ":\n"), ""));
    }
}

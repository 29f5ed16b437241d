package org.ventcheck.report.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.FilledTable;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.TableType;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;
import org.ventcheck.report.Format;

/** Finds and names the tables that the packs in use declare. */
public final class PackTables {
    /** The sheets of {@code check} and {@code fleet} themselves. */
    private static final Set<String> TAKEN = Set.of(
            "facilities",
            "findings",
            "sources",
            "unreadable",
            "years",
            "roll-up",
            "routing",
            "changes",
            "left-out",
            "by-part",
            "by-field",
            "attachments",
            "about");

    private final List<Pack> packs;
    private final boolean requested;
    private final Map<String, Map<String, List<TableType>>> versions = new HashMap<>();

    public PackTables(AssessmentContext context) {
        this.requested = context.allTables();
        this.packs = Stream.concat(Stream.of(context.pack()), context.further().stream())
                .toList();
    }

    /**
     * Whether a report will show one of the method's tables that are filled only on request.
     *
     * @param table the one that it is to show alone; null for a whole report
     */
    public static boolean showsOnRequestTables(AssessmentContext context, Format format, @Nullable String table) {
        return table == null
                ? format == Format.JSON || format == Format.XLSX
                : new PackTables(context)
                        .onRequest().stream().anyMatch(name -> Names.fold(name).equals(Names.fold(table)));
    }

    /** The names of the method's tables that are filled only on request, in one year. */
    public List<String> onRequest(Edition method) {
        return method.catalogue().tables().values().stream()
                .filter(TableType::onRequest)
                .map(table -> name(packs.get(0), table.id()))
                .toList();
    }

    /** The same in any year. */
    public List<String> onRequest() {
        return declared().stream()
                .filter(table -> table.type().onRequest())
                .map(PackTable::name)
                .toList();
    }

    /** Every table of any year that the report has, the method's first. */
    public List<PackTable> all() {
        return declared().stream()
                .filter(table -> requested || !table.type().onRequest())
                .toList();
    }

    private List<PackTable> declared() {
        return packs.stream()
                .flatMap(pack -> versions(pack).entrySet().stream()
                        .map(table -> new PackTable(name(pack, table.getKey()), table.getValue())))
                .toList();
    }

    /**
     * The table that text is to show.
     *
     * @throws BadInputException if no pack has it
     */
    public PackTable forText(String name) {
        List<PackTable> all = declared();
        String wanted = Names.fold(name);
        return all.stream()
                .filter(table -> Names.fold(table.name()).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--table",
                        "no pack in use has a table " + Names.quote(name),
                        "add --format csv for one of the report's own tables, or "
                                + (all.isEmpty()
                                        ? "name the table's pack with --with"
                                        : "write one of "
                                                + all.stream()
                                                        .map(PackTable::name)
                                                        .collect(Collectors.joining(", ")))));
    }

    /** One file's tables by their names. */
    public Map<String, FilledTable> indexByName(Assessment file) {
        Map<String, FilledTable> named = new LinkedHashMap<>();
        file.tables().forEach(table -> named.put(name(packs.get(0), table.id()), table));
        file.judgements()
                .forEach(each -> each.tables().forEach(table -> named.put(name(each.pack(), table.id()), table)));
        return named;
    }

    /** Its id, with its pack's in front if the report or an earlier pack has a table of that id. */
    private String name(Pack pack, String id) {
        boolean taken = TAKEN.contains(Names.fold(id))
                || packs.stream()
                        .takeWhile(earlier -> !earlier.id().equals(pack.id()))
                        .anyMatch(earlier -> versions(earlier).containsKey(id));
        return taken ? pack.id() + "." + id : id;
    }

    /** Each of a pack's tables as it is declared from year to year. */
    private Map<String, List<TableType>> versions(Pack pack) {
        return versions.computeIfAbsent(
                pack.id(),
                id -> pack.turningYears().stream()
                        .flatMap(year -> pack.alone().edition(year).catalogue().tables().values().stream())
                        .collect(Collectors.groupingBy(TableType::id, LinkedHashMap::new, Collectors.toList())));
    }
}

package org.ventcheck.workspace;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileOutcome;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.fleet.FleetEvaluator;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.RegisterReader;
import org.ventcheck.input.SubmissionReader;
import org.ventcheck.io.BatchExecutor;
import org.ventcheck.io.Sha256;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Problem;
import org.ventcheck.workspace.FileClassification.Kind;
import org.ventcheck.workspace.WorkspaceIndex.Item;

/** Judges a folder as a fleet, with the register that lies in it. A file is checked again only when it has changed. */
public final class WorkspaceChecker {
    private final Workspace directory;
    private final WorkspaceIndex index;
    private Map<Item, CheckedFile> outcomes = Map.of();
    private String outcomesKey = "";
    private @Nullable WorkspaceResults lastResults;
    private volatile @Nullable CheckerWithRegister registered;

    /**
     * A checker with the folder's register.
     *
     * @param register the register's name; empty if the folder has none
     * @param problems the register's faults, which keep it from being used
     * @param key differs whenever the same file might get another result
     */
    public record CheckerWithRegister(Checker checker, String register, List<Problem> problems, String key) {}

    /** A file as the fleet has it, and as it stands at its own {@code as-of} if that is before the year's end. */
    private record CheckedFile(
            Item item, FileOutcome inFleet, @Nullable Assessment provisional) {}

    public WorkspaceChecker(Workspace directory, WorkspaceIndex index) {
        this.directory = directory;
        this.index = index;
    }

    /**
     * A checker with the folder's register, to be had without waiting for the fleet.
     *
     * @param rulesKey differs whenever the checker's packs or warming potentials do
     */
    public CheckerWithRegister registered(Checker checker, String rulesKey) throws IOException {
        return registered(checker, rulesKey, index.items());
    }

    private CheckerWithRegister registered(Checker rules, String rulesKey, List<Item> items) {
        Checker checker = rules.withTables(true);
        // A facility file may draw on any file that is no submission.
        String key = Sha256.of(rulesKey + joinFingerprints(items.stream().filter(item -> !item.is(Kind.SUBMISSION))));
        CheckerWithRegister before = registered;
        if (before != null && before.key().equals(key)) {
            return before;
        }
        String name = items.stream()
                .filter(item -> item.is(Kind.REGISTER))
                .map(Item::name)
                .findFirst()
                .orElse("");
        CheckerWithRegister now = new CheckerWithRegister(checker, name, List.of(), key);
        if (!name.isEmpty()) {
            try {
                Checker with = checker.withRegister(RegisterReader.read(directory.input(name), checker.pack()));
                now = new CheckerWithRegister(with, name, List.of(), key);
            } catch (BadInputException e) {
                now = new CheckerWithRegister(checker, name, e.problems(), key);
            }
        }
        registered = now;
        return now;
    }

    /** The results for the folder as it is now. */
    public synchronized WorkspaceResults results(Checker checker, String rulesKey) throws IOException {
        List<Item> items = index.items();
        CheckerWithRegister basis = registered(checker, rulesKey, items);
        String version = Sha256.of(basis.key() + joinFingerprints(items.stream()));
        if (lastResults != null && lastResults.version().equals(version)) {
            return lastResults;
        }
        List<Item> submissions =
                items.stream().filter(item -> item.is(Kind.SUBMISSION)).toList();
        Map<Item, CheckedFile> cached = basis.key().equals(outcomesKey) ? outcomes : Map.of();
        FleetEvaluator fleet = new FleetEvaluator(basis.checker());
        List<CheckedFile> judged = BatchExecutor.map(
                submissions,
                item -> cached.containsKey(item) ? cached.get(item) : checkItem(item, fleet, basis.checker()));
        outcomes = judged.stream().collect(Collectors.toMap(CheckedFile::item, each -> each));
        outcomesKey = basis.key();
        FleetResult result =
                fleet.judge(judged.stream().map(CheckedFile::inFleet).toList());
        lastResults = new WorkspaceResults(
                version,
                directory,
                basis,
                items,
                result,
                Stream.<FileOutcome>concat(result.entries().stream(), result.unreadable().stream())
                        .collect(Collectors.toMap(FileOutcome::file, each -> each)),
                judged.stream()
                        .map(CheckedFile::provisional)
                        .filter(Objects::nonNull)
                        .collect(Collectors.toMap(Assessment::file, each -> each)));
        return lastResults;
    }

    private CheckedFile checkItem(Item item, FleetEvaluator fleet, Checker checker) {
        int statedYear = item.label().version().year();
        if (!item.problems().isEmpty()) {
            return new CheckedFile(item, new UnreadableFile(item.name(), item.problems(), statedYear), null);
        }
        try {
            InputFile file = directory.input(item.name());
            SubmissionReader.ParsedSubmission own = SubmissionReader.read(file, checker.pack(), null);
            boolean isProvisional =
                    own.submission().asOf().isBefore(own.submission().yearEnd());
            return new CheckedFile(
                    item,
                    fleet.summarise(year -> year == null ? own : SubmissionReader.read(file, checker.pack(), year)),
                    isProvisional ? checker.assess(own) : null);
        } catch (BadInputException e) {
            return new CheckedFile(item, new UnreadableFile(item.name(), e.problems(), statedYear), null);
        }
    }

    private static String joinFingerprints(Stream<Item> items) {
        return items.map(item -> "\n" + item.name() + " " + item.fingerprint()).collect(Collectors.joining());
    }
}

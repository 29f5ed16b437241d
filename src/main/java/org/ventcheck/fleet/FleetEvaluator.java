package org.ventcheck.fleet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileOutcome;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.FleetComparison;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.engine.HeapExhaustion;
import org.ventcheck.engine.RunResult;
import org.ventcheck.facility.Register;
import org.ventcheck.facility.Waiver;
import org.ventcheck.facts.Finding;
import org.ventcheck.facts.fleet.Change;
import org.ventcheck.facts.fleet.Closed;
import org.ventcheck.facts.fleet.Concern;
import org.ventcheck.facts.fleet.Filing;
import org.ventcheck.facts.fleet.Priority;
import org.ventcheck.facts.fleet.Trend;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.SubmissionReader;
import org.ventcheck.io.BatchExecutor;
import org.ventcheck.pack.Stage;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problems;
import org.ventcheck.version.SubmissionVersion;

/**
 * Judges many facilities and years together. Each file is checked and boiled down to a summary, on any thread. The
 * summaries are then set beside each other, and the pack's stages from {@code fleet} on run once for each submission.
 */
public final class FleetEvaluator {
    private static final String FIRST_STAGE = "fleet";
    private static final Comparator<Assessment> QUEUE = Comparator.<Assessment>comparingDouble(
                    entry -> -Objects.requireNonNull(entry.fleet().priority()).score())
            .thenComparingInt(entry -> -entry.year())
            .thenComparing(entry -> entry.facility().id());

    private final Checker checker;
    private final List<Stage> stages;
    private final Set<Integer> turningYears;
    private final Set<String> fired = ConcurrentHashMap.newKeySet();

    /** Reads one file by the rules of the given year, or of its own for null. */
    public interface Reader {
        SubmissionReader.ParsedSubmission by(@Nullable Integer rulesYear);
    }

    /** A fleet under the checker's pack, register and warming potentials. Make a new one for each run. */
    public FleetEvaluator(Checker checker) {
        this.checker = checker;
        this.stages = checker.pack().stages().stream()
                .dropWhile(stage -> !stage.id().equals(FIRST_STAGE))
                .toList();
        this.turningYears = checker.pack().turningYears();
    }

    public FileOutcome summarise(Path file) {
        return FileOutcome.of(Location.nameOf(file), () -> summarise(InputFile.read(file)));
    }

    public FileOutcome summarise(InputFile file) {
        try {
            return summarise(year -> SubmissionReader.read(file, checker.pack(), year));
        } catch (BadInputException e) {
            return new UnreadableFile(file.name(), e.problems(), parseYear(file));
        }
    }

    /** Returns the year that an invalid {@code file} states, or 0 if it cannot be parsed. */
    private static int parseYear(InputFile file) {
        try {
            return SubmissionVersion.parse(file.tree(new Problems())).year();
        } catch (BadInputException e) {
            return 0;
        }
    }

    /**
     * Checks one file and boils it down.
     *
     * @throws BadInputException if it cannot be understood
     */
    public Assessment summarise(Reader file) {
        Assessment result = checker.assess(atYearEnd(file.by(null)));
        fired.addAll(result.fired());
        Assessment restated = assessForYear(file, result.year() + 1);
        return (restated == null ? result : result.withRestatedSources(restated)).withoutDerivation();
    }

    /** A fleet is of whole years, so an early {@code as-of} puts off no deadline. */
    private static SubmissionReader.ParsedSubmission atYearEnd(SubmissionReader.ParsedSubmission read) {
        return new SubmissionReader.ParsedSubmission(read.submission().atYearEnd(), read.edition());
    }

    /** The file under a later year's rules. Null if nothing changes then, or if they no longer know its words. */
    private @Nullable Assessment assessForYear(Reader file, int year) {
        try {
            return turningYears.contains(year) ? checker.assess(atYearEnd(file.by(year))) : null;
        } catch (BadInputException e) {
            HeapExhaustion.throwIfReported(e.problems());
            return null;
        }
    }

    /** Sets the summaries beside each other. */
    public FleetResult judge(List<? extends FileOutcome> files) {
        return judge(files, null);
    }

    /** As above, but {@code recorded}, if not null, tests whether its first argument supersedes the second. */
    public FleetResult judge(
            List<? extends FileOutcome> files, @Nullable BiPredicate<Assessment, Assessment> recorded) {
        List<Assessment> summaries = filterByType(Assessment.class, files);
        RevisionIndex revisions = new RevisionIndex(summaries, recorded);
        FleetFieldFacts fields = new FleetFieldFacts(revisions, summaries);
        PeerStatistics medians = new PeerStatistics(revisions.counted());
        List<Assessment> current =
                summaries.stream().filter(file -> !revisions.isReplaced(file)).toList();
        List<Assessment> entries = BatchExecutor.map(current, file -> judge(file, revisions, medians, fields));
        List<RollUp> years = RollUpCalculator.of(entries, checker.basis().gwp());
        return new FleetResult(
                checker.basis(),
                List.copyOf(entries),
                summaries.stream()
                        .filter(revisions::isReplaced)
                        .map(file -> new FleetResult.SupersededSubmission(
                                file, revisions.counting(file).file()))
                        .toList(),
                filterByType(UnreadableFile.class, files),
                queue(entries),
                years,
                findStrayWaivers(revisions, years),
                Set.copyOf(fired));
    }

    /** The entries that an error or a warning stands against, the first to open first. */
    public static List<Assessment> queue(List<Assessment> entries) {
        return entries.stream()
                .filter(entry -> entry.fleet().priority() != null)
                .sorted(QUEUE)
                .toList();
    }

    /** Asks the rules whether a waiver of {@code finding} that was given for {@code acceptedTonnes} is outgrown. */
    public boolean isWaiverOutgrown(Assessment file, FindingResult finding, double acceptedTonnes) {
        return WaiverGrowthFacts.isOutgrown(
                file, finding, acceptedTonnes, facts -> checker.engine().run(file.edition(), facts, stages));
    }

    private static <T> List<T> filterByType(Class<T> kind, List<? extends FileOutcome> files) {
        return files.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private Assessment judge(Assessment file, RevisionIndex revisions, PeerStatistics medians, FleetFieldFacts fields) {
        Filing filing = revisions.createFiling(file, listConcerns(file), medians.standIns(file));
        RevisionIndex.ComparisonGroup yearly = filing.counted()
                ? revisions.withEarlierYears(file)
                : new RevisionIndex.ComparisonGroup(file, List.of());
        Assessment before = yearly.before();
        List<Trend> trends = before == null ? List.of() : TrendCalculator.between(before, yearly.now());
        List<Object> facts = new ArrayList<>(trends);
        facts.add(filing);
        if (filing.counted()) {
            RevisionIndex.ComparisonGroup revised = revisions.withReplaced(file);
            List<Assessment> siblings = revisions.siblings(file);
            if (siblings.get(0).equals(file)) {
                facts.addAll(medians.standings(SummaryMerger.joined(siblings)));
            }
            facts.addAll(HistoryFactFactory.facts(revised.now(), revised.earlier(), List.of()));
            facts.addAll(HistoryFactFactory.facts(yearly.now(), List.of(), yearly.earlier()));
            facts.addAll(WaiverGrowthFacts.create(revised, true));
            facts.addAll(WaiverGrowthFacts.create(yearly, false));
            facts.addAll(fields.of(file, revised, yearly));
        }
        facts.addAll(checker.registered(file.facility(), file.year()));
        RunResult conclusions = checker.engine().run(file.edition(), facts, stages);
        fired.addAll(conclusions.fired());

        Map<String, Change> changes = new TreeMap<>();
        for (DerivedFact<Finding> raised : conclusions.of(Finding.class)) {
            if (raised.fact().subject() instanceof Trend trend && trend.change() != null) {
                changes.put(trend.type(), trend.change());
            }
        }
        return file.withFleet(new FleetComparison(
                filing.counted(),
                !conclusions.of(Closed.class).isEmpty(),
                FindingResult.dropOperands(FindingResult.all(conclusions, file.filing(), finding -> null)),
                changes.isEmpty() ? Map.of() : Collections.unmodifiableMap(changes),
                before == null
                        ? null
                        : trends.stream()
                                .map(Trend::change)
                                .filter(Objects::nonNull)
                                .reduce(Change.none(file.edition().gases()), Change::plus),
                conclusions.of(Priority.class).stream()
                        .map(DerivedFact::fact)
                        .max(Comparator.comparingDouble(Priority::score))
                        .orElse(null)));
    }

    private static List<Concern> listConcerns(Assessment file) {
        return file.standing().stream()
                .map(finding -> new Concern(
                        finding.severity(),
                        finding.anchor().part(finding.source()),
                        finding.type(),
                        finding.atStake() == null ? 0 : finding.atStake().tonnes()))
                .toList();
    }

    private List<Waiver> findStrayWaivers(RevisionIndex revisions, List<RollUp> years) {
        Register register = checker.basis().register();
        return register == null
                ? List.of()
                : register.waivers().stream()
                        .filter(waiver -> !revisions.has(waiver.facility())
                                && years.stream().anyMatch(year -> waiver.holdsIn(year.year())))
                        .toList();
    }
}

package org.ventcheck.estimate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.check.EstimatePackRunner;
import org.ventcheck.check.FileOutcome;
import org.ventcheck.check.SourceResult;
import org.ventcheck.engine.RuleEngine;
import org.ventcheck.engine.RunResult;
import org.ventcheck.estimate.PackEstimate.Cell;
import org.ventcheck.estimate.PackEstimate.Line;
import org.ventcheck.facility.Submission;
import org.ventcheck.facts.estimate.Gap;
import org.ventcheck.facts.estimate.Measure;
import org.ventcheck.input.Attachments;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.RemarkValidator;
import org.ventcheck.input.SubmissionReader;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.SourceType;
import org.ventcheck.pack.Term;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Emission;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Takes a facility file through the estimating packs, beside the pack that judges it. It is safe to share. */
public final class Estimator {
    private final Checker checker;
    private final List<RuleEngine> engines;
    private final String gwp;

    public Estimator(Checker checker, List<RuleEngine> engines, String gwp) {
        this.checker = checker;
        this.engines = List.copyOf(engines);
        this.gwp = gwp;
    }

    /** Takes one estimating pack at least, and a set of warming potentials that they have. */
    public static Estimator of(Checker checker, List<Pack> packs, String gwp) {
        return new Estimator(checker, packs.stream().map(RuleEngine::new).toList(), gwp);
    }

    /** What the estimates are made by. */
    public EstimateContext basis() {
        List<Pack> packs = engines.stream().map(RuleEngine::pack).toList();
        List<Edition> editions = packs.stream()
                .flatMap(pack -> pack.turningYears().stream().map(pack::edition))
                .toList();
        return new EstimateContext(checker.pack(), packs, gwp, gases(editions), categories(editions));
    }

    /** A pack of one's own may add a gas or a category, wherever it stands among the others. */
    private static List<Term> gases(List<Edition> editions) {
        Map<String, Term> gases = new LinkedHashMap<>();
        editions.forEach(edition -> edition.catalogue().emissions().forEach(gases::putIfAbsent));
        return List.copyOf(gases.values());
    }

    private List<String> categories(List<Edition> editions) {
        return editions.stream()
                .flatMap(edition -> new EstimateAggregator(edition, gwp).categories().stream())
                .distinct()
                .toList();
    }

    /** The built-in packs that have a method to estimate by. */
    public static List<Pack> builtIn() {
        return BuiltInPacks.ids().stream()
                .map(BuiltInPacks::load)
                .filter(pack -> pack.is(PackKind.ESTIMATE) && pack.hasMethods())
                .toList();
    }

    public FileOutcome estimate(Path file) {
        return FileOutcome.of(Location.nameOf(file), () -> estimate(InputFile.read(file)));
    }

    /**
     * Estimates a file in any format that we read.
     *
     * @throws BadInputException if it cannot be understood
     */
    public Estimate estimate(InputFile file) {
        Problems problems = new Problems();
        Assessment assessment = assess(file.tree(problems), file.sha256(), file.attachments(), problems);
        RemarkValidator.addErrors(problems);
        problems.throwIfAny();
        return estimate(assessment);
    }

    /** A year before the judging pack's first is still read by it, though its totals are then not shown. */
    public Assessment assess(Node root, String sha256, Attachments attachments, Problems problems) {
        Problems ignored = new Problems();
        Integer year = new MappingReader(root, List.of("year"), ignored).integer("year");
        int first = checker.pack().years().from();
        return checker.assess(SubmissionReader.read(
                root, sha256, attachments, checker.pack(), year != null && year < first ? first : null, problems));
    }

    public Estimate estimate(Assessment assessment) {
        int year = assessment.submission().year();
        List<PackEstimate> packs = new ArrayList<>();
        engines.forEach(engine -> packs.add(by(engine, assessment)));
        List<Edition> editions =
                packs.stream().map(each -> each.pack().edition(year)).toList();
        EstimateAggregator aggregator = new EstimateAggregator(editions.get(0), gwp);
        packs.add(0, surveyed(assessment, aggregator));
        List<String> categories = categories(editions);
        List<Term> gases = Stream.concat(gases(editions).stream(), Stream.of(Estimate.CO2E))
                .toList();
        List<Term> compared =
                gases.stream().filter(gas -> !aggregator.isLump(gas.id())).toList();
        return new Estimate(
                assessment.submission(),
                gwp,
                gases,
                gases.stream()
                        .filter(gas -> packs.stream().anyMatch(pack -> aggregator.tells(pack, gas.id())))
                        .toList(),
                categories,
                List.copyOf(packs),
                EstimateComparator.of(packs, compared, categories));
    }

    private PackEstimate by(RuleEngine engine, Assessment assessment) {
        Pack pack = engine.pack();
        int year = assessment.submission().year();
        if (!pack.years().contains(year)) {
            throw new BadInputException(
                    assessment.file(),
                    "the pack " + pack.id() + " does not cover the year " + year,
                    "leave it out of --with");
        }
        Edition edition = pack.edition(year);
        RunResult conclusions = engine.run(
                edition,
                EstimatePackRunner.givens(
                        assessment, assessment.edition().catalogue().sections()),
                pack.stages());
        FigureCollector figures = new FigureCollector(List.of(), conclusions);
        EstimateAggregator aggregator = new EstimateAggregator(edition, gwp);
        List<Line> lines = figures.lines(aggregator.categories());
        List<Gap> gaps = figures.gaps(aggregator);
        Map<String, Map<String, Cell>> cells = aggregator.cells(lines, gaps);
        return new PackEstimate(
                pack,
                lines,
                cells,
                gaps,
                figures.breakdowns(),
                figures.findings(assessment.submission().filing()),
                aggregator.footprint(cells, gaps, figures.facts(Measure.class)),
                conclusions.fired());
    }

    /** The judging pack's own totals, by category. They are whole only if the survey is. */
    private PackEstimate surveyed(Assessment assessment, EstimateAggregator aggregator) {
        Submission submission = assessment.submission();
        List<String> gases = assessment.edition().gases();
        List<Line> lines = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        List<String> wanting = aggregator.withLumps(gases);
        List<String> categories = assessment.edition().catalogue().sourceTypes().values().stream()
                .map(aggregator::categoryOf)
                .distinct()
                .toList();
        if (!checker.pack().years().contains(submission.year())) {
            categories.forEach(category ->
                    gaps.add(new Gap(category, wanting, Gap.Kind.LEAVES_OUT, "the year " + submission.year())));
        } else if (submission.sources().isEmpty() && !assessment.totals().complete()) {
            categories.forEach(category -> gaps.add(new Gap(category, wanting, Gap.Kind.LACKS, "sources")));
        } else {
            sources(assessment, aggregator, lines);
            for (String category : categories) {
                if (!assessment.totals().complete()) {
                    gaps.add(new Gap(category, wanting, Gap.Kind.LACKS, "a complete survey (see ventcheck check)"));
                } else if (lines.stream().noneMatch(line -> line.category().equals(category))) {
                    lines.add(new Line(
                            category,
                            "no source emits",
                            "",
                            "",
                            assessment.edition().nothing(),
                            gases));
                }
            }
        }
        return new PackEstimate(
                checker.pack(),
                List.copyOf(lines),
                aggregator.cells(lines, gaps),
                List.copyOf(gaps),
                List.of(),
                List.of(),
                null,
                assessment.fired());
    }

    private static void sources(Assessment assessment, EstimateAggregator aggregator, List<Line> lines) {
        List<String> gases = assessment.edition().gases();
        for (SourceResult source : assessment.sources()) {
            Emission emission = source.figure();
            if (emission != null) {
                SourceType type = source.source().spec();
                String method = Objects.requireNonNullElse(source.method(), "");
                lines.add(new Line(aggregator.categoryOf(type), source.id(), method, type.cite(), emission, gases));
            }
        }
        Emission markUp = assessment.totals().markUp();
        if (!markUp.isZero()) {
            String cite = assessment.totalling().rule().cite();
            lines.add(new Line(aggregator.categoryOf(null), "mark-up", "", cite, markUp, gases));
        }
    }
}

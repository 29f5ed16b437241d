package org.ventcheck.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.ventcheck.engine.RuleEngine;
import org.ventcheck.facility.Identity;
import org.ventcheck.facility.Register;
import org.ventcheck.facility.Submission;
import org.ventcheck.facility.Waiver;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.SubmissionReader;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.SectionMerger;
import org.ventcheck.pack.Topic;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/** Takes facility files to their results under a method and any packs of duties. It is safe to share between threads. */
public final class Checker {
    private static final Logger LOG = LoggerFactory.getLogger(Checker.class);

    private final RuleEngine engine;
    private final List<DutyPackRunner> duties;
    private final AssessmentContext context;

    /**
     * Makes a pack ready to run.
     *
     * @throws FaultyPackException if its rules do not compile, or it does not judge facilities
     */
    public Checker(Pack pack) {
        if (pack.is(PackKind.DUTIES)) {
            String own = nameOf(pack);
            throw new FaultyPackException(
                    Location.wholeFile(own),
                    "this is a pack of duties, which judges beside a method",
                    "give it as --with " + own);
        }
        if (pack.is(PackKind.ESTIMATE)) {
            String own = nameOf(pack);
            String beside = pack.parent()
                    .filter(parent -> parent.hasMethods())
                    .map(parent -> parent.id() + ",")
                    .orElse("");
            throw new FaultyPackException(
                    Location.wholeFile(own),
                    "this pack estimates, and does not judge facilities",
                    "see its figures with ventcheck estimate PATH --with " + beside + own);
        }
        if (!pack.decides(Topic.STATUS) || !pack.decides(Topic.TOTALS)) {
            throw new FaultyPackException(
                    Location.wholeFile(pack.top().folder().toString()),
                    "this pack does not judge facilities, as it has no stages that decide status and totals",
                    "write extends: " + BuiltInPacks.DEFAULT + " in its pack.yaml");
        }
        this.engine = new RuleEngine(pack.alone());
        this.duties = pack.further().stream()
                .map(each -> new DutyPackRunner(each, engine))
                .toList();
        this.context = new AssessmentContext(pack, pack.defaultGwp(), null, false);
    }

    private Checker(RuleEngine engine, List<DutyPackRunner> duties, AssessmentContext context) {
        this.engine = engine;
        this.duties = duties;
        this.context = context;
    }

    /** A checker that tries a pack out: a method on its own, or a pack of duties beside the method that it is for. */
    public static Checker trying(Pack pack) {
        return pack.is(PackKind.DUTIES)
                ? new Checker(pack.used().orElseGet(() -> pack(null))).with(List.of(pack))
                : new Checker(pack);
    }

    private static String nameOf(Pack pack) {
        Path folder = pack.top().folder();
        return folder.startsWith(BuiltInPacks.root()) ? pack.id() : folder.toString();
    }

    /**
     * The same, with more packs of duties. One that is there already counts once. Give a register after this, as it
     * keeps only the waivers of the packs in use.
     *
     * @throws BadInputException if one is no pack of duties, is for another method, or has another's id
     */
    public Checker with(List<Pack> more) {
        if (more.isEmpty()) {
            return this;
        }
        List<DutyPackRunner> all = new ArrayList<>(duties);
        for (Pack pack : more) {
            Pack namesake = Stream.concat(Stream.of(engine.pack()), all.stream().map(DutyPackRunner::pack))
                    .filter(each -> each.id().equals(pack.id()))
                    .findFirst()
                    .orElse(null);
            if (namesake == null) {
                all.add(new DutyPackRunner(pack, engine));
            } else if (!namesake.sha256().equals(pack.sha256())) {
                throw new BadInputException(
                        Location.wholeFile("--with"), "two packs have the id " + pack.id(), "change one's pack.yaml");
            }
        }
        Pack reading =
                engine.pack().alongside(all.stream().map(DutyPackRunner::pack).toList());
        reading.latest(); // so that packs that cannot share a file say so once, and not for each file
        return new Checker(
                engine,
                List.copyOf(all),
                new AssessmentContext(reading, context.gwp(), context.register(), context.allTables()));
    }

    /**
     * The same rules with another set of warming potentials; null is the pack's default.
     *
     * @throws BadInputException if the pack has no such set
     */
    public Checker withGwp(@Nullable String set) {
        return new Checker(
                engine,
                duties,
                new AssessmentContext(
                        pack(), GwpCalculator.choose(set, pack()), context.register(), context.allTables()));
    }

    /** The same rules, with a register's approvals and waivers or with none. */
    public Checker withRegister(@Nullable Register register) {
        return new Checker(engine, duties, new AssessmentContext(pack(), context.gwp(), register, context.allTables()));
    }

    /** The same, where the method's tables that are filled only on request are filled, or are not. */
    public Checker withTables(boolean requested) {
        return new Checker(engine, duties, new AssessmentContext(pack(), context.gwp(), context.register(), requested));
    }

    /** Loads the pack in a folder, or the default pack. */
    public static Pack pack(@Nullable Path folder) {
        return folder == null ? BuiltInPacks.load(BuiltInPacks.DEFAULT) : PackLoader.load(BuiltInPacks.locate(folder));
    }

    public RuleEngine engine() {
        return engine;
    }

    /** The method, which stands alongside the packs of duties and so reads their sections too. */
    public Pack pack() {
        return context.pack();
    }

    public AssessmentContext basis() {
        return context;
    }

    public FileResult check(Path file) {
        try {
            return check(InputFile.read(file));
        } catch (BadInputException e) {
            return new UnreadableFile(Location.nameOf(file), e.problems());
        }
    }

    public FileResult check(InputFile file) {
        return check(file, null, pack());
    }

    /**
     * Checks a file by the rules of the given year, or of its own for null.
     *
     * @param reading this checker's method, alongside its packs of duties at least
     */
    public FileResult check(InputFile file, @Nullable Integer rulesYear, Pack reading) {
        LOG.debug("Checking {}", file.name());
        try {
            return assess(SubmissionReader.read(file, reading, rulesYear));
        } catch (BadInputException e) {
            return new UnreadableFile(file.name(), e.problems());
        }
    }

    /**
     * Judges what has been read.
     *
     * @throws BadInputException if it lacks a required section
     */
    public Assessment assess(SubmissionReader.ParsedSubmission read) {
        Submission submission = read.submission();
        Edition own = SectionMerger.seenBy(
                engine.pack().edition(read.edition().year(), read.edition().units()), read.edition());
        Identity facility = submission.facility();
        Assessment assessed =
                AssessmentBuilder.assess(engine, submission, own, registered(facility, submission.year()));
        return (context.allTables() ? TableBuilder.fillOnRequestTables(engine, assessed) : assessed)
                .withJudgements(duties.stream()
                        .map(each -> each.judge(
                                assessed, read.edition(), registered(each.pack(), facility, submission.year())))
                        .toList());
    }

    /** What the register, if there is one, holds for a facility in a year, less the waivers of other packs and fields. */
    public List<Object> registered(Identity facility, int year) {
        return registered(engine.pack(), facility, year);
    }

    private List<Object> registered(Pack pack, Identity facility, int year) {
        Register register = context.register();
        if (register == null) {
            return List.of();
        }
        List<Object> facts = register.facts(facility.id(), year);
        if (facts.stream().anyMatch(Waiver.class::isInstance)) {
            Set<String> own = pack.findingIds();
            facts.removeIf(fact -> fact instanceof Waiver waiver
                    && !(own.contains(waiver.findingId()) && waiver.isFor(facility.fields())));
        }
        return facts;
    }
}

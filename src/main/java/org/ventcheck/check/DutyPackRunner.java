package org.ventcheck.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ventcheck.engine.RuleEngine;
import org.ventcheck.engine.RunResult;
import org.ventcheck.facility.DeclaredGas;
import org.ventcheck.facility.Outlet;
import org.ventcheck.facility.Waiver;
import org.ventcheck.facts.Facility;
import org.ventcheck.facts.Finding;
import org.ventcheck.facts.SectionFactFactory;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.check.Outcome;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.SectionMerger;
import org.ventcheck.pack.Stage;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/** Runs one pack of duties on a submission that a method has assessed. It is safe to share between threads. */
final class DutyPackRunner {
    /** The method's stage that applies a register. It serves every pack, so that waivers mean one thing. */
    private static final String WAIVERS = "waivers";

    private static final Location WITH = Location.wholeFile("--with");

    private final RuleEngine engine;
    private final RuleEngine method;
    private final List<RuleEngine> estimating;
    private final List<Stage> waiving;

    /**
     * Makes the pack ready to run.
     *
     * @throws BadInputException if it is no pack of duties, or is for another method
     */
    DutyPackRunner(Pack pack, RuleEngine method) {
        if (!pack.is(PackKind.DUTIES)) {
            throw new BadInputException(
                    WITH,
                    "the pack " + pack.id() + " is not a pack of duties",
                    switch (pack.kind()) {
                        case METHOD -> "it is a method, so give it with --rules";
                        case ESTIMATE -> "it estimates, so give it to ventcheck estimate";
                        default -> "write kind: duties in its pack.yaml";
                    });
        }
        pack.used().filter(used -> !method.pack().includes(used.id())).ifPresent(used -> {
            throw new BadInputException(
                    WITH,
                    "the pack " + pack.id() + " uses " + used.id() + ", which "
                            + method.pack().id() + " does not extend",
                    "give that method, or one that extends it, with --rules");
        });
        this.engine = new RuleEngine(pack);
        this.method = method;
        this.estimating = pack.estimating().stream().map(RuleEngine::new).toList();
        this.waiving = method.pack().stages().stream()
                .filter(stage -> stage.id().equals(WAIVERS))
                .toList();
    }

    Pack pack() {
        return engine.pack();
    }

    /**
     * Judges the submission.
     *
     * @param read the edition that the file was read by
     * @param registered what the register holds for this pack
     */
    Judgement judge(Assessment assessed, Edition read, List<Object> registered) {
        if (!pack().years().contains(read.year())) {
            return new Judgement(pack(), null, List.of(), List.of(), Set.of());
        }
        Edition edition = SectionMerger.seenBy(pack().edition(read.year(), read.units()), read);
        List<Object> facts = facts(assessed, edition);
        RequiredLogValidator.requireWholeRows(
                facts, assessed.edition().catalogue().sections().keySet());
        RunResult own = engine.run(edition, facts, pack().stages());
        RequiredLogValidator.requireSections(facts, own, pack());
        RunResult all =
                registered.stream().anyMatch(Waiver.class::isInstance) ? waived(own, assessed, registered) : own;
        return new Judgement(
                pack(),
                edition,
                AssessmentBuilder.findings(all, assessed.submission(), assessed.sources()),
                TableBuilder.fillStandardTables(edition, own),
                own.fired());
    }

    /** The file's own facts, with the method's conclusions if the pack uses them, and with the pack's own logs. */
    private List<Object> facts(Assessment assessed, Edition edition) {
        List<Object> facts = new ArrayList<>();
        for (Object fact : assessed.facts()) {
            boolean ofTheMethod = fact.getClass().getPackageName().equals(Outcome.class.getPackageName());
            if (ofTheMethod ? pack().used().isPresent() : isOfTheFile(fact)) {
                facts.add(fact);
            }
        }
        estimating.forEach(other -> facts.addAll(EstimatePackRunner.by(other, assessed)));
        SectionFactFactory.add(
                facts,
                assessed.submission(),
                edition,
                assessed.sources().stream().map(SourceResult::source).toList());
        return facts;
    }

    private static boolean isOfTheFile(Object fact) {
        return fact instanceof Facility
                || fact instanceof Source
                || fact instanceof Outlet
                || fact instanceof DeclaredGas;
    }

    private RunResult waived(RunResult own, Assessment assessed, List<Object> registered) {
        List<Object> facts = new ArrayList<>(registered);
        facts.add(new Facility(assessed.submission()));
        assessed.sources().forEach(source -> facts.add(source.outcome()));
        own.of(Finding.class).forEach(raised -> facts.add(raised.fact()));
        RunResult waivers = method.run(assessed.edition(), facts, waiving);
        return new RunResult(
                Stream.concat(own.all().stream(), waivers.all().stream()).toList(), own.fired());
    }
}

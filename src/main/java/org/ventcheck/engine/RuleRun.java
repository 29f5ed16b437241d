package org.ventcheck.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.AgendaGroup;
import org.kie.api.runtime.rule.ConsequenceException;
import org.kie.api.runtime.rule.Match;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.ventcheck.engine.compile.RuleBaseCache;
import org.ventcheck.engine.compile.Watchdog;
import org.ventcheck.facts.Finding;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Stage;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/** One pass of some facts through the stages. It records which rule concluded what, as the rules fire. */
final class RuleRun extends DefaultRuleRuntimeEventListener implements AgendaFilter {
    private static final Logger LOG = LoggerFactory.getLogger(RuleRun.class);
    private static final int FIRINGS_PER_FACT = 100;

    /** How many of the last firings before the limit are searched for the rules of a loop. */
    private static final int LAST_FIRINGS = 100;

    private final Pack pack;
    private final Edition edition;
    private final RuleBaseCache bases;
    private final PrecomputedDecisions settled;
    private final List<DerivedFact<Object>> concluded = new ArrayList<>();
    private final Set<String> fired = new HashSet<>();
    private final Set<RuleText> circling = new TreeSet<>(Comparator.comparing(RuleText::location));
    private final DecisionGuard guard;
    private final Watchdog watchdog = Watchdog.start();
    private int firingsLeft;
    private @Nullable RuleText firing;
    private @Nullable Match match;

    private RuleRun(Pack pack, Edition edition, RuleBaseCache bases, PrecomputedDecisions settled) {
        this.settled = settled;
        this.pack = pack;
        this.edition = edition;
        this.bases = bases;
        this.guard = new DecisionGuard(pack, edition);
    }

    /**
     * Runs the rules that {@code edition} has in {@code stages}.
     *
     * @throws FaultyPackException if a rule goes wrong
     * @throws BadInputException if the facts are so many that memory runs out, which is no rule's fault
     */
    static RunResult of(
            Pack pack,
            Edition edition,
            SessionPlanner planner,
            List<Object> facts,
            List<Stage> stages,
            PrecomputedDecisions settled) {
        List<SessionPlanner.SessionPlan> plans = planner.planSessions(edition, facts.size(), stages);
        RuleRun run = new RuleRun(pack, edition, planner.bases(), settled);
        try {
            facts.forEach(run.guard::given);
            run.concluded.addAll(settled.facts());
            settled.facts().forEach(each -> run.guard.concluded(each.fact(), each.rule()));
            plans.forEach(plan -> run.runSession(plan, facts));
        } catch (FaultyPackException e) {
            planner.discardPools(plans);
            throw e;
        } catch (RuntimeException | Watchdog.RuleTimeoutError | StackOverflowError | OutOfMemoryError e) {
            run.watchdog.close();
            planner.discardPools(plans);
            if (facts.size() > SessionPlanner.FACTS_IN_ONE_SESSION && HeapExhaustion.ranOut(e, run.watchdog)) {
                run.concluded.clear();
                throw new BadInputException(run.guard.place(), HeapExhaustion.FILE_MESSAGE, HeapExhaustion.REMEDY);
            }
            LOG.debug("A rule threw", e);
            throw run.blame(e, facts);
        } finally {
            run.watchdog.close();
        }
        return new RunResult(Collections.unmodifiableList(run.concluded), Collections.unmodifiableSet(run.fired));
    }

    private void runSession(SessionPlanner.SessionPlan plan, List<Object> given) {
        KieSession session = plan.pool().newKieSession();
        Consumer<Object> insert = fact -> {
            watchdog.progress();
            if (plan.canMatch(session, fact)) {
                session.insert(fact);
            }
        };
        given.forEach(insert);
        settled.asides().forEach(insert);
        concluded.forEach(each -> insert.accept(each.fact()));
        session.addEventListener(this);
        for (Stage stage : plan.stages()) {
            firingsLeft = limit(given);
            // Drools has no group for a stage in which no rule is in force.
            Optional.ofNullable(session.getAgenda().getAgendaGroup(stage.id())).ifPresent(AgendaGroup::setFocus);
            session.fireAllRules(this, firingsLeft);
            Watchdog.check();
            if (firingsLeft <= 0) {
                throw loop();
            }
            guard.check(stage);
        }
        session.removeEventListener(this);
        // A match leads to every other in its session.
        match = null;
        session.dispose();
    }

    /** The firings that one stage may take. */
    private static int limit(List<Object> given) {
        return FIRINGS_PER_FACT * (given.size() + FIRINGS_PER_FACT);
    }

    private FaultyPackException loop() {
        RuleText rule = Objects.requireNonNull(firing);
        circling.remove(rule);
        String others = circling.stream()
                .map(other -> " and \"" + other.name() + "\" (" + other.location() + ")")
                .collect(Collectors.joining());
        return fault(
                rule,
                matched(),
                others.isEmpty()
                        ? new RuleFailure(
                                "fires over and over", "see that it does not insert a fact that it also matches")
                        : new RuleFailure(
                                "fires over and over: it" + others + " set each other off",
                                "see that they do not insert facts that lead back to them"));
    }

    private FaultyPackException blame(Throwable thrown, List<Object> given) {
        RuleFailure failure = RuleFailure.of(thrown, watchdog);
        List<Object> facts = new ArrayList<>(given);
        // A rule that inserts without end leaves more facts than are worth replaying.
        concluded.stream().limit(limit(given)).forEach(each -> facts.add(each.fact()));
        concluded.clear();
        Optional<FailingRuleBisector.FailingRule> culprit = new FailingRuleBisector(bases, facts, failure)
                .among(List.copyOf(edition.rules().values()));
        if (culprit.isPresent()) {
            return fault(culprit.get().rule(), List.of(culprit.get().fact()), failure);
        }
        return firing != null && inConsequence(thrown)
                ? fault(firing, matched(), failure)
                : new FaultyPackException(
                        Location.wholeFile(pack.top().folder().toString()),
                        "a rule's condition" + guard.subjectAmong(List.of()) + " " + failure.what(),
                        failure.remedy());
    }

    /** Drools wraps what a consequence throws, unless that is an error. */
    private static boolean inConsequence(Throwable thrown) {
        return thrown instanceof Error || thrown instanceof ConsequenceException;
    }

    private List<Object> matched() {
        return match == null ? List.of() : match.getObjects();
    }

    private FaultyPackException fault(RuleText rule, List<Object> facts, RuleFailure failure) {
        return new FaultyPackException(
                rule.location(),
                "the rule \"" + rule.name() + "\"" + guard.subjectAmong(facts) + " " + failure.what(),
                failure.remedy());
    }

    /** Drools asks just before each firing. */
    @Override
    @SuppressWarnings("ReferenceEquality") // another instance only costs a look-up
    public boolean accept(Match next) {
        // The last rule may have caught its interrupt and returned, and it is that one which is at fault.
        Watchdog.check();
        // A rule fires for all its matches in a row, so it is looked up only for the first.
        if (firing == null || match == null || match.getRule() != next.getRule()) {
            firing = Objects.requireNonNull(edition.rules().get(next.getRule().getName()));
            fired.add(firing.name());
        }
        match = next;
        watchdog.progress();
        if (--firingsLeft < LAST_FIRINGS) {
            circling.add(firing);
        }
        return true;
    }

    @Override
    public void objectInserted(ObjectInsertedEvent event) {
        Object fact = event.getObject();
        if (settled.overruled().test(fact)) {
            // It goes before any rule has seen it.
            event.getKieRuntime().delete(event.getFactHandle());
            return;
        }
        RuleText rule = Objects.requireNonNull(firing);
        if (fact instanceof Finding finding && finding.type().off()) {
            // Taken back before any condition is tried on it, so that no rule can tell that it was raised.
            event.getKieRuntime().delete(event.getFactHandle());
            return;
        }
        concluded.add(new DerivedFact<>(fact, rule));
        guard.concluded(fact, rule);
    }
}

package org.ventcheck.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facts.Decision;
import org.ventcheck.facts.Facility;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.Subject;
import org.ventcheck.facts.check.Generated;
import org.ventcheck.facts.check.Leg;
import org.ventcheck.facts.check.MethodInUse;
import org.ventcheck.facts.check.Question;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Stage;
import org.ventcheck.pack.Topic;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;

/** Holds the rules to exactly one decision on each topic for each subject, and names subjects in messages. */
final class DecisionGuard {
    private final Pack pack;
    private final Edition edition;
    private final List<Subject> subjects = new ArrayList<>();
    private final Map<Topic, Map<Subject, DerivedFact<Decision>>> decisions = new EnumMap<>(Topic.class);
    private final Problems problems = new Problems();

    DecisionGuard(Pack pack, Edition edition) {
        this.pack = pack;
        this.edition = edition;
    }

    void given(Object fact) {
        if (fact instanceof Subject subject) {
            subjects.add(subject);
        }
    }

    void concluded(Object fact, RuleText rule) {
        given(fact);
        if (fact instanceof Decision decision) {
            DerivedFact<Decision> first =
                    on(decision.topic()).putIfAbsent(decision.subject(), new DerivedFact<>(decision, rule));
            if (first != null) {
                overlap(decision, first.rule(), rule);
            }
        }
        if (fact instanceof Generated figure
                && figure.emission().masses().stream().anyMatch(mass -> mass.value() < 0)) {
            problems.add(
                    rule.location(),
                    "the rule \"" + rule.name() + "\"" + subjectAmong(List.of(fact)) + " gives a negative mass: "
                            + figure.emission(),
                    "correct the formula, or mark such inputs as unusable in a rule under inputs/");
        }
    }

    /** The fault is told at the rule that comes later in the chain, as that is the one that was added. */
    private void overlap(Decision decision, RuleText one, RuleText other) {
        String what = "the " + decision.topic().id() + " of " + describe(decision.subject());
        if (one.equals(other)) {
            problems.add(
                    one.location(),
                    "the rule \"" + one.name() + "\" decides " + what + " more than once",
                    "narrow its conditions, or put exists before one that several facts meet");
            return;
        }
        List<RuleText> rules = pack.rules();
        RuleText later = rules.indexOf(one) > rules.indexOf(other) ? one : other;
        RuleText earlier = later.equals(one) ? other : one;
        problems.add(
                later.location(),
                "two rules decide " + what + ": \"" + later.name() + "\" and \"" + earlier.name() + "\" ("
                        + earlier.location() + ")",
                "narrow the conditions of one, or switch one off under rules: in pack.yaml");
    }

    /** Throws if two rules have decided one thing, or the stage left something undecided. */
    void check(Stage stage) {
        Topic topic = stage.decides();
        if (topic != null) {
            Map<Subject, DerivedFact<Decision>> decided = on(topic);
            Class<?> kind = subjectOf(topic);
            for (Subject subject : subjects) {
                if (kind.isInstance(subject) && !decided.containsKey(subject)) {
                    gap(stage, topic, subject);
                }
            }
        }
        FaultyPackException.throwIfAny(problems);
    }

    private void gap(Stage stage, Topic topic, Subject subject) {
        DerivedFact<Decision> method =
                topic == Topic.CALCULATION ? on(Topic.METHOD).get(subject) : null;
        String idle = pack.rules().stream()
                .filter(rule ->
                        rule.stage().equals(stage.id()) && !edition.rules().containsKey(rule.name()))
                .map(rule -> "\"" + rule.name() + "\"")
                .collect(Collectors.joining(", "));
        problems.add(
                Location.wholeFile(pack.top().folder().resolve(stage.id()).toString()),
                "no rule decides the " + topic.id() + " of " + describe(subject)
                        + (method != null && method.fact() instanceof MethodInUse use
                                ? " by the method " + Names.quote(use.method())
                                : "")
                        + (idle.isEmpty() ? "" : " (not in force in " + edition.year() + ": " + idle + ")"),
                "add a rule for this case to the stage " + Names.quote(stage.id()));
    }

    private Map<Subject, DerivedFact<Decision>> on(Topic topic) {
        return decisions.computeIfAbsent(topic, key -> new HashMap<>());
    }

    private static Class<?> subjectOf(Topic topic) {
        return switch (topic) {
            case PRESENCE -> Question.class;
            case ROUTE -> Leg.class;
            case FATE, METHOD, CALCULATION, STATUS -> Source.class;
            case TOTALS -> Facility.class;
        };
    }

    /** The file that the facts are from. */
    Location place() {
        return Location.wholeFile(
                subjects.isEmpty() ? pack.id() : subjects.get(0).location().file());
    }

    private static String describe(Subject subject) {
        return subject.label() + " (" + subject.location() + ")";
    }

    /** Words that name what a rule was matching: a source if there is one, else any subject, else the facility. */
    String subjectAmong(List<Object> facts) {
        List<Subject> named = new ArrayList<>();
        facts.forEach(fact -> subjectsIn(fact, 2, named));
        subjects.stream().filter(Facility.class::isInstance).findFirst().ifPresent(named::add);
        return named.stream()
                .min(Comparator.comparingInt(
                        subject -> subject.owner() != null ? 0 : subject instanceof Facility ? 2 : 1))
                .map(subject -> ", on " + describe(subject) + ",")
                .orElse("");
    }

    /** A derived fact, which a pack may have declared, is about whatever its fields hold. */
    private static void subjectsIn(@Nullable Object fact, int depth, List<Subject> found) {
        if (fact instanceof Subject subject) {
            found.add(subject);
        } else if (fact instanceof Decision decision) {
            found.add(decision.subject());
        } else if (fact != null && depth > 0) {
            for (java.lang.reflect.Field field : fact.getClass().getDeclaredFields()) {
                try {
                    subjectsIn(field.trySetAccessible() ? field.get(fact) : null, depth - 1, found);
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
    }
}

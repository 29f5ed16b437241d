package org.ventcheck.engine;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.ventcheck.engine.compile.RuleBaseCache;
import org.ventcheck.engine.compile.Watchdog;
import org.ventcheck.pack.RuleText;

/**
 * Finds the rule whose condition failed. Drools tests all conditions in one shared network, long before their rules fire,
 * and does not always say whose failed. So the facts are put to ever fewer rules, none of which may fire, until one rule
 * is left that fails in the same way.
 */
final class FailingRuleBisector {
    private final RuleBaseCache bases;
    private final List<Object> facts;
    private final RuleFailure failure;

    /** A rule, and the fact on whose arrival its condition fails. */
    record FailingRule(RuleText rule, Object fact) {}

    FailingRuleBisector(RuleBaseCache bases, List<Object> facts, RuleFailure failure) {
        this.bases = bases;
        this.facts = facts;
        this.failure = failure;
    }

    /** Empty if no condition of these rules fails so. */
    Optional<FailingRule> among(List<RuleText> rules) {
        List<RuleText> left = rules;
        Object fact = failsOn(left);
        while (fact != null && left.size() > 1) {
            List<RuleText> half = left.subList(0, left.size() / 2);
            Object there = failsOn(half);
            left = there == null ? left.subList(half.size(), left.size()) : half;
            fact = there == null ? fact : there;
        }
        return fact == null ? Optional.empty() : Optional.of(new FailingRule(left.get(0), fact));
    }

    private @Nullable Object failsOn(List<RuleText> rules) {
        KieSession session =
                bases.of(rules.stream().map(RuleText::name).toList()).newKieSession();
        List<String> stages = rules.stream().map(RuleText::stage).distinct().toList();
        try (Watchdog watchdog = Watchdog.start(1)) {
            for (Object fact : facts) {
                try {
                    watchdog.progress();
                    session.insert(fact);
                    stages.forEach(
                            stage -> session.getAgenda().getAgendaGroup(stage).setFocus());
                    session.fireAllRules(match -> false);
                } catch (RuntimeException | Watchdog.RuleTimeoutError | StackOverflowError | OutOfMemoryError e) {
                    return RuleFailure.of(e, watchdog).remedy().equals(failure.remedy()) ? fact : null;
                }
            }
        }
        session.dispose();
        return null;
    }
}

package org.ventcheck.engine;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.drools.core.impl.InternalRuleBase;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionsPool;
import org.ventcheck.engine.compile.RuleBaseCache;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Stage;

/**
 * Assigns the stages of a run to sessions. A session stores each fact at every condition that could match it, so its memory
 * grows with the facts times the rules. A large run therefore gives each stage a session that holds only its own rules.
 * Facts never change and only one stage fires at a time, so the conclusions are the same.
 */
final class SessionPlanner {

    /** The largest fact count for which all stages share one session, which is faster. */
    static final int FACTS_IN_ONE_SESSION = 12_000;

    private final RuleBaseCache bases;
    private final Map<PlanKey, SessionPlan> plans = new ConcurrentHashMap<>();

    /** Stages that share a session, with the pool that it comes from. */
    record SessionPlan(KieSessionsPool pool, List<Stage> stages, Map<Class<?>, Boolean> matchedTypes) {

        /** Whether a condition in {@code session} could match {@code fact}. One stage's rules match only a few types. */
        boolean canMatch(KieSession session, Object fact) {
            if (stages.size() > 1) {
                return true;
            }
            Boolean matched = matchedTypes.get(fact.getClass());
            if (matched == null) {
                matched = ((InternalRuleBase) session.getKieBase())
                        .getRete().getObjectTypeNodes().stream()
                                .anyMatch(node -> node.getObjectType().isAssignableFrom(fact.getClass()));
                matchedTypes.put(fact.getClass(), matched);
            }
            return matched;
        }
    }

    /** Compares {@code rules} by identity: a pack builds that immutable map once for each edition. */
    private record PlanKey(Map<String, RuleText> rules, List<Stage> stages) {

        @Override
        @SuppressWarnings("ReferenceEquality") // an equal map only costs another entry
        public boolean equals(@Nullable Object other) {
            return other instanceof PlanKey key && rules == key.rules && stages.equals(key.stages);
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(rules) + stages.hashCode();
        }
    }

    SessionPlanner(RuleBaseCache bases) {
        this.bases = bases;
    }

    RuleBaseCache bases() {
        return bases;
    }

    List<SessionPlan> planSessions(Edition edition, int factCount, List<Stage> stages) {
        return factCount <= FACTS_IN_ONE_SESSION
                ? List.of(planSession(edition, stages))
                : stages.stream()
                        .map(stage -> planSession(edition, List.of(stage)))
                        .toList();
    }

    private SessionPlan planSession(Edition edition, List<Stage> stages) {
        return plans.computeIfAbsent(
                new PlanKey(edition.rules(), stages),
                key -> new SessionPlan(
                        bases.sessions(edition.getRuleNames(stages)), stages, new ConcurrentHashMap<>()));
    }

    /** Discards the pools of a run that failed. Several plans may share a pool, so every plan is dropped. */
    void discardPools(List<SessionPlan> failedPlans) {
        // No lambda, as the heap may be too full to link one.
        for (SessionPlan plan : failedPlans) {
            bases.abandon(plan.pool());
        }
        plans.clear();
    }
}

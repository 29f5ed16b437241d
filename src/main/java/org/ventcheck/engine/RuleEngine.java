package org.ventcheck.engine;

import java.util.List;
import org.ventcheck.engine.compile.RuleBasePreloader;
import org.ventcheck.pack.CurrentEdition;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Stage;

/** A pack's rules, ready to run. It is safe to share between threads. */
public final class RuleEngine {
    private final Pack pack;
    private final SessionPlanner planner;

    /**
     * Loads the pack's compiled rules, and compiles them first if need be.
     *
     * @throws FaultyPackException if they do not compile
     */
    public RuleEngine(Pack pack) {
        this.pack = pack;

        this.planner = new SessionPlanner(RuleBasePreloader.basesOf(pack));
    }

    public Pack pack() {
        return pack;
    }

    /**
     * Runs some stages on some facts.
     *
     * @throws FaultyPackException if a rule goes wrong
     */
    public RunResult run(Edition edition, List<Object> facts, List<Stage> stages) {
        return run(edition, facts, stages, PrecomputedDecisions.NOTHING);
    }

    /** The same, where some decisions are taken already. */
    public RunResult run(Edition edition, List<Object> facts, List<Stage> stages, PrecomputedDecisions settled) {
        return CurrentEdition.within(edition, () -> RuleRun.of(pack, edition, planner, facts, stages, settled));
    }
}

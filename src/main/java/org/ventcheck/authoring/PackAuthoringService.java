package org.ventcheck.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.authoring.cases.PackTestCase;
import org.ventcheck.authoring.cases.PackTester;
import org.ventcheck.authoring.cases.TestReport;
import org.ventcheck.authoring.impact.ImpactAnalyzer;
import org.ventcheck.authoring.impact.ImpactResult;
import org.ventcheck.check.Checker;
import org.ventcheck.engine.RuleEngine;
import org.ventcheck.input.InputFile;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.lint.AdvisoryLint;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Problem;

/** What policy staff do with a pack. Each use case takes the pack's texts, which need not have been saved. */
public final class PackAuthoringService {
    private PackAuthoringService() {}

    /**
     * What lint found.
     *
     * @param loaded the pack if its files could be read as one, which they can with some faults too
     * @param faults what must be mended
     * @param advice what is allowed, but may not be meant
     */
    public record LintResult(@Nullable Pack loaded, List<Problem> faults, List<Problem> advice) {
        /** The pack, or null if there are faults. */
        public @Nullable Pack pack() {
            return faults.isEmpty() ? loaded : null;
        }
    }

    /** Loads and compiles a pack, and reads its cases. No rule is run. */
    public static LintResult lint(PackFiles files) {
        Pack pack = null;
        try {
            pack = PackLoader.load(files);
            compiled(pack);
            PackTestCase.of(files);
            List<Problem> faults = findFaults(pack);
            return new LintResult(pack, faults, faults.isEmpty() ? AdvisoryLint.on(pack) : List.of());
        } catch (FaultyPackException e) {
            return new LintResult(pack, e.problems(), List.of());
        }
    }

    /** The warnings of {@code pack}, but for those about a parent's version, which are advice. */
    private static List<Problem> findFaults(Pack pack) {
        List<Problem> faults = new ArrayList<>(pack.warnings());
        faults.removeAll(pack.findVersionMismatches());
        return faults;
    }

    /**
     * Refuses a change that brings a fault. Faults that the pack has already, and that let it load, do not count.
     *
     * @throws FaultyPackException with the new faults
     */
    public static void requireNoNewFault(PackFiles before, PackFiles after) {
        List<Problem> faults = findFaults(PackLoader.load(after));
        if (!faults.isEmpty()) {
            Set<String> known =
                    lint(before).faults().stream().map(Problem::message).collect(Collectors.toSet());
            faults.removeIf(fault -> known.contains(fault.message()));
        }
        if (!faults.isEmpty()) {
            throw new FaultyPackException(faults);
        }
    }

    /**
     * The pack, once its rules are known to compile.
     *
     * @throws FaultyPackException if they do not
     */
    public static Pack compiled(Pack pack) {
        return new RuleEngine(pack).pack();
    }

    /**
     * Runs a pack's cases.
     *
     * @throws FaultyPackException if the pack does not load, or a rule goes wrong on a case
     */
    public static TestReport test(PackFiles files) {
        return new PackTester(compiled(PackLoader.load(files))).test(PackTestCase.of(files));
    }

    /**
     * Checks files that are in memory under the pack in force and under a proposal.
     *
     * @throws FaultyPackException if a rule goes wrong
     * @throws BadInputException if a pack does not cover {@code asYear}
     */
    public static ImpactResult impact(
            Checker inForce, Checker proposal, List<InputFile> files, @Nullable Integer asYear) {
        ImpactAnalyzer study = new ImpactAnalyzer(
                inForce, proposal.withRegister(inForce.basis().register()), asYear);
        files.forEach(file -> study.add(study.compare(file)));
        return study.result();
    }
}

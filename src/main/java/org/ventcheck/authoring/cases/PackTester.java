package org.ventcheck.authoring.cases;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import org.ventcheck.authoring.cases.CaseExpectation.CaseRun;
import org.ventcheck.check.Checker;
import org.ventcheck.input.RegisterReader;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.RuleText;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Problem;
import org.ventcheck.tree.Node;

/** Runs cases of every kind under one pack. It is for one thread. */
public final class PackTester {
    private final Pack pack;
    private final Function<CaseRun, Set<String>> runner;
    private final Set<String> fired = new HashSet<>();

    /**
     * Makes the pack ready to run.
     *
     * @throws FaultyPackException if its rules do not compile
     */
    public PackTester(Pack pack) {
        this.pack = pack;
        this.runner = runner(pack);
    }

    /** A pack that judges has cases that are checked, and one that estimates has cases that are estimated. A runner returns the rules that fired. */
    private static Function<CaseRun, Set<String>> runner(Pack pack) {
        if (pack.is(PackKind.METHOD) || pack.is(PackKind.DUTIES)) {
            Checker checker = Checker.trying(pack);
            return run -> {
                Node register = run.example().register();
                Checker judge =
                        checker.withRegister(register == null ? null : RegisterReader.read(register, checker.pack()));
                return FleetCaseRunner.takes(run.example())
                        ? FleetCaseRunner.run(run, judge)
                        : CheckCaseRunner.run(run, judge);
            };
        }
        if (pack.is(PackKind.ESTIMATE)) {
            return new EstimateCaseRunner(pack)::run;
        }
        return run -> {
            throw new BadInputException(
                    run.example().location(),
                    "the pack " + pack.id() + " gives no results that a case could expect",
                    "move the case to a pack that extends this one");
        };
    }

    /** Runs the pack's own cases, and then those of the packs that it extends. */
    public TestReport test(List<PackTestCase> own) {
        List<TestReport.CaseResult> results = own.stream().map(this::run).toList();
        List<PackTestCase> inherited = pack.parent().stream()
                .filter(parent -> parent.is(pack.kind()))
                .flatMap(parent -> parent.layers().stream())
                .flatMap(layer -> PackTestCase.of(layer.folder()).stream())
                .toList();
        List<TestReport.CaseResult> changed = inherited.isEmpty() ? List.of() : changed(inherited);
        List<RuleText> unfired = pack.top().rules().stream()
                .filter(rule -> !fired.contains(rule.name()))
                .toList();
        return new TestReport(pack, results, unfired, inherited.size(), changed);
    }

    /**
     * The parent's cases that pass under the parent and not here. They are written for years gone by, so each is also
     * tried by the rules of every year in which this pack changes something.
     */
    private List<TestReport.CaseResult> changed(List<PackTestCase> inherited) {
        Pack parentPack = pack.parent().orElseThrow();
        PackTester parent = new PackTester(parentPack);
        SortedSet<Integer> years = pack.ownTurningYears();
        years.removeIf(year -> !parentPack.years().contains(year));
        List<TestReport.CaseResult> changed = new ArrayList<>();
        for (PackTestCase example : inherited) {
            List<PackTestCase> variants =
                    new ArrayList<>(pack.years().equals(parentPack.years()) ? List.of(example) : List.of());
            years.forEach(year -> variants.add(example.asYear(year)));
            // Every variant is run, as a rule may go wrong in a later year than the first that differs.
            TestReport.CaseResult first = null;
            for (PackTestCase variant : variants) {
                TestReport.CaseResult result = run(variant);
                if (first == null && !result.passes() && parent.run(variant).passes()) {
                    first = result;
                    changed.add(result);
                }
            }
        }
        return List.copyOf(changed);
    }

    /**
     * Runs one case.
     *
     * @throws FaultyPackException if a rule goes wrong on it
     */
    public TestReport.CaseResult run(PackTestCase example) {
        List<TestReport.Mismatch> mismatches = List.of();
        List<Problem> problems = List.of();
        try {
            CaseRun run = new CaseRun(example);
            Set<String> rules = runner.apply(run);
            run.problems().throwIfAny();
            fired.addAll(rules);
            mismatches = List.copyOf(run.mismatches());
        } catch (BadInputException e) {
            problems = e.problems();
        } catch (FaultyPackException e) {
            List<Problem> faults = new ArrayList<>(e.problems());
            faults.add(new Problem(
                    example.location(),
                    "the case \"" + example.name() + "\" shows this fault"
                            + (example.rulesYear() == null ? "" : " by the rules of " + example.rulesYear()),
                    "mend the pack and test it again"));
            throw new FaultyPackException(faults);
        }
        return new TestReport.CaseResult(example.name(), example.location(), example.rulesYear(), mismatches, problems);
    }
}

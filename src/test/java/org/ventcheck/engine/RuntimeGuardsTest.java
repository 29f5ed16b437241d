package org.ventcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.cli.Cli;
import org.ventcheck.engine.compile.Watchdog;
import org.ventcheck.facility.Submission;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.SubmissionReader;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** What can go wrong only as rules run ends with exit 3, and names the rules and the source. */
class RuntimeGuardsTest {
    private static final String FILE = """
            format: 1
            facility: {id: a, type: fixed}
            year: 2024
            sources:
              - {id: valves, type: instruments, to: recycle}
              - {id: wells, type: drilling, to: vent, data: {wellbores: 4}}
            """;
    private static final String WELLS = "the source 'wells' (";
    private static final String FORMULA = "Each wellbore gives off a fixed mass";
    private static final String USE = "$use : MethodInUse(method == \"wellbore-factor\", ready)";

    @TempDir
    Path folder;

    private String fault(ExtendingPackFixture pack) {
        Cli run = pack.run("check", Fixtures.write(folder, "a.yaml", FILE));
        assertThat(run.exit()).as(run.err()).isEqualTo(3);
        assertThat(run.err()).doesNotContain("org.ventcheck", "ventcheckrules", "java.", "Exception");
        assertThat(pack.faults(run)).hasSize(1);
        return pack.faults(run).get(0);
    }

    private ExtendingPackFixture withoutFormula() {
        return ExtendingPackFixture.in(folder).manifest("rules: {" + FORMULA + ": {off: true}}");
    }

    @Test
    void aGap() {
        assertThat(fault(withoutFormula()))
                .contains("no rule decides the calculation of " + WELLS, "a.yaml:6:5", "'wellbore-factor'", FORMULA);
    }

    @Test
    void anOverlap() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .with(
                        "calculation/a.drl",
                        ExtendingPackFixture.rule("Mine", USE, "insert($use.generates(nothing()));"));

        assertThat(fault(pack))
                .startsWith("calculation/a.drl:1:1: two rules decide the calculation of " + WELLS)
                .contains("\"Mine\" and \"" + FORMULA + "\"", "liquids.drl");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            constant("1 t").plus(constant("1 " + "Sm3")) | fails: cannot add a mass (1 t) and a standard volume
            $use.input("wellbores")                   | fails: the methane comes out as
            constant("1 t").dividedBy(constant("0"))  | fails: the formula gives no finite number
            $use.source().claim().emission().of("x")  | uses 'claim', which is not there
            constant("1 t").minus(constant("2 t"))    | gives a negative mass
            """)
    void aFormulaThatFails(String mass, String what) {
        ExtendingPackFixture pack = withoutFormula()
                .with(
                        "calculation/a.drl",
                        ExtendingPackFixture.rule("Mine", USE, "insert($use.generates(" + mass + "));"));

        assertThat(fault(pack))
                .startsWith("calculation/a.drl:1:1: the rule \"Mine\", on " + WELLS)
                .contains(what);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MethodInUse(has(\"wellbores\"), input(\"wellbores\").above(constant(\"1 t\")))",
                "Source(type == \"drilling\", $q : data.input(\"water\")) eval($q.isZero())"
            })
    void aConditionThatFailsIsBlamedOnItsOwnRule(String conditions) {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .with(
                        "compliance/a.drl",
                        ExtendingPackFixture.rule("Sound", "Source()", "")
                                + ExtendingPackFixture.rule("Faulty", conditions, ""));

        assertThat(fault(pack))
                .startsWith("compliance/a.drl:8:1: the rule \"Faulty\", on " + WELLS)
                .contains("fails: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Source(claim.emission.isZero())", "Source()"})
    void aRunThatFailsLeavesNothingOfTheFileInMemory(String conditions) {
        ExtendingPackFixture pack =
                withoutFormula().with("inputs/a.drl", ExtendingPackFixture.rule("Mine", conditions, ""));
        Checker checker = new Checker(PackLoader.load(pack.folder()));
        WeakReference<Submission> submission = failedOn(checker);

        for (int i = 0; i < 5 && submission.get() != null; i++) {
            System.gc();
        }

        assertThat(submission.get()).isNull();
        Reference.reachabilityFence(checker);
    }

    private static WeakReference<Submission> failedOn(Checker checker) {
        SubmissionReader.ParsedSubmission read = SubmissionReader.read(
                new InputFile("a.yaml", FILE.getBytes(StandardCharsets.UTF_8)), checker.pack(), null);
        assertThatThrownBy(() -> checker.assess(read)).isInstanceOf(FaultyPackException.class);
        return new WeakReference<>(read.submission());
    }

    @Test
    void rulesThatSetEachOtherOff() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .with(
                        "compliance/a.drl",
                        "declare Ping source : Source end\ndeclare Pong source : Source end\n"
                                + ExtendingPackFixture.rule(
                                        "Start", "$s : Source(id == \"wells\")", "insert(new Ping($s));")
                                + ExtendingPackFixture.rule("There", "Ping($s : source)", "insert(new Pong($s));")
                                + ExtendingPackFixture.rule("Back", "Pong($s : source)", "insert(new Ping($s));"));

        assertThat(fault(pack))
                .contains("fires over and over", "\"There\"", "\"Back\"", WELLS)
                .doesNotContain("Start");
    }

    @Test
    void aFunctionThatCallsItself() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .with(
                        "compliance/a.drl",
                        ExtendingPackFixture.rule("Deep", "Source(id == \"wells\")", "down(1);")
                                + "function int down(int n) { return down(n + 1); }");

        assertThat(fault(pack)).contains("\"Deep\", on " + WELLS, "calls itself without end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Source(id == "wells")           | while (true) { try { Thread.sleep(9); } catch (Exception e) { } }
            Source(id == "wells")           | Thread.sleep(1000000);
            Source(id == "wells", spin(id)) | spin("");
            """)
    @Timeout(120)
    void aRuleThatNeverReturnsIsStoppedAndLeavesItsThreadFit(String conditions, String conclusion) {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .with(
                        "compliance/a.drl",
                        ExtendingPackFixture.rule("Stuck", conditions, conclusion)
                                + "function boolean spin(String id) { for (;;) { } }");
        Checker checker = new Checker(PackLoader.load(pack.folder()));
        assertThat(checker.check(Fixtures.write(folder, "b.yaml", FILE.replace("wells", "fine"))))
                .isInstanceOf(Assessment.class);
        System.setProperty(Watchdog.PROPERTY, "1");
        try {
            assertThatThrownBy(() -> checker.check(Fixtures.write(folder, "a.yaml", FILE)))
                    .isInstanceOf(FaultyPackException.class)
                    .hasMessageContainingAll("a.drl:1:1: the rule \"Stuck\", on " + WELLS, "did not return within 1 s");
        } finally {
            System.clearProperty(Watchdog.PROPERTY);
        }
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
        assertThat(checker.check(folder.resolve("b.yaml"))).isInstanceOf(Assessment.class);
    }

    @Test
    @Timeout(120)
    void aBatchEndsOnARuleThatNeverReturns() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .with(
                        "compliance/a.drl",
                        ExtendingPackFixture.rule("Stuck", "Source(id == \"wells\")", "while (true) { }"));
        for (int i = 0; i < 6; i++) {
            Fixtures.write(folder, "files/" + i + ".yaml", i == 3 ? FILE : FILE.replace("wells", "fine"));
        }
        System.setProperty(Watchdog.PROPERTY, "2");
        try {
            Cli run = pack.run("check", folder.resolve("files"), "--out", folder.resolve("report.json"));

            assertThat(run.exit()).isEqualTo(3);
            assertThat(run.err()).contains("\"Stuck\"", "3.yaml:6:5");
            assertThat(folder.resolve("report.json")).doesNotExist();
        } finally {
            System.clearProperty(Watchdog.PROPERTY);
        }
    }
}

package org.ventcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileResult;
import org.ventcheck.cli.Cli;
import org.ventcheck.facts.Finding;
import org.ventcheck.facts.check.SubmissionFacts;
import org.ventcheck.input.FacilityFiles;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.SubmissionReader;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.check.CheckReport;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.FleetGenerator;

/** Sessions are pooled and facilities are checked side by side. Neither may show in a result. */
class IsolationTest {
    private static final int FILES = 24;

    @TempDir
    static Path folder;

    private static List<Path> files;

    @BeforeAll
    static void invent() {
        files = FleetGenerator.write(folder, FILES);
    }

    @Test
    void aSessionForEachStageAnswersAsOneForAllDoes() throws IOException {
        RuleEngine engine = Fixtures.CHECKER.engine();
        List<Path> mixed = new ArrayList<>(files.subList(0, 8));
        mixed.add(Path.of("facilities/platform-with-faults.yaml"));
        for (Path file : mixed) {
            SubmissionReader.ParsedSubmission read = SubmissionReader.read(InputFile.read(file), engine.pack(), null);
            List<Object> facts = new ArrayList<>(SubmissionFacts.of(read.submission(), read.edition()));
            List<String> inOne =
                    told(engine.run(read.edition(), facts, engine.pack().stages()));
            Stream.generate(Object::new)
                    .limit(SessionPlanner.FACTS_IN_ONE_SESSION)
                    .forEach(facts::add);

            assertThat(told(engine.run(read.edition(), facts, engine.pack().stages())))
                    .isNotEmpty()
                    .isEqualTo(inOne);
        }
    }

    private static List<String> told(RunResult conclusions) {
        return conclusions.all().stream()
                .map(each -> each.rule().name()
                        + (each.fact() instanceof Finding finding
                                ? finding.subject().label() + new TreeMap<>(finding.values()) + finding.stake()
                                : ""))
                .sorted()
                .toList();
    }

    @Test
    void aUsedSessionAnswersAsANewOneDoes() throws IOException {
        List<Path> mixed = new ArrayList<>(files.subList(0, 3));
        mixed.addAll(FacilityFiles.find(List.of(Path.of("facilities")), null).files());
        Map<Path, String> alone = new HashMap<>();
        mixed.forEach(file -> alone.put(file, account(new Checker(Fixtures.CHECKER.pack()), file)));
        Checker pooled = new Checker(Fixtures.CHECKER.pack());

        for (Path before : mixed) {
            for (Path after : mixed) {
                pooled.check(before);
                assertThat(account(pooled, after))
                        .as("%s after %s", after, before)
                        .isEqualTo(alone.get(after));
            }
        }
    }

    @Test
    void manyThreadsWriteTheBytesThatOneDoes() throws IOException {
        Checker checker = Fixtures.CHECKER.withTables(true);

        assertThat(Cli.run("check", folder, "--format", "json").out())
                .isEqualTo(report(checker, files.stream().map(checker::check).toList()))
                .contains("invented-" + (FILES - 1) / 3)
                .doesNotContain("unreadable");
    }

    /** The engine is new, so that the threads also race for whatever is set up on first use. */
    @Test
    void eightThreadsShareOneEngine() throws Exception {
        Checker shared = new Checker(Checker.pack(null));
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            List<Future<String>> results = pool.invokeAll(files.stream()
                    .<Callable<String>>map(file -> () -> account(shared, file))
                    .toList());
            for (int i = 0; i < FILES; i++) {
                assertThat(results.get(i).get()).isEqualTo(account(Fixtures.CHECKER, files.get(i)));
            }
        } finally {
            pool.shutdown();
        }
    }

    /** The report, and the rules that fired, which show a leak even where it changes no figure. */
    private static String account(Checker checker, Path file) {
        Assessment result = (Assessment) checker.check(file);
        return report(checker, List.of(result)) + new TreeSet<>(result.fired());
    }

    private static String report(Checker checker, List<FileResult> results) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ReportWriter<FileResult> writer = CheckReport.open(checker.basis(), new ReportTarget(out, Format.JSON));
            for (FileResult result : results) {
                writer.write(result);
            }
            writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}

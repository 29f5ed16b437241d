package org.ventcheck.check.year;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.SourceResult;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.check.Verdict;
import org.ventcheck.input.Attachments;
import org.ventcheck.input.InputFile;
import org.ventcheck.problem.Problem;
import org.ventcheck.testing.Fixtures;

/** Facility files for 2025 in Oslo, with the files that they name. */
public final class OsloYearFixture {
    /** Tonnes in an Sm3 of the gas {@code pure}, which is methane: 16.043 kg/kmol ÷ 23.6448 Sm3/kmol. */
    public static final double PURE = 16.043 / 23.6448 / 1000;

    public static final String HEAD = """
            format: 1
            facility: {id: a, type: fpso, zone: Europe/Oslo}
            year: 2025
            """;
    public static final String GASES = "gases: {pure: {mole-percent: {methane: 100}}}\n";

    private OsloYearFixture() {}

    /** Checks what follows the head. */
    public static FileResult check(Checker checker, String body, Attachments files) {
        return checker.check(new InputFile("a.yaml", (HEAD + body).getBytes(StandardCharsets.UTF_8), files));
    }

    public static Assessment assess(String body) {
        return assess(Fixtures.CHECKER, body, Attachments.NONE);
    }

    public static Assessment assess(Checker checker, String body, Attachments files) {
        FileResult result = check(checker, body, files);
        assertThat(result).as(body).isInstanceOf(Assessment.class);
        return (Assessment) result;
    }

    /** The faults of a file that must be refused, a line each. */
    public static String faults(String body, Attachments files) {
        FileResult result = check(Fixtures.CHECKER, body, files);
        assertThat(result.verdict()).as(body).isEqualTo(Verdict.UNREADABLE);
        return ((UnreadableFile) result)
                .problems().stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }

    public static SourceResult source(Assessment result, String id) {
        return result.sources().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public static double methane(Assessment result, String id) {
        return Objects.requireNonNull(source(result, id).emission(), id)
                .of("methane")
                .value();
    }

    /** The messages of the findings with an id. */
    public static List<String> said(Assessment result, String id) {
        return result.findings().stream()
                .filter(each -> each.id().equals(id))
                .map(FindingResult::message)
                .toList();
    }
}

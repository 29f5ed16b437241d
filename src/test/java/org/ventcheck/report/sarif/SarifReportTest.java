package org.ventcheck.report.sarif;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ReportReader;

class SarifReportTest {
    private static final String PLATFORM = "facilities/platform-with-faults.yaml";
    private static Schema schema;

    @TempDir
    Path folder;

    @BeforeAll
    static void readTheOasisSchema() throws IOException {
        try (InputStream in = SarifReportTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
            schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                    .getSchema(in);
        }
    }

    private static List<?> faults(JsonNode log) {
        return schema.validate(log.toString(), InputFormat.JSON);
    }

    /** The one run of a log that the schema takes. */
    private static JsonNode run(Object... command) {
        JsonNode log = ReportReader.of(command).run("--format", "sarif").json();
        assertThat(faults(log)).isEmpty();
        return log.at("/runs/0");
    }

    @Test
    void theSchemaRefusesAFaultyLog() {
        JsonNode log =
                ReportReader.of("check", PLATFORM).run("--format", "sarif").json();
        ((ObjectNode) log.at("/runs/0/results/0")).put("level", "grave");
        ((ObjectNode) log.at("/runs/0/results/1/locations/0/physicalLocation/region")).put("startLine", 0);
        assertThat(faults(log)).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "fleet"})
    void eachFindingIsAResultOnItsLine(String command) {
        JsonNode findings = ReportReader.of(command, PLATFORM).json().at("/facilities/0/findings");
        JsonNode run = run(command, PLATFORM);
        assertThat(run.get("results")).isNotEmpty().hasSameSizeAs(findings);
        for (int f = 0; f < findings.size(); f++) {
            JsonNode finding = findings.get(f);
            JsonNode result = run.get("results").get(f);
            assertThat(result.get("ruleId")).isEqualTo(finding.get("id"));
            assertThat(result.get("level")).isEqualTo(finding.get("severity"));
            assertThat(result.at("/message/text").asText())
                    .startsWith(finding.get("message").asText());
            assertThat(result.findValue("startLine")).isEqualTo(finding.get("line"));
            assertThat(result.findValue("uri").asText()).isEqualTo(PLATFORM);
            assertThat(result.at("/properties/at_stake")).isEqualTo(finding.get("at_stake"));
        }
        assertThat(run.at("/tool/driver/rules").findValuesAsText("id"))
                .hasSameElementsAs(findings.findValuesAsText("id"));
    }

    @Test
    void anEstimatesFindingNamesItsPack() {
        JsonNode first =
                run("estimate", "facilities/fpso.yaml", "--with", "us-boem").at("/results/0");
        assertThat(first.get("ruleId").asText()).isEqualTo("estimate.vent-meter");
        assertThat(first.at("/message/text").asText()).startsWith("us-boem: ");
    }

    @Test
    void theLineIsTheOneThatHoldsTheFault() throws IOException {
        JsonNode first = run("check", PLATFORM).at("/results/0");
        assertThat(first.get("ruleId").asText()).isEqualTo("claim.understated");
        assertThat(Files.readAllLines(Path.of(PLATFORM))
                        .get(first.findValue("startLine").asInt() - 1))
                .contains("claimed: {methane: 0 t, nmvoc: 0 t}");
    }

    @Test
    void aFileThatConformsHasNoErrorOrWarning() {
        JsonNode run = run("check", "facilities/fpso.yaml");
        assertThat(run.get("results"))
                .isNotEmpty()
                .allMatch(result -> result.get("level").asText().equals("note"));
        assertThat(run.at("/invocations/0/executionSuccessful").asBoolean()).isTrue();
    }

    @Test
    void anUnreadableFileHasItsFaultsOnTheirLines() {
        Path file =
                Fixtures.write(folder, "a b.yaml", "format: 1\nfacility: {id: b, type: '[x](y) {0}'}\nyear: 2024\n");
        JsonNode run = run("check", file);
        assertThat(run.at("/results/0/ruleId").asText()).isEqualTo("input.unreadable");
        assertThat(run.at("/results/0/message/text").asText()).contains("[x] (y) {{0}}");
        assertThat(run.findValue("startLine").asInt()).isEqualTo(2);
        assertThat(Path.of(URI.create(run.findValue("uri").asText()))).isEqualTo(file);
        assertThat(run.at("/invocations/0/executionSuccessful").asBoolean()).isFalse();
    }

    @Test
    void aWaivedFindingIsNoOpenResultAndKeepsItsReason() {
        Path register = Fixtures.write(folder, "register.yaml", """
                format: 1
                waivers:
                  - {facility: example-platform, finding: disposal.missing, source: dbb-valves, from: 2023, until: 2023, reason: Yard stay}
                """);
        JsonNode run = run("check", PLATFORM, "--register", register);
        assertThat(run.get("results"))
                .isNotEmpty()
                .noneMatch(result -> result.get("ruleId").asText().equals("disposal.missing")
                        && result.at("/properties/source").asText().equals("dbb-valves"));
        assertThat(run.at("/properties/waived")).singleElement().satisfies(result -> {
            assertThat(result.get("ruleId").asText()).isEqualTo("disposal.missing");
            assertThat(result.findValue("justification").asText()).endsWith("Yard stay");
        });
    }

    @Test
    void aWorkbooksFindingNamesItsCellAndHasItAsItsRegion() {
        Path workbook = folder.resolve("platform.xlsx");
        assertThat(Cli.run("convert", PLATFORM, workbook).exit()).isZero();
        JsonNode first = run("check", workbook).at("/results/0");
        char column = (char) ('A' + first.findValue("startColumn").asInt() - 1);
        assertThat(first.at("/message/text").asText())
                .startsWith("Survey!" + column + first.findValue("startLine") + ": ");
    }

    @Test
    void theLogHasWhatGitHubRequiresAndAMovedLineKeepsItsFingerprint() throws IOException {
        Path moved = Fixtures.write(folder, "moved.yaml", "\n\n" + Files.readString(Path.of(PLATFORM)));
        JsonNode run = run("check", PLATFORM, Fixtures.write(folder, "a.xlsx", "no workbook"));
        assertThat(run.at("/tool/driver/rules")).allSatisfy(rule -> {
            assertThat(rule.at("/fullDescription/text").asText()).isNotEmpty();
            assertThat(rule.at("/help/text").asText()).isNotEmpty().doesNotContain("{");
        });
        assertThat(run.get("results")).allSatisfy(result -> {
            assertThat(result.findValue("endLine")).isEqualTo(result.findValue("startLine"));
            assertThat(result.findValue("endColumn").asInt())
                    .isGreaterThan(result.findValue("startColumn").asInt());
        });
        assertThat(run.findValuesAsText("primaryLocationLineHash"))
                .hasSize(run.get("results").size())
                .doesNotHaveDuplicates()
                .containsAll(run("check", moved).findValuesAsText("primaryLocationLineHash"));
    }

    @ParameterizedTest
    @CsvSource({
        "a/b.yaml, a/b.yaml",
        "./a.yaml, a.yaml",
        "Å #1+.yaml, %C3%85%20%231%2B.yaml",
        "a:b.yaml, a%3Ab.yaml",
        "/x/a.yaml, file:///x/a.yaml",
        "C:/x y/a.yaml, file:///C:/x%20y/a.yaml",
        "//share/a.yaml, file://share/a.yaml"
    })
    void aFilesNameBecomesAUri(String name, String uri) {
        assertThat(FileUri.of(name)).isEqualTo(uri);
    }
}

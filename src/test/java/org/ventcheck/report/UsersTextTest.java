package org.ventcheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ReportReader;

/** Whatever a file says comes out as text, in every format of every command. */
class UsersTextTest {
    /** Markup that ends an attribute, a title and a script; and the characters ESC, CSI and a right-to-left override. */
    private static final String MARKUP = "\"'></title></script><img src=x onerror=alert(1)>";

    private static final String TEXT = "=1+1 " + MARKUP.replace("\"", "\\\"") + " \\e[31m \\u009b \\u202e";

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFilesWithSuchTextWhereverTextMayStand() {
        for (int year = 2023; year <= 2024; year++) {
            Fixtures.write(folder, "in/=a&b' " + year + ".yaml", """
                    format: 1
                    facility: {id: a, name: "TEXT", operator: "TEXT", type: fixed}
                    year: YEAR
                    production: {oil: 1e6 m3, gas: 100 MSm3}
                    countries: [{country: "TEXT", share: 100 %}]
                    sources:
                      - {type: teg-regenerator, to: vent, method: recognised-program, note: "TEXT",
                         data: {program: "TEXT", methane: YEAR t, nmvoc: 1 t}}
                      - {type: seal-oil-holding-tank, to: vent, method: facility-specific, approval: "TEXT", evidence: "TEXT",
                         data: {methane: 1 t, nmvoc: 1 t}}
                    """.replace("YEAR", String.valueOf(year))
                    .replace("TEXT", TEXT));
        }
        Fixtures.write(folder, "in/broken.yaml", "format: 1\n\"" + TEXT + "\": 1\n");
        Fixtures.write(
                folder,
                "pack/pack.yaml",
                "format: 1\nid: p\nversion: '1'\ntitle: \"" + TEXT + "\"\nextends: no-m1771\n");
        Fixtures.write(
                folder,
                "own/pack.yaml",
                "format: 1\nid: own\nversion: '1'\ntitle: \"" + TEXT + "\"\nextends: ipcc-2006\n");
        Fixtures.write(
                folder,
                "pack/catalogue/findings.yaml",
                "findings:\n  method.simulation-unverified: {severity: note}\n");
    }

    static Stream<ReportReader> commands() {
        Path in = folder.resolve("in");
        String estimating = "emep-1999," + folder.resolve("own");
        return Stream.of(
                ReportReader.of("check", in),
                ReportReader.of("check", in.resolve("=a&b' 2024.yaml")),
                ReportReader.of("fleet", in),
                ReportReader.of("estimate", in, "--with", estimating),
                ReportReader.of("estimate", in.resolve("=a&b' 2024.yaml"), "--with", estimating),
                ReportReader.of("rules", "impact", in, "--rules", folder.resolve("pack")));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void nothingThatATerminalWouldActOnIsWritten(ReportReader reports) {
        for (String format : List.of("text", "json", "csv", "html", "sarif")) {
            Cli run = reports.run("--format", format);
            assertThat(run.out() + run.err())
                    .as(format)
                    .isNotEmpty()
                    .doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\\r\\n]]");
        }
    }

    @Test
    void textIsShownWithAMarkForEachControlAndJsonKeepsThemEscaped() {
        ReportReader check = ReportReader.of("check", folder.resolve("in/=a&b' 2024.yaml"));
        assertThat(check.run().out()).contains("\ufffd[31m");
        assertThat(check.json().at("/facilities/0/name").asText())
                .isEqualTo("=1+1 " + MARKUP + " \u001b[31m \u009b \u202e");
        assertThat(Cli.run("explain", folder.resolve("in/=a&b' 2024.yaml")).out())
                .contains("\ufffd[31m")
                .doesNotContain("\u001b");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aPageShowsMarkupAndRunsOnlyItsOwnScript(ReportReader reports) throws NoSuchAlgorithmException {
        Document page = reports.html();
        assertThat(page.body().text()).contains(MARKUP);
        assertThat(page.select("img, iframe, object, form, [^on], [style], [src]"))
                .isEmpty();
        assertThat(page.select("[href]").eachAttr("href"))
                .allMatch(href -> href.equals("data:,")
                        || (href.startsWith("#") && page.getElementById(href.substring(1)) != null));
        assertThat(page.select("[id]").eachAttr("id")).doesNotHaveDuplicates();

        String policy =
                page.selectFirst("meta[http-equiv=Content-Security-Policy]").attr("content");
        assertThat(policy).startsWith("default-src 'none';").doesNotContain("unsafe");
        assertThat(page.select("script, style")).hasSize(2);
        for (Element inline : page.select("script, style")) {
            byte[] hash =
                    MessageDigest.getInstance("SHA-256").digest(inline.data().getBytes(StandardCharsets.UTF_8));
            assertThat(policy)
                    .contains(inline.tagName() + "-src 'sha256-"
                            + Base64.getEncoder().encodeToString(hash) + "'");
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void noCellIsAFormula(ReportReader reports) throws IOException {
        // Reading a workbook fails on a formula.
        Map<String, List<Map<String, Object>>> sheets = reports.xlsx(folder);
        assertThat(sheets.toString()).contains("=1+1 " + MARKUP).doesNotContain("\u001b", "\u202e");
        for (String table :
                sheets.keySet().stream().filter(name -> !name.equals("About")).toList()) {
            assertThat(reports.csv(table).stream().flatMap(row -> row.values().stream()))
                    .as(table)
                    .noneMatch(cell -> cell.matches("(?s)\\s*([=+@]|-\\D).*"));
        }
    }
}

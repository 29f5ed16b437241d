package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.testing.Fixtures;

class RequestCommandTest {
    private static final String FLEET = "facilities/fleet";
    private static final String REGISTER = FLEET + "/register.yaml";

    @Test
    void theDraftHoldsEachOpenFindingWithItsAuthorityAndRemedy() {
        Cli run = Cli.run("request", FLEET, "--register", REGISTER, "--facility", "rondo");
        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .startsWith("# Draft request: Rondo (rondo), 2024\n\nTo: Example Offshore\n")
                .containsSubsequence("## To be corrected", "### 3. ", "## To be explained", "### 4. ", "M-1771 §4.4.5")
                .contains("**What would close it:** Add under data: methane-content, nmvoc-content.", "'revision: 2'")
                .doesNotContain("### 5.", "reduction.avoidable");
    }

    @Test
    void findingsAcrossYearsAreInItAndWaivedOnesAskNothing() {
        assertThat(Cli.run("request", FLEET, "--facility", "presto", "--year", "2023")
                        .out())
                .contains("fleet.change", "### 1. Dry seal, primary vent");
        assertThat(Cli.run("request", FLEET, "--register", REGISTER, "--facility", "cadenza")
                        .out())
                .contains("we ask for nothing", "Waived until 2024: The sampling point is being rebuilt")
                .doesNotContain("###");
    }

    @Test
    void theFacilityAndYearMustBeClear() {
        assertThat(Cli.run("request", FLEET).err()).contains("the files hold 12 facilities");
        assertThat(Cli.run("request", FLEET, "--facility", "rando").err()).contains("did you mean 'rondo'?");
        Cli run = Cli.run("request", FLEET, "--facility", "rondo", "--year", "2019");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("2022, 2023, 2024");
    }

    @Test
    void anOperatorsTextCannotBecomeMarkup(@TempDir Path folder) throws IOException {
        Path file = Fixtures.write(folder, "a.yaml", """
                format: 1
                facility: {id: a, type: rig, name: "<b>[pay](x)</b>\\n# Approved", operator: "*us*"}
                year: 2024
                """);
        Path draft = folder.resolve("draft.md");
        assertThat(Cli.run("request", file, "--out", draft).exit()).isZero();
        assertThat(Files.readString(draft))
                .startsWith("# Draft request: \\<b\\>\\[pay\\](x)\\</b\\> \\# Approved (a), 2024\n\nTo: \\*us\\*\n");
        assertThat(Cli.run("request", file, "--out", file).err()).contains("end the name in .md, .txt or .docx");
        assertThat(Files.readString(file)).contains("facility:");
    }

    @Test
    void textAndWordHaveTheSameContent(@TempDir Path directory) throws IOException {
        Path text = directory.resolve("rondo.txt");
        Path word = directory.resolve("rondo.docx");
        Cli.run("request", FLEET + "/2024/rondo.yaml", "--out", text);
        Cli.run("request", FLEET + "/2024/rondo.yaml", "--out", word);

        assertThat(Files.readString(text))
                .startsWith("Draft request: Rondo (rondo), 2024")
                .containsSubsequence("To be corrected", "1. The submission as a whole", "Found: The claim of 44.1 t")
                .doesNotContain("#", "**");
        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(word))) {
            assertThat(document.getParagraphs().stream()
                            .map(XWPFParagraph::getText)
                            .collect(Collectors.joining()))
                    .isEqualToIgnoringWhitespace(Files.readString(text).replaceAll("(?m)^ *- (?=.*(SHA-256|:$))", ""));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "draft, 0",
        "draft.markdown, 0",
        "rig.2024, 0",
        "a.pdf.md, 0",
        "a.DOCX, 0",
        "a.doc, 2",
        "a.pdf, 2",
        "a.html, 2"
    })
    void anyNameIsTakenButThatOfAnotherFormat(String name, int exit, @TempDir Path folder) {
        Path draft = folder.resolve(name);

        assertThat(Cli.run("request", "facilities/rig.yaml", "--out", draft).exit())
                .isEqualTo(exit);
        assertThat(Files.exists(draft)).isEqualTo(exit == 0);
    }
}

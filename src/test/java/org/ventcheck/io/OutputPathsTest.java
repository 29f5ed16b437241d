package org.ventcheck.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.UUID;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;

/** What is written, and what is left beside it. */
class OutputPathsTest {
    private static final String RIG = "facilities/rig.yaml";

    @TempDir
    Path folder;

    @Test
    void theDraftsOfKilledRunsAreClearedAndThoseOfLiveOnesKept() throws IOException {
        Path target = folder.resolve("a.json");
        Path live = Files.createFile(TemporaryFiles.beside(target));
        String ours = "-" + ProcessHandle.current().pid() + ".tmp";
        Path killed = Files.createFile(Path.of(live.toString().replace(ours, "-999999999.tmp")));
        Path elsewhere = Files.createFile(folder.resolve(".b.json." + UUID.randomUUID() + ".other-1.tmp"));
        Path old = Files.createFile(folder.resolve(".a.json." + UUID.randomUUID() + ".tmp"));
        Path foreign = Files.createFile(folder.resolve(".notes." + UUID.randomUUID() + ".tmp"));
        for (Path file : List.of(live, old, foreign)) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }

        OutputFile.write(target, List.of(), out -> out.write('1'));

        assertThat(List.of(target, live, elsewhere, foreign)).allMatch(Files::exists);
        assertThat(List.of(killed, old)).noneMatch(Files::exists);
    }

    @ParameterizedTest
    @ValueSource(ints = {210, 255})
    void writesANameOfAnyLegalLength(int length) throws IOException {
        Path target = folder.resolve("a".repeat(length));

        OutputFile.write(target, List.of(), out -> {
            out.write('1');
            out.close();
        });

        assertThat(target).hasContent("1");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aRequestIsNotWrittenUnderTheNameOfAnotherFormat() {
        Cli result = Cli.run("request", RIG, "--out", folder.resolve("a.pdf"));

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("a letter does not come in this format");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void formsAndReportsDeclareTheirSizeAndHaveWholeColours() throws IOException {
        Path form = folder.resolve("form.xlsx");
        Path report = folder.resolve("report.xlsx");
        Cli.run("convert", RIG, form);
        Cli.run("check", RIG, "--out", report);
        for (Path file : List.of(form, report)) {
            try (ZipFile zip = new ZipFile(file.toFile())) {
                assertThat(part(zip, "xl/styles.xml"))
                        .containsPattern("rgb=\"\\w{8}\"")
                        .doesNotContainPattern("rgb=\"\\w{6}\"");
                String sheet = part(zip, "xl/worksheets/sheet2.xml");
                int last = sheet.lastIndexOf("<row r=\"") + "<row r=\"".length();
                String row = sheet.substring(last, sheet.indexOf('"', last));
                char column = 'Z';
                while (!sheet.contains("<c r=\"" + column)) {
                    column--;
                }
                assertThat(sheet).contains("<dimension ref=\"A1:" + column + row + "\"/>");
            }
        }
    }

    private static String part(ZipFile zip, String name) throws IOException {
        return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
}

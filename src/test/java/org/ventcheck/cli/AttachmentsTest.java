package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.input.InputFile;
import org.ventcheck.io.Sha256;
import org.ventcheck.problem.Limits;
import org.ventcheck.testing.Fixtures;

/** Files that a facility file names, on their own and in a zip. */
class AttachmentsTest {
    private static final String FILE = """
            format: 1
            facility: {id: a, type: fixed}
            year: 2024
            gases: {gas: {mass-percent: {methane: 100}, density: 0.5 kg/Sm3}}
            sources:
              - {type: flare-extinguished, method: unlit-periods, data: {gas: gas, events: {file: "logs/flare.csv"}}}
            """;
    /** 2 h at 1000 Sm3/h and 1 h at 2000.5 Sm3/h are 4000.5 Sm3, or 2.00025 t at 0.5 kg/Sm3. */
    private static final String LOG = """
            id,start,end,rate (Sm3/h)
            F-1,2024-03-04 10:00,2024-03-04 12:00,1000
            F-2,2024-03-20 10:00,2024-03-20 11:00,2000.5
            """;

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheFiles() throws IOException {
        Files.createDirectories(folder.resolve("in/logs"));
        Files.writeString(folder.resolve("in/logs/flare.csv"), LOG);
        file = Files.writeString(folder.resolve("in/a.yaml"), FILE);
    }

    private static JsonNode entry(Path path) {
        Cli run = Cli.run("check", path, "--format", "json");
        assertThat(run.exit()).as(run.err()).isLessThan(2);
        assertThat(run.json().get("facilities")).hasSize(1);
        JsonNode entry = run.json().at("/facilities/0");
        assertThat(entry.at("/sources/0/methane_t").asDouble()).isBetween(2.000249, 2.000251);
        return entry;
    }

    private static String fault(Path path) {
        Cli run = Cli.run("check", path);
        assertThat(run.exit()).as(run.out()).isEqualTo(2);
        return run.err();
    }

    private Path zip(String name, String... namesAndTexts) throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(folder.resolve(name)), Charset.forName("IBM850"))) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }

    @Test
    void everyReportListsThem() {
        String sha256 = Sha256.of(LOG);
        assertThat(entry(file).at("/attachments/0/file").asText()).isEqualTo("logs/flare.csv");
        for (String command : List.of("check", "fleet")) {
            for (String format : List.of("text", "json", "html", "sarif")) {
                assertThat(Cli.run(command, file, "--format", format).out())
                        .as(command + " " + format)
                        .contains(sha256);
            }
            assertThat(Cli.run(command, file, "--format", "csv", "--table", "attachments")
                            .out())
                    .contains(sha256);
        }
        assertThat(Cli.run("request", file).out()).contains(sha256);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Unlit flare, 2024\n\nID;Start;End;Rate [Sm3/h];# Shift\nF-1;04.03.2024 10:00;04.03.2024 12:00;1000;A\nF-2;20.03.2024 10:00;20.03.2024 11:00;2000,5;B\n",
                "\ufeffrate\tstart\tend\r\n1000 Sm3/h\t03/04/2024 10:00\t03/04/2024 12:00\r\n2000.5 Sm3/h\t03/20/2024 10:00\t03/20/2024 11:00\r\n"
            })
    void readsALogAsItIsExported(String log) throws IOException {
        Files.writeString(folder.resolve("in/logs/flare.csv"), log);
        entry(file);
    }

    @Test
    void aFaultInALogNamesThatFileAndLine() throws IOException {
        Files.writeString(
                folder.resolve("in/logs/flare.csv"),
                LOG.replace("2000.5", "much").replace("id,", "tag,"));

        assertThat(fault(file)).contains("in/logs/flare.csv:1:1: unknown column 'tag'", "in/logs/flare.csv:3:4:");
        assertThat(Cli.run("check", file, "--format", "json")
                        .json()
                        .at("/facilities/0/errors/0/file")
                        .asText())
                .endsWith("flare.csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../in/logs/flare.csv",
                "logs/../logs/flare.csv",
                "/logs/flare.csv",
                "C:/logs/flare.csv",
                "file:logs/flare.csv"
            })
    void refusesAPathThatLeavesTheFolder(String name) throws IOException {
        assertThat(fault(Files.writeString(file, FILE.replace("logs/flare.csv", name))))
                .contains("a.yaml:6:", "does not lie in or below");
    }

    @Test
    void refusesARowThatSumsTheOthers() throws IOException {
        Files.writeString(folder.resolve("in/logs/flare.csv"), "id,volume (Sm3)\nF-1,10\nF-2,20\nTotal,30\n");

        assertThat(fault(file)).contains("flare.csv:4:1: this row is a sum");
    }

    @Test
    void refusesALink() throws IOException {
        assumeThat(File.separator).isEqualTo("/");
        Files.createSymbolicLink(
                folder.resolve("in/logs"), Files.move(folder.resolve("in/logs"), folder.resolve("elsewhere")));

        assertThat(fault(file)).contains("is a link, or lies behind one");
    }

    @Test
    void aFileInMemoryReadsNoDisk() {
        InputFile upload = new InputFile(file.toString(), FILE.getBytes(StandardCharsets.UTF_8));
        InputFile log = new InputFile("flare.csv", LOG.getBytes(StandardCharsets.UTF_8));

        assertThat(Fixtures.CHECKER.check(upload)).isInstanceOf(UnreadableFile.class);
        assertThat(InputFile.together(List.of(log, upload)).stream().map(Fixtures.CHECKER::check))
                .singleElement()
                .isInstanceOf(Assessment.class);
    }

    @Test
    void aZipHasTheSameBytesEachTimeAndTheSameResult() throws IOException {
        Path zip = folder.resolve("a.zip");
        assertThat(Cli.run("convert", file, zip).exit()).isZero();
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        Cli.run("convert", file, folder.resolve("b.zip"));
        Cli.run("convert", zip, folder.resolve("c.zip"));

        assertThat(zip).hasSameBinaryContentAs(folder.resolve("b.zip")).hasSameBinaryContentAs(folder.resolve("c.zip"));
        assertThat(entry(zip).get("attachments")).isEqualTo(entry(file).get("attachments"));
        assertThat(entry(zip).get("sha256").asText()).isEqualTo(Sha256.of(Files.readAllBytes(zip)));
        assertThat(Fixtures.CHECKER.check(new InputFile("a.zip", Files.readAllBytes(zip))))
                .isInstanceOf(Assessment.class);
    }

    @Test
    void convertTakesThemAlongAndOverwritesNone() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        assertThat(Cli.run("convert", zip("a.zip", "a.yaml", FILE, "logs/flare.csv", LOG), out.resolve("a.json"))
                        .exit())
                .isZero();
        entry(out);

        Files.writeString(out.resolve("logs/flare.csv"), "mine");
        assertThat(Cli.run("convert", file, out.resolve("b.json")).err()).contains("another file has this name");
        assertThat(out.resolve("logs/flare.csv")).hasContent("mine");
        assertThat(out.resolve("b.json")).doesNotExist();
    }

    @Test
    void readsAZipThatWindowsMadeOfAFolder() throws IOException {
        entry(zip(
                "a.zip",
                "Innsending/",
                "",
                "Innsending/a.yaml",
                FILE.replace("logs/", "målt\\\\"),
                "Innsending/Målt/flare.csv",
                LOG,
                "__MACOSX/._a.yaml",
                FILE,
                "Innsending/notes.csv",
                "a,b"));
    }

    @Test
    void aSearchedFolderHasOneSubmission() throws IOException {
        Cli.run("convert", file, folder.resolve("in/a.zip"));
        zip("in/photos.zip", "notes.txt", "none");

        assertThat(entry(folder).get("file").asText()).endsWith("a.yaml");
        assertThat(Cli.run("check", folder).err())
                .contains("an attachment of", "a zip of the same contents as", "a zip with no facility file");

        Files.writeString(folder.resolve("in/logs/flare.csv"), LOG + "\n");
        assertThat(Cli.run("check", folder, "--format", "json").json().get("facilities"))
                .hasSize(2);
    }

    @Test
    void theAttachmentsOfAFileThatCannotBeParsedAreNoSubmissions() throws IOException {
        Files.writeString(file, FILE + "]");

        JsonNode entries = Cli.run("check", folder, "--format", "json").json().get("facilities");
        assertThat(entries).hasSize(1);
        assertThat(entries.get(0).get("file").asText()).endsWith("a.yaml");
    }

    @Test
    void refusesAFaultyZip() throws IOException {
        assertThat(fault(zip("1.zip", "a.yaml", FILE))).contains("the zip does not hold 'logs/flare.csv'");
        assertThat(fault(zip("2.zip", "a.yaml", FILE, "b.yaml", FILE))).contains("holds both 'a.yaml' and 'b.yaml'");
        assertThat(fault(zip("3.zip", "a.yaml", FILE, "../flare.csv", LOG))).contains("leads outside it");
        assertThat(fault(zip("4.zip", "logs/flare.csv", LOG))).contains("holds no facility file");
        assertThat(fault(zip("5.zip", "a.yaml", FILE + "]"))).contains("5.zip:7:");
        assertThat(fault(zip("6.zip", "a.yaml", FILE, "A.yaml", FILE))).contains("twice");
        assertThat(fault(Files.writeString(folder.resolve("7.zip"), FILE))).contains("not a zip, or it is damaged");
    }

    @Test
    void refusesAttachmentsBeyondTheLimit() throws IOException {
        try (RandomAccessFile large =
                new RandomAccessFile(folder.resolve("in/logs/flare.csv").toFile(), "rw")) {
            large.setLength(Limits.SUBMISSION_BYTES + 1);
        }
        assertThat(fault(file)).contains("larger than the limit of 200 MB");
    }

    @Test
    void noOutputTakesAnAttachmentsPlace() {
        Path log = folder.resolve("in/logs/flare.csv");

        assertThat(Cli.run("check", file, "--format", "csv", "--out", log).err())
                .contains("would overwrite an input");
        assertThat(Cli.run("convert", file, log, "--force").err()).contains("would overwrite an input");
        assertThat(log).hasContent(LOG);
    }
}

package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ventcheck.check.FileResult;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.Terminal;
import org.ventcheck.report.check.CheckReport;
import org.ventcheck.testing.Fixtures;

class OutputOptionsTest {
    private static final String FPSO = "facilities/fpso.yaml";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "r.html, <!DOCTYPE html>",
        "R.HTM, <!DOCTYPE html>",
        "r.csv, 'Facility,Year,Source'",
        "r.xlsx, [Content_Types].xml",
        "r.sarif, sarif-schema",
        "r.sarif.json, sarif-schema",
        "r.json, '\"format\": 1'",
        "r.log, 'Example FPSO'"
    })
    void theExtensionChoosesTheFormat(String name, String start) throws IOException {
        Cli run = Cli.run("check", FPSO, "--out", folder.resolve(name));
        assertThat(run.exit()).isZero();
        assertThat(Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1)
                        .substring(0, 120))
                .contains(start);
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void theSameInputGivesTheSameBytesInAnyLocale(Format format) throws IOException {
        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        String platform = "facilities/platform-with-faults.yaml";
        assertThat(Cli.run("check", FPSO, platform, "--format", format, "--out", first)
                        .exit())
                .isEqualTo(1);
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Cli.run("check", FPSO, platform, "--format", format.id(), "--out", second);
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(second).hasSameBinaryContentAs(first);
    }

    @ParameterizedTest
    @CsvSource({"xlsx", "csv", "json"})
    void aReportReplacesAReportButNoFacilityFile(String extension) throws IOException {
        Path survey = folder.resolve("survey." + extension);
        Cli.run("convert", "facilities/rig.yaml", survey);
        byte[] filledIn = Files.readAllBytes(survey);
        Path report = folder.resolve("report." + extension);
        for (String command : List.of("check", "fleet", "estimate", "check")) {
            Cli run = Cli.run(command, FPSO, "--out", survey);
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("would overwrite a facility file");
            assertThat(survey).hasBinaryContent(filledIn);
            assertThat(Cli.run(command, FPSO, "--out", report).exit()).isZero();
        }
    }

    @Test
    void aReportReplacesNoRegisterAndTakesNoYamlName() {
        Path register = Fixtures.write(folder, "register.json", "{\"format\": 1, \"approvals\": []}");
        assertThat(Cli.run("check", FPSO, "--out", register).err()).contains("or a register");
        assertThat(register).content().contains("approvals");
        Path broken = Fixtures.write(folder, "a.yaml", "facility: {id: a");
        assertThat(Cli.run("check", FPSO, "--out", broken).exit()).isEqualTo(2);
        assertThat(broken).hasContent("facility: {id: a");
    }

    @Test
    void aWorkbookHoldsNoTime() throws IOException {
        Cli.run("check", FPSO, "--out", folder.resolve("r.xlsx"));
        try (ZipFile zip = new ZipFile(folder.resolve("r.xlsx").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getTimeLocal)).allMatch(time -> time.getYear() == 2000);
            assertThat(zip.getInputStream(zip.getEntry("docProps/core.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .doesNotContain("created");
        }
    }

    @Test
    void aWorkbookIsRefusedToATerminalButNotToAPipe() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        ConsoleStreams terminal = new ConsoleStreams(out, new PrintWriter(err), new Terminal(100, false));
        assertThat(Main.run(terminal, "check", FPSO, "--format", "xlsx")).isEqualTo(2);
        assertThat(out.size()).isZero();
        assertThat(err.toString()).contains("cannot be shown in a terminal; add --out report.xlsx");
        assertThat(Cli.run("check", FPSO, "--format", "xlsx").out()).startsWith("PK");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 0", "No space left on device, 1"})
    void aFailedWriteIsToldOnceUnlessTheReaderLeft(String reason, int messages) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int next) throws IOException {
                throw new IOException(reason);
            }
        };
        StringWriter err = new StringWriter();
        ConsoleStreams streams =
                new ConsoleStreams(new BufferedOutputStream(failing), new PrintWriter(err, true), Terminal.PLAIN);
        assertThat(Main.run(streams, "check", FPSO, "--format", "json")).isEqualTo(2);
        assertThat(err.toString().lines()).hasSize(messages).allMatch(line -> line.endsWith(reason));
    }

    @Test
    void anUnknownTableIsRefusedWithTheListAndWritesNothing() {
        Cli run = Cli.run("check", FPSO, "--table", "finding", "--out", folder.resolve("r.csv"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("no table 'finding'", "facilities, findings, sources, by-part");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void optionsThatDoNotFitAreRefusedWithARemedy() {
        assertThat(Cli.run("check", FPSO, "--table", "findings").err()).contains("add --format csv");
        assertThat(Cli.run("check", FPSO, "--out", folder.resolve("r.pdf")).err())
                .contains(".html for a page");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "HTML", "SARIF"})
    void aBatchIsWrittenAsItGoes(Format format) throws IOException {
        FileResult result = Fixtures.CHECKER.check(Path.of("facilities/platform-with-faults.yaml"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ReportWriter<FileResult> writer = CheckReport.open(Fixtures.CHECKER.basis(), new ReportTarget(out, format));
        writer.write(result);
        for (int more = 0; more < 3; more++) {
            int before = out.size();
            writer.write(result);
            assertThat(out.size()).isGreaterThan(before + 1000);
        }
        writer.finish();
    }
}

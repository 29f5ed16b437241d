package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.CasebookFixture;

/** Answer workbooks as operators send them back. */
class AnswerWorkbooksTest {
    private static final String UNCERTAIN = "method.too-uncertain";

    @TempDir
    Path folder;

    CasebookFixture book;

    @BeforeEach
    void receiveAFile() {
        book = CasebookFixture.in(folder);
        book.ok("receive", CasebookFixture.FLEET.resolve("2024/rondo.yaml"));
    }

    private Path answers(Consumer<Worksheet> change) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", null)) {
            Worksheet sheet = workbook.newWorksheet("Svar");
            sheet.value(0, 0, AnswerWorkbookReader.ANSWER);
            sheet.value(0, 1, AnswerWorkbookReader.KEY);
            sheet.value(1, 0, "A meter is on order.");
            sheet.value(1, 1, book.key("rondo", UNCERTAIN));
            change.accept(sheet);
        }
        return Files.write(folder.resolve("answers.xlsx"), out.toByteArray());
    }

    private String state() {
        return book.finding("rondo", UNCERTAIN).path("state").asText();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void answersInAZipAreRecordedWithOrWithoutACorrectedFile(boolean withFile) throws IOException {
        Path zip = folder.resolve("reply.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("Svar/answers.xlsx"));
            Files.copy(answers(sheet -> {}), out);
            if (withFile) {
                out.putNextEntry(new ZipEntry("Svar/rondo.yaml"));
                Files.copy(CasebookFixture.FLEET.resolve("2024/rondo.yaml"), out);
            }
        }

        assertThat(book.ok("receive", zip).contains("version 2")).isEqualTo(withFile);
        assertThat(state()).isEqualTo("answered");
        assertThat(book.ok("receive", zip)).contains("Nothing new was recorded.");
        book.ok("export", folder.resolve("export"));
        book.ok("verify");
    }

    @Test
    void aFileThatCannotBeReadBesideAnswersInAZipIsNamed() throws IOException {
        Path zip = folder.resolve("reply.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("answers.xlsx"));
            Files.copy(answers(sheet -> {}), out);
            out.putNextEntry(new ZipEntry("rondo.yaml.txt"));
            Files.copy(CasebookFixture.FLEET.resolve("2024/rondo.yaml"), out);
        }

        assertThat(book.ok("receive", zip).replaceAll("\\s+", " "))
                .contains("reply.zip/rondo.yaml.txt is neither a facility file")
                .doesNotContain("answers.xlsx is neither");
    }

    @Test
    void aStruckOutAnswerIsPointedOut() throws IOException {
        Cli run = book.run(
                "receive", answers(sheet -> sheet.style(1, 0).strikethrough().set()));

        assertThat((run.out() + run.err()).replaceAll("\\s+", " "))
                .contains("A2", "this answer is struck out or hidden");
        assertThat(state()).isEqualTo("answered");
    }

    @Test
    void textUnderNoHeadingIsPointedOut() throws IOException {
        Cli run = book.run("receive", answers(sheet -> sheet.value(1, 2, "It comes in May.")));

        assertThat((run.out() + run.err()).replaceAll("\\s+", " "))
                .contains("C2", "under no heading, and was not recorded");
        assertThat(run.exit()).isZero();
    }

    @Test
    void aChangedHeadingIsNamedAsTheFault() throws IOException {
        Cli run = book.run("receive", answers(sheet -> sheet.value(0, 0, "Svar")));

        assertThat(run.err()).contains("B1", "needs both 'Your answer' and 'Finding key'");
        assertThat(run.exit()).isEqualTo(2);
    }
}

package org.ventcheck.report.casebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.AnswerWorkbookFixture;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;

/** Letters going out, and their answer workbooks coming back. */
class LettersTest {
    @TempDir
    static Path shared;

    static Path blank;

    @TempDir
    Path folder;

    CasebookFixture book;

    @BeforeAll
    static void writeTheLetters() throws IOException {
        CasebookFixture.ofTheFleet(shared)
                .ok(
                        "letters",
                        "--out",
                        shared,
                        "--year",
                        2024,
                        "--by",
                        "Case officer",
                        "--on",
                        "2025-03-20",
                        "--case",
                        "2025/117");
        blank = shared.resolve("example-offshore-answers.xlsx");
    }

    @BeforeEach
    void openTheBook() throws IOException {
        book = CasebookFixture.ofTheFleet(folder);
    }

    private static String text(Path letter) throws IOException {
        try (XWPFWordExtractor words =
                new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(letter))))) {
            return words.getText();
        }
    }

    private Path template(Consumer<XWPFDocument> content) throws IOException {
        Path file = folder.resolve("template.docx");
        try (XWPFDocument document = new XWPFDocument();
                OutputStream out = Files.newOutputStream(file)) {
            content.accept(document);
            document.write(out);
        }
        return file;
    }

    private static void runs(XWPFParagraph paragraph, String... pieces) {
        Stream.of(pieces).forEach(piece -> paragraph.createRun().setText(piece));
    }

    @Test
    void eachOperatorGetsItsOwnPointsAndNothingIsMarked() throws IOException {
        List<String> due = book.status("--year", 2024)
                .path("facilities")
                .valueStream()
                .filter(file -> file.path("operator").asText().equals("Example Offshore"))
                .flatMap(file -> file.path("findings").valueStream())
                .filter(each -> !each.path("severity").asText().equals("note")
                        && each.path("state").asText().equals("open"))
                .map(each -> each.path("key").asText())
                .distinct()
                .toList();
        List<String> rows = new ArrayList<>();
        AnswerWorkbookFixture.edit(
                blank,
                folder.resolve("read.xlsx"),
                row -> rows.add(row.getCell(AnswerWorkbookFixture.KEY).getStringCellValue()));

        assertThat(due).contains(book.key("rondo", "claim.understated"));
        assertThat(rows.subList(1, rows.size())).containsExactlyInAnyOrderElementsOf(due);
        assertThat(text(shared.resolve("example-offshore.docx")))
                .contains(due)
                .contains(
                        "20 March 2025",
                        "by 17 April 2025",
                        "Case 2025/117, page",
                        "The sampling point is being rebuilt")
                .doesNotContain("Forte", "{", "-v1/");
        assertThat(shared.resolve("example-drilling.docx")).doesNotExist();
    }

    @Test
    void anOperatorWithAllAcceptedGetsNoLetterUnlessASubmissionIsMissing() throws IOException {
        CasebookFixture own = CasebookFixture.in(Files.createDirectory(folder.resolve("own")));
        own.ok("receive", CasebookFixture.FLEET.resolve("2024/rondo.yaml"));
        own.facility("rondo")
                .path("findings")
                .valueStream()
                .filter(each -> !each.path("severity").asText().equals("note"))
                .map(each -> each.path("key").asText())
                .distinct()
                .forEach(key -> own.ok("decide", key, "--as", "accepted", "--reason", "Explained"));
        Path out = folder.resolve("out");

        assertThat(own.ok("letters", "--out", out))
                .contains("Example Offshore has nothing to answer or send, and gets no letter.");
        assertThat(out.resolve("example-offshore.docx")).doesNotExist();

        assertThat(own.ok("letters", "--out", out, "--year", 2025))
                .containsIgnoringWhitespaces("a reminder of 1 missing submission for Example Offshore")
                .doesNotContain("0 points");
        assertThat(text(out.resolve("example-offshore.docx"))).contains("no readable submission for 2025");
    }

    @Test
    void anEditedLetterIsNotOverwrittenUnasked() throws IOException {
        Path edited = Fixtures.write(folder, "example-offshore.docx", "edited");

        assertThat(book.refused(2, "letters", "--out", folder)).contains("exists already", "--force");
        assertThat(edited).hasContent("edited");
        assertThat(folder.resolve("example-north.docx")).doesNotExist();
    }

    @Test
    void aTemplateIsFilledInWhereverWordHasCutItsPlaceholders() throws IOException {
        Path template = template(document -> {
            runs(document.createHeader(HeaderFooterType.DEFAULT).createParagraph(), "Vår ref.: {ca", "se}");
            runs(document.createTable(1, 1).getRow(0).getCell(0).getParagraphs().get(0), "Til {Operator}");
            runs(document.createParagraph(), "Frist: ", "{", "dead", "line} ({date}).");
            runs(document.createParagraph(), "{find", "ings}");
            runs(document.createParagraph(), "Hilsen {officer}");
        });

        book.ok(
                "letters",
                "--out",
                folder,
                "--template",
                template,
                "--operator",
                "example north",
                "--case",
                "25/1",
                "--on",
                "2025-03-20",
                "--due",
                "2025-05-02",
                "--by",
                "<w:t>{case} & $1");

        assertThat(text(folder.resolve("example-north.docx")))
                .containsSubsequence(
                        "Vår ref.: 25/1",
                        "Til Example North",
                        "Frist: 2 May 2025 (20 March 2025).",
                        "Forte, 2024",
                        "Hilsen <w:t>{case} & $1");
    }

    @Test
    void aFaultyTemplateWritesNoLetter() throws IOException {
        Path out = folder.resolve("letters");
        Path misspelt = template(document -> runs(document.createParagraph(), "{dedline}"));
        assertThat(book.refused(2, "letters", "--out", out, "--template", misspelt))
                .contains("'deadline'");

        Path noPlace = template(document -> runs(document.createParagraph(), "See {findings} here"));
        assertThat(book.refused(2, "letters", "--out", out, "--template", noPlace))
                .contains("a paragraph of its own");
        assertThat(book.refused(2, "letters", "--out", out, "--template", blank))
                .contains("not a Word document");
        assertThat(out).doesNotExist();
    }

    @Test
    void namesStayTextAndLeadToNoOtherFolder() throws IOException {
        String rondo = Files.readString(CasebookFixture.FLEET.resolve("2024/rondo.yaml"))
                .replace("name: Rondo, operator: Example Offshore", "name: '=1+1', operator: '../<b>Olje & Gass'");
        book.ok("withdraw", "--entry", book.facility("rondo").path("entry"), "--reason", "Another operator");
        book.ok("receive", Fixtures.write(folder, "rondo.yaml", rondo));

        book.ok("letters", "--out", folder.resolve("out"));

        assertThat(text(folder.resolve("out/b-olje-gass.docx"))).contains("../<b>Olje & Gass", "=1+1, 2024");
        AnswerWorkbookFixture.edit(folder.resolve("out/b-olje-gass-answers.xlsx"), folder.resolve("read.xlsx"), row -> {
            assertThat(row.getCell(1).getCellType()).isEqualTo(CellType.STRING);
            assertThat(row.getCell(1).getStringCellValue()).isIn("Facility", "=1+1");
        });
    }

    @Test
    void answersAreEnteredOnceAndUndoNoAcceptance() throws IOException {
        String claim = book.decide("rondo", "claim.understated", "asked");
        String accepted = book.decide("rondo", "method.too-uncertain", "accepted");
        Map<String, String> answers = Map.of(claim, "- A slip.\nWe send a new file.", accepted, "We agree");
        Path filled = AnswerWorkbookFixture.fill(blank, folder.resolve("svar.xlsx"), answers);

        book.ok("receive", filled);

        JsonNode finding = book.finding("rondo", "claim.understated");
        assertThat(finding.path("state").asText()).isEqualTo("answered");
        assertThat(finding.at("/history/1/reason").asText()).isEqualTo(answers.get(claim));
        assertThat(book.finding("rondo", "method.too-uncertain").path("state").asText())
                .isEqualTo("accepted");
        assertThat(book.finding("rondo", "method.data-missing").path("state").asText())
                .isEqualTo("open");

        book.decide("rondo", "claim.understated", "rejected");
        Path savedAgain =
                AnswerWorkbookFixture.edit(filled, folder.resolve("svar (2).xlsx"), row -> row.setHeight((short) 900));
        assertThat(book.ok("receive", filled, savedAgain, shared.resolve("example-north-answers.xlsx")))
                .contains("no new answer", "no answer filled in", "Nothing new was recorded.");
    }

    @Test
    void anAnswerToACorrectedFindingIsKept() throws IOException {
        String key = book.key("rondo", "method.data-missing");
        book.ok("receive", "docs/replies/rondo.yaml");

        book.ok(
                "receive",
                AnswerWorkbookFixture.fill(blank, folder.resolve("late.xlsx"), Map.of(key, "Sent last week")));

        assertThat(book.status().path("corrected").findValuesAsText("reason")).contains("Sent last week");
    }

    @Test
    void aWorkbookWithADamagedKeyIsKeptAsUnreadableAndAnswersNothing() throws IOException {
        Path damaged = AnswerWorkbookFixture.edit(blank, folder.resolve("svar.xlsx"), row -> {
            if (row.getRowNum() > 0) {
                row.createCell(AnswerWorkbookFixture.ANSWER).setCellValue("Yes");
            }
            if (row.getRowNum() == 2) {
                row.createCell(AnswerWorkbookFixture.KEY).setCellValue("see above");
            }
        });

        Cli run = book.run("receive", damaged);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("Answers!H3: no finding has the key 'see above'");
        assertThat(book.status().findValuesAsText("state")).doesNotContain("answered");
        assertThat(run.out()).contains("unreadable: svar.xlsx");
    }
}

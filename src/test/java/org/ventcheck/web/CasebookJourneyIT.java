package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ventcheck.testing.AnswerWorkbookFixture;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;

/** A case officer works one year in the browser, from receipt to replay. */
class CasebookJourneyIT extends BrowserTestBase {
    private static final String OFFSHORE = "letter-example-offshore";

    private CasebookFixture book;

    private void decide(String state, String reason) {
        browser.choose("state", state);
        browser.type("reason", reason);
        browser.doubleClick(browser.element("record"));
    }

    @Test
    void aConflictBetweenOperatorsIsSettledOnTheBoard() throws IOException {
        book = CasebookFixture.in(desktop);
        book.ok("receive", "src/test/resources/versions/operator-a.yaml");
        start("/casebook", setup -> setup.book(book.file(), false));
        browser.see("title", "Cases for 2026");
        browser.type("by", "Case officer");
        browser.drop(Path.of("src/test/resources/versions/operator-b.yaml"));
        browser.see("conflicts", "Second Example AS");
        browser.inspect("casebook-conflict");

        browser.press("settle-2", "Let this file count");
        browser.type("why-settle-2", "The licence says so");
        browser.press("settle-2", "Record the settlement");
        browser.see("status", "entry 2 of Op counts");
        assertThat(book.status().path("conflicts")).isEmpty();
    }

    @Test
    void aYearFromReceiptToReplay() throws IOException {
        book = CasebookFixture.in(desktop);
        start("/casebook", setup -> setup.book(book.file(), false));
        browser.see("desk", "No submission has been received yet");
        browser.inspect("casebook-empty");
        browser.type("by", "Case officer");

        browser.drop(CasebookFixture.FLEET);
        browser.see("title", "Cases for 2024");
        browser.click("to-approvals");
        browser.upload("register", CasebookFixture.FLEET.resolve("register.yaml"));
        browser.see("granted", "The sampling point is being rebuilt");

        String uncertain = book.key("rondo", "method.too-uncertain");
        String missing = book.key("rondo", "method.data-missing");
        String inert = book.key("legato", "doubt.inert-share");
        grantAnApproval();
        decideSeveralAtOnce(uncertain);
        Path blank = sendTheLetter();

        browser.drop(
                AnswerWorkbookFixture.fill(
                        blank, desktop.resolve("svar.xlsx"), Map.of(inert, "<i>No meter</i>\nWe estimate it.")),
                Path.of("docs/replies/rondo.yaml"),
                Fixtures.write(desktop, "cover.pdf", "%PDF-"));
        browser.see("row-" + uncertain, "open again");
        browser.see("status", "cover.pdf was passed over");
        assertThat(browser.has("row-" + missing)).isFalse();
        browser.see("row-" + inert, "answered");

        weighTheAnswer(inert);
        compareTheVersions(uncertain);
        closeTheYear();
        assertThat(book.log().stream().map(entry -> entry.path("by").asText())).containsOnly("Case officer");
    }

    private void grantAnApproval() throws IOException {
        browser.type("ref", "APP-2021-007");
        browser.choose("facility", "rondo");
        browser.choose("type", "seal-oil-holding-tank");
        browser.type("until", "2020");
        browser.press("grant", "Grant");
        browser.see("failures", "'until' is before 'from'");
        assertThat(browser.value("ref")).isEqualTo("APP-2021-007");
        browser.type("until", "2026");
        browser.press("grant", "Grant");
        browser.see("status", "Gone with the approval APP-2021-007");
        browser.inspect("casebook-approvals");
    }

    private void decideSeveralAtOnce(String uncertain) {
        browser.click("to-board");
        browser.press("case-" + book.facility("forte").path("entry"), "Choose all");
        browser.click("pick-" + uncertain);
        decide("accepted", "We have seen the records");
        browser.see("status", "3 entries were recorded.");
        browser.see("settled", "Forte");
    }

    private Path sendTheLetter() throws IOException {
        browser.click("to-letters");
        browser.type(OFFSHORE + "-case", "2025/117");
        browser.press(OFFSHORE, "Download the letter");
        assertThat(browser.downloaded("example-offshore.docx")).isNotEmptyFile();
        browser.press(OFFSHORE, "Download the answer workbook");
        Path blank = browser.downloaded("example-offshore-answers.xlsx");
        browser.see(OFFSHORE, "8 points, of which 8 not yet asked");
        browser.press(OFFSHORE, "Mark as asked");
        browser.see(OFFSHORE, "8 points, of which 0 not yet asked");
        browser.inspect("casebook-letters");
        browser.click("to-board");
        browser.see("count-waiting", "4");
        browser.inspect("casebook-board");
        return blank;
    }

    /** A colleague decides in another tab meanwhile, and is not overruled blind. */
    private void weighTheAnswer(String inert) throws IOException {
        browser.press("row-" + inert, "Measured common vent");
        browser.see("history", "<i>No meter</i>\nWe estimate it.");
        browser.see("history", "case 2025/117");
        browser.see("working", "447 000 Sm3");
        browser.inspect("casebook-finding");

        String first = browser.openTab(browser.script("return location.href"));
        decide("asked", "Please send the estimate");
        browser.see("standing", "asked, due");
        browser.backTo(first);

        decide("rejected", "An estimate is no measurement");
        browser.see("failures", "has changed since you looked");
        browser.see("history", "Please send the estimate");
        browser.click("record");
        browser.see("standing", "rejected");
        browser.see("history", "An estimate is no measurement");
    }

    private void compareTheVersions(String uncertain) throws IOException {
        go("/casebook?view=finding&year=2024&key=" + uncertain);
        browser.see("history", "have grown from 21.06 t to 28.80 t");
        browser.click("versions");
        browser.see("corrected", "The method glycol-analysis lacks");
        browser.inspect("casebook-facility");
        browser.press("versions", "rondo.yaml");
        assertThat(browser.downloaded("rondo.yaml")).hasSameBinaryContentAs(Path.of("docs/replies/rondo.yaml"));
        browser.press("versions", "Compare with version 1");
        browser.see("diff", "13.2 t ± 40 %");
        browser.inspect("casebook-diff");
    }

    private void closeTheYear() throws IOException {
        browser.click("to-close");
        browser.see("obstacles", "Sonata");
        browser.inspect("casebook-close");

        go("/casebook?view=facility&year=2024&id=sonata");
        JsonNode twin = book.log().stream()
                .filter(entry -> entry.path("what").asText().startsWith("sonata-again"))
                .findFirst()
                .orElseThrow()
                .path("entry");
        browser.press("withdraw-" + twin, "Withdraw");
        browser.type("why-" + twin, "Sent twice");
        browser.press("withdraw-" + twin, "Record the withdrawal");
        browser.see("status", "fleet.duplicate. Gone");

        browser.click("to-close");
        browser.see("obstacles", "No error is left undecided.");
        browser.press("close", "Close 2024");
        browser.see("closed", "2024 was closed on");
        String hash = browser.element("hash").getText();
        browser.press("replay", "Replay");
        browser.see("status", "2024 replays as it was frozen");
        browser.inspect("casebook-closed");

        browser.drop(CasebookFixture.FLEET.resolve("2024/sonata-again.yaml"));
        browser.see("failures", "The year 2024 is closed");
        browser.click("to-log");
        browser.type("head", hash);
        browser.press("verify", "Verify");
        browser.see("status", "nothing up to there has been rewritten");
        browser.inspect("casebook-log");
    }
}

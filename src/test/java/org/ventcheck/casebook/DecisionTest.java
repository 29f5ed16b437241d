package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;

/** An officer's decisions on the example fleet. */
class DecisionTest {
    private static final String UNCERTAIN = "method.too-uncertain";

    @TempDir
    Path folder;

    CasebookFixture book;

    @BeforeEach
    void openTheBook() throws IOException {
        book = CasebookFixture.ofTheFleet(folder);
    }

    @Test
    void onlyAnAcceptedFindingStopsCounting() {
        String key = book.key("sonata", "fleet.duplicate");
        for (String state : List.of("asked", "answered", "rejected", "accepted", "open")) {
            book.ok("decide", key, "--as", state, "--reason", "For a test");

            JsonNode sonata = book.facility("sonata");
            assertThat(CasebookFixture.findings(sonata, "fleet.duplicate")
                            .get(0)
                            .path("state")
                            .asText())
                    .isEqualTo(state);
            assertThat(sonata.path("verdict").asText())
                    .isEqualTo(state.equals("accepted") ? "conforms" : "does-not-conform");
            assertThat(sonata.path("case").asText())
                    .isEqualTo(Map.of("asked", "waiting", "rejected", "settled", "accepted", "settled")
                            .getOrDefault(state, "open"));
        }
        assertThat(book.finding("sonata", "fleet.duplicate").path("history").findValuesAsText("action"))
                .containsExactly("asked", "answered", "rejected", "accepted", "reopened");
    }

    @Test
    void aSlipDecidesNothing() throws IOException {
        String key = book.key("rondo", UNCERTAIN);

        assertThat(book.refused(2, "decide", key, "0123456789ab", "--as", "accepted", "--reason", "x"))
                .contains("0123456789ab: no finding has this key");
        assertThat(book.refused(2, "decide", key, "--as", "accepted", "--reason", " "))
                .contains("reason is empty");
        assertThat(book.refused(2, "decide", key, "--as", "accepted", "--reason", "x", "--due", "2099-01-01"))
                .contains("only a finding that is asked");
        assertThat(book.refused(2, "decide", key, "--as", "asked", "--reason", "x", "--due", "03/04/2099"))
                .contains("day or the month first");
        assertThat(book.refused(2, "approve", "A-1", "--facility", "rondo", "--type", "seal-oil-holding-tnak"))
                .contains("seal-oil-holding-tank");
        assertThat(book.refused(
                        2,
                        "decide",
                        book.status().findParents("severity").stream()
                                .filter(each -> each.path("id").asText().equals("register.waiver-unused"))
                                .findFirst()
                                .orElseThrow()
                                .path("key")
                                .asText(),
                        "--as",
                        "accepted",
                        "--reason",
                        "x"))
                .contains("the rules do not let register.waiver-unused be accepted");
    }

    @Test
    void theSameDecisionTwiceIsOneEntry() {
        book.decide("rondo", UNCERTAIN, "accepted");
        book.decide("rondo", UNCERTAIN, "accepted");

        assertThat(book.finding("rondo", UNCERTAIN).path("history")).hasSize(1);
    }

    @Test
    void onlyWhatIsOverdueDependsOnTheDay() {
        String key = book.key("rondo", UNCERTAIN);
        book.ok("decide", key, "--as", "asked", "--reason", "x", "--on", "20.03.2025", "--due", "2025-04-17");

        ObjectNode inTime = (ObjectNode) book.status("--on", "2025-04-17");
        ObjectNode late = (ObjectNode) book.status("--on", "2025-04-18");

        assertThat(inTime.remove("overdue")).isEmpty();
        assertThat(late.remove("overdue").findValuesAsText("key")).containsExactly(key);
        assertThat(late).isEqualTo(inTime);
    }

    @Test
    void aRegistersWaiverIsADecisionThatAnOfficerCanOverrule() {
        String due = "method.verification-due";
        assertThat(book.finding("cadenza", due).at("/history/0/reason").asText())
                .isEqualTo("The sampling point is being rebuilt");

        book.decide("cadenza", due, "rejected");
        book.ok("receive", "--register", CasebookFixture.FLEET.resolve("register.yaml"));

        assertThat(book.finding("cadenza", due).path("waived").asBoolean()).isFalse();
    }

    @Test
    void anApprovalClosesAFindingAndItsWithdrawalOpensIt() {
        String invalid = "method.approval-invalid";
        book.ok("approve", "app 2021 007", "--facility", "Rondo", "--type", "Seal oil holding tank", "--from", 2024);
        assertThat(book.findings("rondo", invalid)).isEmpty();

        book.ok("withdraw", "APP-2021-007", "--reason", "The supplier's test was void");

        assertThat(book.finding("rondo", invalid).path("history").findValuesAsText("action"))
                .containsExactly("corrected", "reopened");
    }

    @Test
    void aPackOfDutiesIsDecidedRowByRow() throws IOException {
        String spills = """
                spills:
                  - {id: S-1, cause: valve, start: 2024-02-01 10:00, methane: 1 t}
                  - {id: S-2, cause: seal, start: 2024-03-01 10:00, methane: 2 t}
                """;
        String coda = Files.readString(CasebookFixture.FLEET.resolve("2024/coda.yaml"));
        book.ok(
                "receive",
                Fixtures.write(folder, "coda.yaml", coda + spills),
                "--with",
                "src/test/resources/duties/notices");
        String second = book.findings("coda", "notice.late").stream()
                .filter(each -> each.path("row").asText().equals("S-2"))
                .findFirst()
                .orElseThrow()
                .path("key")
                .asText();
        book.ok("decide", second, "--as", "accepted", "--reason", "Notified by telephone");

        String inserted = spills.replace("spills:\n", "spills:\n  - {id: S-0, cause: hose, start: 2024-01-05 10:00}\n");
        book.ok("receive", Fixtures.write(folder, "coda.yaml", coda + inserted));

        assertThat(book.findings("coda", "notice.late"))
                .extracting(each ->
                        each.path("row").asText() + " " + each.path("state").asText())
                .containsExactlyInAnyOrder("S-0 open", "S-1 open", "S-2 accepted");
        assertThat(book.refused(1, "close", 2024)).contains("notice.late").doesNotContain(second);
    }

    @Test
    void namesAndReasonsStayText() throws IOException {
        String name = "Robert'); DROP TABLE entry;--";
        String reason = "=1+1 <script>alert(1)</script> {a: b}, #x \"quoted\" \\ ærlig\nsecond line";
        book.ok("decide", book.key("rondo", UNCERTAIN), "--as", "accepted", "--reason", reason, "--by", name);

        JsonNode finding = book.finding("rondo", UNCERTAIN);
        assertThat(finding.at("/history/0/by").asText()).isEqualTo(name);
        assertThat(finding.at("/history/0/reason").asText()).isEqualTo(reason);
        assertThat(finding.at("/waiver/reason").asText()).startsWith("=1+1 <script>alert(1)</script> {a: b}, #x");
        for (String command : List.of("status", "log")) {
            assertThat(book.run(command, "--format", "html").out())
                    .contains("&lt;script&gt;alert(1)")
                    .doesNotContain("<script>alert");
        }
        assertThat(book.run("log", "--format", "csv").out()).contains("\"'=1+1 <script>");
        book.ok("verify");
    }
}

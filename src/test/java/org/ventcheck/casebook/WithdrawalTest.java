package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;

/** What becomes of an acceptance when a version is taken back. 10 t + 10 t are accepted, and may grow by 10 %, to 22 t. */
class WithdrawalTest {
    private static final String UNCERTAIN = "method.too-uncertain";

    @TempDir
    Path folder;

    CasebookFixture book;

    @BeforeEach
    void receiveTheFirstVersion() throws IOException {
        book = CasebookFixture.in(folder);
        receive("10", 40);
    }

    /** Gives the number of the version's entry. */
    private long receive(String methane, int spread) throws IOException {
        book.receiveRondo(folder, methane + " t ± " + spread + " %", "10 t ± " + spread + " %");
        return book.facility("rondo").path("entry").asLong();
    }

    private String stateWithout(long entry) {
        book.ok("withdraw", "--entry", entry, "--reason", "Sent by mistake");
        return state();
    }

    private void waive(String moreTerms) {
        String source = book.finding("rondo", UNCERTAIN).path("source").asText();
        book.ok("receive", "--register", Fixtures.write(folder, "register.yaml", """
                format: 1
                waivers: [{facility: rondo, finding: %s, source: %s, until: 2024, reason: A meter is on order%s}]
                """.formatted(
                        UNCERTAIN, source, moreTerms)));
    }

    private String state() {
        return book.finding("rondo", UNCERTAIN).path("state").asText();
    }

    @Test
    void itHoldsAgainWithItsFirstLimit() throws IOException {
        book.decide("rondo", UNCERTAIN, "accepted");
        receive("11.5", 40);
        long grown = receive("30", 40);
        assertThat(state()).isEqualTo("open");

        assertThat(stateWithout(grown)).isEqualTo("accepted");
        // 22.5 t is above 22 t, though within 10 % of the 21.5 t that now count.
        receive("12.5", 40);
        assertThat(state()).isEqualTo("open");
        book.ok("verify");
    }

    @Test
    void itHoldsAgainIfTheVersionHadCorrectedTheFinding() throws IOException {
        book.decide("rondo", UNCERTAIN, "accepted");
        long corrected = receive("10", 5);
        assertThat(book.findings("rondo", UNCERTAIN)).isEmpty();

        assertThat(stateWithout(corrected)).isEqualTo("accepted");
    }

    @Test
    void itWaitsUntilNoVersionWithTooMuchCounts() throws IOException {
        book.decide("rondo", UNCERTAIN, "accepted");
        long second = receive("30", 40);
        long third = receive("40", 40);

        assertThat(stateWithout(second)).isEqualTo("open");
        assertThat(stateWithout(third)).isEqualTo("accepted");
    }

    @Test
    void anotherVersionsWithdrawalDoesNotBringItBack() throws IOException {
        book.decide("rondo", UNCERTAIN, "accepted");
        long harmless = receive("11", 40);
        receive("30", 40);
        receive("9", 40);

        assertThat(stateWithout(harmless)).isEqualTo("open");
    }

    @ParameterizedTest
    @CsvSource({"asked, accepted", "answered, accepted", "rejected, rejected"})
    void onlyALaterDecisionOutweighsIt(String since, String state) throws IOException {
        book.decide("rondo", UNCERTAIN, "accepted");
        long grown = receive("30", 40);
        book.decide("rondo", UNCERTAIN, since);

        assertThat(stateWithout(grown)).isEqualTo(state);
    }

    /** 11.8 t + 10 t is within the 22 t of growth, but above the waiver's own 21 t. 10.8 t + 10 t is within both. */
    @ParameterizedTest
    @CsvSource({"11.8, false", "10.8, true"})
    void aRegistersWaiverHoldsAgainOnlyWithinItsOwnLimit(String methane, boolean holds) throws IOException {
        waive(", up-to: 21000 kg");
        long second = receive("11.5", 40);
        receive(methane, 40);

        String said = book.ok("withdraw", "--entry", second, "--reason", "Sent by mistake");

        assertThat(said.replaceAll("\\s+", " ").contains("accepted again")).isEqualTo(holds);
        assertThat(state()).isEqualTo(holds ? "accepted" : "open");
    }

    @Test
    void oneThatTheOfficerEndedStaysEnded() throws IOException {
        book.decide("rondo", UNCERTAIN, "accepted");
        long harmless = receive("11", 40);
        String key = book.finding("rondo", UNCERTAIN).path("key").asText();
        book.ok("decide", key, "--as", "open", "--reason", "Open again with version 2: in the book's own words.");

        assertThat(stateWithout(harmless)).isEqualTo("open");
    }

    @ParameterizedTest
    @CsvSource({"false, accepted", "true, open"})
    void aRegistersWaiverHoldsAgainUnlessItIsWithdrawnToo(boolean withdrawn, String state) throws IOException {
        waive("");
        long grown = receive("30", 40);
        assertThat(state()).isEqualTo("open");
        book.log().stream()
                .filter(entry -> withdrawn && entry.path("action").asText().equals("waived"))
                .forEach(waiver -> stateWithout(waiver.path("entry").asLong()));

        assertThat(stateWithout(grown)).isEqualTo(state);
    }
}

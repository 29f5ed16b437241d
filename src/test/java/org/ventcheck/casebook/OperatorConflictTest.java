package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;

/** Entry 2 is the first operator's file, which states 73.3 t, and entry 3 the second's, which states 79.4 t. */
class OperatorConflictTest {
    private static final Path FIRST = Path.of("src/test/resources/versions/operator-a.yaml");
    private static final Path SECOND = FIRST.resolveSibling("operator-b.yaml");

    @TempDir
    Path directory;

    CasebookFixture book;

    @BeforeEach
    void receiveBothOperators() {
        book = CasebookFixture.in(directory);
        book.ok("receive", FIRST);
        assertThat(book.ok("receive", SECOND))
                .contains("Op (operator-a.yaml, entry 2) and Second Example AS (operator-b.yaml, entry 3)");
    }

    private double getMethane() {
        return book.status().at("/years/0/totals/methane_t").asDouble();
    }

    private Path writeVariant(Path sample, String from, String to) throws IOException {
        return Fixtures.write(
                directory, "variant.yaml", Files.readString(sample).replace(from, to));
    }

    @Test
    void theYearClosesOnlyAfterASettlement() throws IOException {
        assertThat(book.run("status").out()).contains("Conflicts");
        assertThat(book.status().at("/conflicts/0/versions").findValuesAsText("entry"))
                .containsExactly("2", "3");
        assertThat(book.refused(1, "close", 2026, "--reason", "Deadline")).contains("conflict", "entry 3", "settle");

        assertThat(book.ok("settle", "--entry", 2, "--reason", "The licence says so"))
                .contains("settled my-facility 2026: entry 2 of Op counts");
        assertThat(getMethane()).isCloseTo(73.3, within(0.05));
        assertThat(book.status().path("conflicts")).isEmpty();
        assertThat(book.status().at("/replaced/0/operator").asText()).isEqualTo("Second Example AS");
        assertThat(book.ok("receive", SECOND)).contains("in the book already");
        book.ok("close", 2026, "--reason", "Deadline");
        assertThat(book.ok("replay", 2026)).contains("replays as it was frozen");
    }

    @Test
    void withdrawingTheWrongFileEndsTheConflict() throws IOException {
        book.ok("withdraw", "--entry", 3, "--reason", "Wrong facility id");
        assertThat(getMethane()).isCloseTo(73.3, within(0.05));
        assertThat(book.refused(2, "settle", "--entry", 2, "--reason", "Again")).contains("in no conflict");
    }

    @Test
    void aSettlementCanBeWithdrawn() {
        book.ok("settle", "--entry", 2, "--reason", "A mistake");
        book.ok("withdraw", "--entry", 4, "--reason", "The other one");
        assertThat(book.status().path("conflicts")).hasSize(1);
    }

    @Test
    void aSettlementHoldsForTheNextRevisionButNotForTheOtherOperators() throws IOException {
        book.ok("settle", "--entry", 3, "--reason", "New operator since July");
        book.ok("receive", writeVariant(SECOND, "year: 2026", "year: 2026\nrevision: 2"));
        assertThat(book.status().path("conflicts")).isEmpty();
        book.ok("receive", writeVariant(FIRST, "year: 2026", "year: 2026\nrevision: 3"));
        assertThat(book.status().path("conflicts")).hasSize(1);
    }

    @Test
    void anotherOperatorInAnotherYearIsNoConflict() throws IOException {
        book.ok("settle", "--entry", 2, "--reason", "The licence says so");
        book.ok("receive", writeVariant(SECOND, "year: 2026", "year: 2025"));
        assertThat(book.status().path("conflicts")).isEmpty();
        assertThat(book.status().path("facilities")).hasSize(2);
    }
}

package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;

/** Books that have been changed behind Ventcheck's back, and files that are no books. */
class TamperingTest {
    @TempDir
    static Path shared;

    static CasebookFixture closed;
    static String head;

    @TempDir
    Path folder;

    CasebookFixture book;

    @BeforeAll
    static void closeAYear() {
        closed = CasebookFixture.in(shared);
        closed.ok("receive", CasebookFixture.FLEET.resolve("2024/rondo.yaml"), "--by", "First officer");
        closed.ok("decide", closed.key("rondo", "claim.understated"), "--as", "accepted", "--reason", "Xylophone");
        closed.ok("close", 2024, "--reason", "The inventory is due");
        head = closed.log().get(3).path("hash").asText();
    }

    @BeforeEach
    void copyIt() throws IOException {
        book = closed.copyTo(folder);
    }

    private void sql(String... statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + book.file());
                Statement statement = connection.createStatement()) {
            for (String each : statements) {
                statement.execute(each);
            }
        }
    }

    private String fault(Object... more) {
        Cli run = book.run(Stream.concat(Stream.of("verify"), Stream.of(more)).toArray());
        assertThat(run.exit()).as(run.out() + run.err()).isOne();
        return run.out();
    }

    @ParameterizedTest
    @CsvSource({"Planted: an approval, rondo.yaml of entry 2", "'\"reason\":\"Xylophone', entry 3 has been changed"})
    void oneChangedByteIsNamed(String text, String named) throws IOException {
        byte[] bytes = Files.readAllBytes(book.file());
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf(text) + text.length() - 1] ^= 1;
        Files.write(book.file(), bytes);

        assertThat(fault()).contains(named);
        assertThat(book.refused(2, "replay", 2024)).contains("has been changed", "backup");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kind", "facility", "author", "dated", "entered", "body", "previous", "hash"})
    void everyPartOfAnEntryIsSealed(String column) throws SQLException {
        sql(
                "DROP TRIGGER no_update_of_entry",
                "UPDATE entry SET " + column + " = " + column + " || ' ' WHERE number = 3");

        assertThat(fault()).contains("entry 3 has been changed");
    }

    @Test
    void theDatabaseItselfRefusesAnEdit() {
        assertThatThrownBy(() -> sql("UPDATE entry SET year = 2023")).hasMessageContaining("only added to");
        assertThatThrownBy(() -> sql("DELETE FROM file")).hasMessageContaining("only added to");
    }

    @Test
    void aRemovedEntryIsMissed() throws SQLException {
        sql("DROP TRIGGER no_delete_of_entry", "DELETE FROM entry WHERE number = 3");

        assertThat(fault()).contains("entry 3 is missing");
    }

    @Test
    void aChainThatIsWrittenAnewLacksTheFiledHash() throws SQLException {
        sql("DROP TRIGGER no_delete_of_entry", "DROP TRIGGER no_delete_of_file", "DELETE FROM entry WHERE number > 2");
        assertThat(fault()).contains("entries have been removed");
        sql("DELETE FROM file WHERE NOT EXISTS (SELECT 1 FROM entry WHERE instr(body, sha256))");
        book.ok("close", 2024, "--reason", "Another story");

        book.ok("verify");
        assertThat(fault("--head", head)).contains("rewritten or cut short");
        closed.ok("verify", "--head", head.toUpperCase(Locale.ROOT));
    }

    @Test
    void aFileThatIsCutShortDoesNotVerify() throws IOException {
        byte[] bytes = Files.readAllBytes(book.file());
        Files.write(book.file(), Arrays.copyOf(bytes, bytes.length / 2));

        assertThat(fault()).contains("the database is damaged");
    }

    @Test
    void aNewerBookIsRefusedUntouched() throws SQLException, IOException {
        sql("PRAGMA user_version = 99");

        assertThat(List.of(book.refused(2, "receive", CasebookFixture.FLEET), book.refused(2, "status")))
                .allSatisfy(refusal -> assertThat(refusal).contains("version 99", "newer Ventcheck"));
    }

    @Test
    void anotherProgramsFileIsLeftAlone() throws SQLException, IOException {
        book = new CasebookFixture(folder.resolve("other.sqlite"));
        sql("CREATE TABLE birds (name)");
        assertThat(book.refused(2, "receive", CasebookFixture.FLEET)).contains("not a casebook");

        book = new CasebookFixture(Fixtures.write(folder, "notes.txt", "Remember the meeting. ".repeat(20)));
        assertThat(book.refused(2, "receive", CasebookFixture.FLEET)).contains("not a casebook");
    }
}

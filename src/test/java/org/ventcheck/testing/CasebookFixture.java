package org.ventcheck.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ventcheck.cli.Cli;

/** A casebook in a test's folder, worked through the command line. */
public record CasebookFixture(Path file) {
    public static final Path FLEET = Path.of("facilities/fleet");

    private static byte[] fleetBook;

    public static CasebookFixture in(Path folder) {
        return new CasebookFixture(folder.resolve("book.sqlite"));
    }

    /** A book of the example fleet and its register. They are received once, and later books are copies. */
    public static synchronized CasebookFixture ofTheFleet(Path folder) throws IOException {
        CasebookFixture book = in(folder);
        if (fleetBook == null) {
            book.ok("receive", FLEET, "--register", FLEET.resolve("register.yaml"), "--on", "2025-03-17");
            fleetBook = Files.readAllBytes(book.file);
        } else {
            Files.write(book.file, fleetBook);
        }
        return book;
    }

    public CasebookFixture copyTo(Path folder) throws IOException {
        return new CasebookFixture(Files.copy(file, folder.resolve("copy.sqlite")));
    }

    public Cli run(Object... arguments) {
        return Cli.run(Stream.of(Stream.of("casebook"), Stream.of(arguments), Stream.of("--book", file))
                .flatMap(part -> part)
                .toArray());
    }

    /** Runs a command that must succeed, and gives what it printed on one line. */
    public String ok(Object... arguments) {
        Cli run = run(arguments);
        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        return run.out().replaceAll("\\s+", " ");
    }

    /** Runs a command that must be refused and leave the book as it was, and gives the refusal. */
    public String refused(int exit, Object... arguments) throws IOException {
        byte[] before = Files.readAllBytes(file);
        Cli run = run(arguments);
        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(exit);
        assertThat(file).hasBinaryContent(before);
        return run.err();
    }

    public JsonNode status(Object... options) {
        return run(Stream.concat(Stream.of("status", "--format", "json"), Stream.of(options))
                        .toArray())
                .json();
    }

    /** The entry that counts for a facility in 2024. */
    public JsonNode facility(String id) {
        return status("--year", 2024)
                .path("facilities")
                .valueStream()
                .filter(each -> each.path("id").asText().equals(id)
                        && each.path("counted").asBoolean())
                .findFirst()
                .orElseThrow();
    }

    /** A facility's findings of one id in 2024, under any pack. */
    /** Receives Rondo with other figures for its seal oil, which are the tonnes at stake in one of its warnings. */
    public String receiveRondo(Path folder, String methane, String nmvoc) throws IOException {
        String text = Files.readString(FLEET.resolve("2024/rondo.yaml"))
                .replace("9.66 t ± 40 %", methane)
                .replace("11.4 t ± 40 %", nmvoc);
        return ok("receive", Fixtures.write(folder, "rondo.yaml", text));
    }

    public List<JsonNode> findings(String facility, String id) {
        return findings(facility(facility), id);
    }

    public static List<JsonNode> findings(JsonNode facility, String id) {
        return facility.findValues("findings").stream()
                .flatMap(JsonNode::valueStream)
                .filter(each -> each.path("id").asText().equals(id))
                .toList();
    }

    public JsonNode finding(String facility, String id) {
        return findings(facility, id).get(0);
    }

    public String key(String facility, String id) {
        return finding(facility, id).path("key").asText();
    }

    public String decide(String facility, String id, String state) {
        String key = key(facility, id);
        ok("decide", key, "--as", state, "--reason", "For a test");
        return key;
    }

    public List<JsonNode> log() {
        return run("log", "--format", "json")
                .json()
                .path("entries")
                .valueStream()
                .toList();
    }
}

package org.ventcheck.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.UserFiles;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;

/** What {@code .ventcheck/folder.json} records: the user's choices, and the dropped files that were not taken. */
public final class WorkspaceSettings {
    private static final Logger LOG = LoggerFactory.getLogger(WorkspaceSettings.class);
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final String FILE = "folder.json";
    private static final String NOT_TAKEN = "not_taken";

    private final WorkspacePaths paths;

    /**
     * How the folder's files are judged.
     *
     * @param gwp the set of warming potentials; empty for the pack's default
     * @param with the further packs
     */
    public record CheckOptions(String gwp, List<String> with) {}

    public WorkspaceSettings(Workspace folder) {
        this.paths = folder.paths();
    }

    public synchronized CheckOptions choices() {
        JsonNode json = read();
        return new CheckOptions(
                json.path("gwp").asText(),
                json.path("with").valueStream().map(JsonNode::asText).toList());
    }

    public void choose(CheckOptions choices) {
        change(json -> choices.with().forEach(json.put("gwp", choices.gwp()).putArray("with")::add));
    }

    /** The dropped files that were left out, each with its cause. */
    public synchronized List<Problem> notTaken() {
        return read().path(NOT_TAKEN)
                .valueStream()
                .map(each -> new Problem(
                        Location.of(
                                each.path("file").asText(),
                                each.path("line").asInt(),
                                each.path("column").asInt()),
                        each.path("message").asText(),
                        each.path("remedy").asText()))
                .toList();
    }

    /** Forgets what is recorded of some names, and records some more. */
    public synchronized void changeNotTaken(Collection<String> forgotten, List<Problem> added) {
        List<Problem> before = notTaken();
        List<Problem> after = Stream.concat(
                        before.stream()
                                .filter(each ->
                                        !forgotten.contains(each.location().file())),
                        added.stream())
                .toList();
        if (!after.equals(before)) {
            change(json -> {
                ArrayNode list = json.putArray(NOT_TAKEN);
                after.forEach(each -> list.addObject()
                        .put("file", each.location().file())
                        .put("line", each.location().line())
                        .put("column", each.location().column())
                        .put("message", each.message())
                        .put("remedy", each.remedy()));
            });
        }
    }

    /** A record that is damaged costs the choices, which the first page shows, and no more. */
    private ObjectNode read() {
        try {
            Path file = paths.own(FILE);
            if (Files.isRegularFile(file) && MAPPER.readTree(UserFiles.readAllBytes(file)) instanceof ObjectNode json) {
                return json;
            }
        } catch (IOException | BadInputException e) {
            LOG.info("The folder's settings cannot be read: {}", e.toString());
        }
        return MAPPER.createObjectNode().put("format", 1);
    }

    private synchronized void change(Consumer<ObjectNode> change) {
        ObjectNode json = read();
        change.accept(json);
        try {
            Files.createDirectories(paths.own(""));
        } catch (IOException e) {
            throw new BadInputException(
                    paths.root().toString(),
                    "the folder cannot be written to",
                    "check that it has room and that you may change it");
        }
        OutputFile.write(
                paths.own(FILE),
                List.of(),
                out -> out.write(MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(json)));
    }
}

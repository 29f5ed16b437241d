package org.ventcheck.version;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.workspace.UploadImporter;
import org.ventcheck.workspace.Workspace;
import org.ventcheck.workspace.WorkspaceIndex;

/** The casebook, {@code fleet} and the workbench's upload count the same version. */
class VersionPolicyTest {
    private static final Path SAMPLES = Path.of("src/test/resources/versions");

    /** The ways in which files come in. */
    enum Channel {
        CASEBOOK,
        FLEET,
        UPLOAD
    }

    private record Sample(String name, String text) {}

    @TempDir
    Path directory;

    private static Sample readSample(String name) throws IOException {
        return new Sample(name, Files.readString(SAMPLES.resolve(name)));
    }

    /** Submits each delivery in turn, and returns the JSON report. */
    private JsonNode submit(Channel channel, List<List<Sample>> deliveries) throws IOException {
        Path root = Files.createTempDirectory(directory, "run");
        Path inbox = root.resolve("inbox");
        CasebookFixture book = CasebookFixture.in(root);
        Workspace uploads = new Workspace(root.resolve("uploads"));
        for (int index = 0; index < deliveries.size(); index++) {
            List<Object> arguments = new ArrayList<>(List.of("receive"));
            List<UploadImporter.Upload> offers = new ArrayList<>();
            for (Sample sample : deliveries.get(index)) {
                Path file = Fixtures.write(inbox, index + "/" + sample.name(), sample.text());
                arguments.add(file);
                offers.add(new UploadImporter.Upload(sample.name(), 0, Files.readAllBytes(file)));
            }
            if (channel == Channel.CASEBOOK) {
                book.run(arguments.toArray());
            } else if (channel == Channel.UPLOAD) {
                new UploadImporter(uploads, new WorkspaceIndex(uploads).items(), List.of(), () -> Fixtures.CHECKER)
                        .take(offers);
            }
        }
        return channel == Channel.CASEBOOK
                ? book.status()
                : Cli.run("fleet", channel == Channel.FLEET ? inbox : uploads.root(), "--format", "json")
                        .json();
    }

    private JsonNode submitInTurn(Channel channel, Sample... samples) throws IOException {
        return submit(channel, Stream.of(samples).map(List::of).toList());
    }

    private static double getMethane(JsonNode report) {
        return report.at("/years/0/totals/methane_t").asDouble();
    }

    private static List<JsonNode> findConflicting(JsonNode report) {
        return report.path("facilities")
                .valueStream()
                .filter(file -> !CasebookFixture.findings(file, "fleet.operator-conflict")
                        .isEmpty())
                .toList();
    }

    private static long countUnreadable(JsonNode report) {
        return report.path("facilities")
                .valueStream()
                .filter(file -> file.path("verdict").asText().equals("unreadable"))
                .count();
    }

    /** The samples state their own totals: 73.3 t in revision 2, and 55.0 t in revision 1. */
    @ParameterizedTest
    @EnumSource
    void theHighestRevisionCountsThoughALowerOneArrivesLater(Channel channel) throws IOException {
        JsonNode report = submitInTurn(channel, readSample("revision-2.yaml"), readSample("revision-1.yaml"));
        assertThat(getMethane(report)).isCloseTo(73.3, within(0.05));
        assertThat(report.path("replaced").findValuesAsText("revision")).containsExactly("1");
    }

    @ParameterizedTest
    @EnumSource
    void aSecondOperatorIsAConflictAndBothFilesAreKept(Channel channel) throws IOException {
        JsonNode report = submitInTurn(channel, readSample("operator-a.yaml"), readSample("operator-b.yaml"));
        assertThat(findConflicting(report))
                .map(file -> file.path("operator").asText())
                .containsExactlyInAnyOrder("Op", "Second Example AS");
        assertThat(findConflicting(report))
                .map(file -> CasebookFixture.findings(file, "fleet.operator-conflict")
                        .get(0)
                        .path("message")
                        .asText())
                .anyMatch(message -> message.contains("operator-a.yaml (Op)"))
                .anyMatch(message -> message.contains("operator-b.yaml (Second Example AS)"));
        assertThat(report.path("replaced")).isEmpty();
        // The larger file states 79.4 t. The two are never summed.
        assertThat(getMethane(report)).isCloseTo(79.4, within(0.05));
    }

    @ParameterizedTest
    @EnumSource
    void aFileWithAMistypedUnitSupersedesNothing(Channel channel) throws IOException {
        Sample valid = readSample("revision-2.yaml");
        Sample mistyped = new Sample(valid.name(), valid.text().replace("100000 Sm3", "70000 Smm3"));
        JsonNode report = submitInTurn(channel, valid, mistyped);
        assertThat(getMethane(report)).isCloseTo(73.3, within(0.05));
        assertThat(countUnreadable(report)).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void anUnreadableFileIsNotSupersededByItsName(Channel channel) throws IOException {
        Sample malformed = new Sample("report.yaml", "format: 1\nfacility: {id: other\n");
        Sample mistyped =
                new Sample("report.yaml", readSample("operator-a.yaml").text().replace("Sm3", "Smm3"));
        Sample valid = new Sample("report.yaml", readSample("revision-2.yaml").text());
        JsonNode report = submitInTurn(channel, malformed, mistyped, valid);
        assertThat(getMethane(report)).isCloseTo(73.3, within(0.05));
        assertThat(countUnreadable(report)).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"CASEBOOK", "UPLOAD"})
    void anUnreadableFileIsSupersededByItsCorrectionButNotByALowerRevision(Channel channel) throws IOException {
        Sample valid = readSample("revision-2.yaml");
        Sample mistyped = new Sample("draft.yaml", valid.text().replace("Sm3", "Smm3"));
        assertThat(countUnreadable(submitInTurn(channel, mistyped, readSample("revision-1.yaml"))))
                .isEqualTo(1);
        assertThat(countUnreadable(submitInTurn(channel, mistyped, valid))).isZero();
    }

    @Test
    void operatorsAreComparedWithoutCaseSpacingOrPunctuation() {
        SubmissionVersion first = new SubmissionVersion("a", 2024, List.of(), "Blå Energi AS", 1);
        for (String operator : new String[] {"BLÅ  ENERGI AS", "BlåEnergi A/S", "Bla\u030a-Energi A.S.", null}) {
            assertThat(VersionPolicy.supersedes(new SubmissionVersion("A", 2024, List.of(), operator, 2), first, false))
                    .as(operator)
                    .isTrue();
        }
        assertThat(VersionPolicy.isConflict(new SubmissionVersion("a", 2024, List.of(), "Blø Energi AS", 2), first))
                .isTrue();
    }

    /**
     * A directory has no order of arrival, so {@code fleet} is given the deliveries without the files that a later delivery
     * corrects under the same revision. Which those are is computed here, without the policy.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void allChannelsCountTheSameVersions(int seed) throws IOException {
        Random random = new Random(seed);
        List<List<Sample>> deliveries = new ArrayList<>();
        Map<String, List<Sample>> latestByRevision = new HashMap<>();
        int wellbores = 0;
        for (int delivery = 0; delivery < 6; delivery++) {
            Map<String, List<Sample>> samples = new HashMap<>();
            for (int count = 0; count < 12; count++) {
                int facility = random.nextInt(6);
                int year = 2023 + random.nextInt(2);
                int revision = 1 + random.nextInt(3);
                String field = facility < 2 ? ", fields: " + (random.nextBoolean() ? "alpha" : "beta") : "";
                String operator = random.nextInt(5) == 0 ? "Example South" : "Example North";
                wellbores++;
                String text = """
                        format: 1
                        facility: {id: rig-%d, type: rig, operator: %s%s}
                        year: %d
                        revision: %d
                        sources: [{type: drilling, data: {wellbores: %d}}]
                        """.formatted(
                                facility,
                                random.nextBoolean() ? operator : operator.replace("Example ", "EXAMPLE"),
                                field,
                                year,
                                revision,
                                // 37 and 101 are coprime, so the totals are distinct and in no order.
                                wellbores * 37 % 101);
                samples.computeIfAbsent(facility + field + year + operator + revision, key -> new ArrayList<>())
                        .add(new Sample("file-" + count + ".yaml", text));
            }
            latestByRevision.putAll(samples);
            deliveries.add(samples.values().stream().flatMap(List::stream).toList());
        }
        JsonNode fleet = submit(Channel.FLEET, List.copyOf(latestByRevision.values()));
        assertThat(findConflicting(fleet)).isNotEmpty();
        assertThat(fleet.path("replaced")).isNotEmpty();
        assertThat(listCurrent(submit(Channel.CASEBOOK, deliveries))).isEqualTo(listCurrent(fleet));
        assertThat(listCurrent(submit(Channel.UPLOAD, deliveries))).isEqualTo(listCurrent(fleet));
    }

    private static List<String> listCurrent(JsonNode report) {
        List<JsonNode> conflicting = findConflicting(report);
        return report.path("facilities")
                .valueStream()
                .map(file -> file.required("sha256") + " counted " + file.required("counted") + " conflict "
                        + conflicting.contains(file))
                .sorted()
                .toList();
    }
}

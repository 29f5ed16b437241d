package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.testing.Fixtures;

class CheckRouteTest {
    private static final String FPSO = "facilities/fpso.yaml";
    private static final WorkbenchClient CLIENT =
            new WorkbenchClient(WorkbenchServer.start(new WorkbenchServer.Configuration(Path.of("target/no-folder"))));

    @AfterAll
    static void stop() {
        CLIENT.workbench().close();
    }

    @ParameterizedTest
    @ValueSource(strings = {FPSO, "facilities/platform-with-faults.yaml"})
    void answersWithTheBytesThatTheCommandWrites(String file) throws IOException {
        WorkbenchClient.Answer answer = CLIENT.post("/api/check?name=" + file, Files.readAllBytes(Path.of(file)));

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.header("Content-Type")).isEqualTo("application/json");
        assertThat(answer.text())
                .isEqualTo(Cli.run("check", file, "--format", "json").out());
    }

    @Test
    void anUnreadableFileGetsItsErrorsInTheReport() throws IOException {
        WorkbenchClient.Answer answer =
                CLIENT.post("/api/check", "format: 1\nyear: 2024\nfacility: {id: a, type: fpzo}\n");

        assertThat(answer.status()).isEqualTo(422);
        JsonNode file = answer.json().at("/facilities/0");
        assertThat(file.path("verdict").asText()).isEqualTo("unreadable");
        assertThat(file.at("/errors/0/line").asInt()).isEqualTo(3);
        assertThat(file.at("/errors/0/remedy").asText()).contains("fpso");
    }

    @Test
    void theMediaTypeChoosesTheFormatWhereNoNameDoes() throws IOException {
        WorkbenchClient.Answer answer = CLIENT.post(
                "/api/check",
                "{\"format\": 1, \"year\": 2024, \"facility\": {\"id\": \"a\", \"type\": \"rig\"}}",
                "Content-Type",
                "application/json; charset=utf-8");

        assertThat(answer.json().at("/facilities/0/file").asText()).isEqualTo("facility.json");
        assertThat(answer.json().at("/facilities/0/id").asText()).isEqualTo("a");
    }

    @Test
    void clientsAtOnceGetTheirOwnAnswers() throws Exception {
        List<Callable<JsonNode>> calls = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            String file = "{format: 1, year: 2024, facility: {id: f" + i + ", type: rig},"
                    + " sources: [{type: drilling, data: {wellbores: " + i + "}}]}";
            calls.add(() -> CLIENT.post("/api/check", file).json().at("/facilities/0"));
        }
        ExecutorService clients = Executors.newFixedThreadPool(8);
        List<Future<JsonNode>> answers = clients.invokeAll(calls);
        clients.shutdown();

        for (int i = 0; i < answers.size(); i++) {
            JsonNode facility = answers.get(i).get();
            assertThat(facility.path("id").asText()).isEqualTo("f" + i);
            // 0.25 t for each wellbore (M-1771 §4.14.2)
            assertThat(facility.at("/totals/methane_t").asDouble()).isCloseTo(0.25 * i, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"example.org", "localhost.example.org", "127.0.0.1.example.org:8771"})
    void refusesAForeignHost(String host) throws IOException {
        assertThat(CLIENT.raw("GET / HTTP/1.1\r\nHost: " + host, new byte[0]))
                .startsWith("HTTP/1.1 403")
                .contains("Host header");
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://example.org", "null", "http://127.0.0.1:1"})
    void refusesAForeignOrigin(String origin) throws IOException {
        WorkbenchClient.Answer answer = CLIENT.post("/api/check", "", "Origin", origin);

        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.header("Access-Control-Allow-Origin")).isEmpty();
    }

    @Test
    void takesItsOwnOrigin() throws IOException {
        String origin = "http://" + CLIENT.workbench().address().getAuthority();

        assertThat(CLIENT.post("/api/check", Files.readAllBytes(Path.of(FPSO)), "Origin", origin)
                        .status())
                .isEqualTo(200);
    }

    @Test
    void refusesALargeUploadByItsStatedLength() throws IOException {
        assertThat(CLIENT.raw(
                        "POST /api/check HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + (Limits.FILE_BYTES + 1),
                        new byte[1]))
                .startsWith("HTTP/1.1 413")
                .contains("20 MB");
    }

    @Test
    void refusesALargeUploadOfNoStatedLength() throws IOException {
        int size = Limits.FILE_BYTES + 1;
        String chunks = Integer.toHexString(size) + "\r\n" + " ".repeat(size) + "\r\n0\r\n\r\n";

        assertThat(CLIENT.raw(
                        "POST /api/check HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked",
                        chunks.getBytes(StandardCharsets.UTF_8)))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void saysWhatIsWrongWithAnAddress() throws IOException {
        assertThat(CLIENT.get("/api/check").status()).isEqualTo(405);
        assertThat(CLIENT.get("/api/check").header("Allow")).isEqualTo("POST");
        assertThat(CLIENT.get("/api/nothing").status()).isEqualTo(404);
        assertThat(CLIENT.post("/api/check?name=%FF", "").status()).isEqualTo(400);
    }

    @Test
    void theCommandSaysWhyItCannotStart() {
        Cli taken = Cli.run("serve", "--port", CLIENT.workbench().address().getPort());

        assertThat(taken.exit()).isEqualTo(2);
        assertThat(taken.err()).contains("this port is in use", "--port 0");
        assertThat(Cli.run("serve", "--edit").err()).contains("--edit needs --rules DIR");
        assertThat(Cli.run("serve", "--port", 70_000).exit()).isEqualTo(2);
        assertThat(Cli.run("serve", "--port", 0, "--rules", "docs").exit()).isEqualTo(3);
    }

    @Test
    void followsThePackOnDiskAndNeverAnswersByOlderRules(@TempDir Path folder) {
        Fixtures.write(folder, "pack.yaml", "{format: 1, id: mine, version: '1', extends: no-m1771}");
        ReloadingPack pack = new ReloadingPack(folder, List.of(), false);
        assertThat(pack.checker().pack().version()).isEqualTo("1");

        pack.change(() -> Fixtures.write(folder, "pack.yaml", "{format: 1, id: mine, version: '2', extends: none}"));
        assertThatThrownBy(pack::checker).isInstanceOf(FaultyPackException.class);
        assertThatThrownBy(pack::checker).isInstanceOf(FaultyPackException.class);

        Fixtures.write(folder, "pack.yaml", "{format: 1, id: mine, version: '3', extends: no-m1771}");
        assertThat(pack.checker().pack().version()).isEqualTo("3");
    }

    @Test
    void aRequestNamesTheServersPacksOfDutiesAndNeverAFolder(@TempDir Path folder) {
        Path base = Fixtures.write(folder, "base/pack.yaml", "{format: 1, id: base, version: '1', kind: duties}");
        Fixtures.write(folder, "own/pack.yaml", "{format: 1, id: own, version: '1', extends: ../base}");
        ReloadingPack pack = new ReloadingPack(
                BuiltInPacks.root().resolve(BuiltInPacks.DEFAULT), List.of(folder.resolve("own")), false);

        assertThat(pack.checker(List.of()).basis().further()).isEmpty();
        assertThatThrownBy(() -> pack.checker(List.of(base.getParent().toString())))
                .isInstanceOf(BadInputException.class);
        pack.change(
                () -> Fixtures.write(folder, "base/pack.yaml", "{format: 1, id: base, version: '2', kind: duties}"));
        assertThat(pack.checker(List.of("own")).basis().further().get(0).provenance())
                .startsWith("own 1, which extends base 2");
    }

    @Test
    void takesAZipAndReadsNoNamedFileFromItsDisk() throws IOException {
        Path folder = Path.of("src/test/resources/frozen/operating-1");
        WorkbenchClient.Answer zip = CLIENT.post(
                "/api/check", Files.readAllBytes(folder.resolve("facility.zip")), "Content-Type", "application/zip");
        WorkbenchClient.Answer alone = CLIENT.post(
                "/api/check?name=" + Location.nameOf(folder) + "/facility.yaml",
                Files.readAllBytes(folder.resolve("facility.yaml")));

        assertThat(zip.json().at("/facilities/0/attachments")).hasSize(3);
        assertThat(alone.status()).isEqualTo(422);
        assertThat(alone.json().at("/facilities/0/errors/0/message").asText()).contains("did not come with");
    }
}

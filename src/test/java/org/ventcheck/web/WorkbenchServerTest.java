package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.testing.Fixtures;

/** The routes that the pages use, and their guards. */
class WorkbenchServerTest {
    private static final String MANIFEST = "{format: 1, id: mine, version: '1', extends: no-m1771}\n";
    private static final WorkbenchClient PLAIN =
            new WorkbenchClient(WorkbenchServer.start(new WorkbenchServer.Configuration(Path.of("facilities"))));

    @TempDir
    Path pack;

    @AfterAll
    static void stop() {
        PLAIN.workbench().close();
    }

    private WorkbenchServer editing(String manifest) {
        Fixtures.write(pack, "pack.yaml", manifest);
        return WorkbenchServer.start(new WorkbenchServer.Configuration(pack.resolve("work"))
                .rules(pack)
                .edit(true));
    }

    private static Map<String, Object> edit(String name, String before, String after) {
        return Map.of("edits", Map.of(name, Map.of("base", PackDirectoryWriter.fingerprint(before), "text", after)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"view=fleet&name=", "view=file&name=fpso.yaml"})
    void aTableThatIsFilledOnRequestCanBeDownloaded(String report) throws IOException {
        WorkbenchClient.Answer answer = PLAIN.read("/ui/report?" + report + "&format=csv&table=crt");

        assertThat(answer.text()).containsPattern("1\\.B\\.2\\.c\\.i\\.3,\"Venting, combined\",0\\.\\d+");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/check", "/survey", "/file", "/assets/base.css", "/assets/lib/dom.js"})
    void everyPageHasAPolicyThatAllowsNothingFromOutside(String path) throws IOException {
        WorkbenchClient.Answer answer = PLAIN.get(path);

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.header("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe", "http", "*");
    }

    @Test
    void aBrowserGetsAPageWhereAProgramGetsJson() throws IOException {
        assertThat(PLAIN.raw("GET /preview/old HTTP/1.1\r\nHost: localhost\r\nAccept: text/html", new byte[0]))
                .startsWith("HTTP/1.1 404")
                .contains(">Not found</h1>", "this report is no longer kept");
        assertThat(PLAIN.get("/preview/old").json().at("/errors/0/message").asText())
                .isEqualTo("this report is no longer kept");
    }

    @Test
    void aReportIsKeptApartFromTheWorkbench() throws IOException {
        String url = PLAIN.read("/ui/folder/file?name=rig.yaml")
                .json()
                .at("/report/url")
                .asText();

        assertThat(PLAIN.get(url).text()).contains("Example Rig");
        assertThat(PLAIN.get(url).header("Content-Security-Policy"))
                .contains("sandbox")
                .doesNotContain("allow-same-origin");
        assertThat(PLAIN.get(url.replace("rig.yaml", "fpso.yaml")).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/assets/../Pages.class",
                "/assets/%2e%2e/Pages.class",
                "/assets/",
                "/assets/lib",
                "/assets/no.js"
            })
    void servesNothingOfTheJarButItsAssets(String path) throws IOException {
        assertThat(PLAIN.raw("GET " + path + " HTTP/1.1\r\nHost: localhost", new byte[0]))
                .matches("(?s)HTTP/1.1 40[04].*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /ui/folder/drop | {
            /ui/folder/drop | {"files": [1]}
            /ui/folder/drop | {"files": [{"name": "a", "content": "?"}]}
            /ui/survey/file | []
            """)
    void aMalformedRequestIsNoFaultOfOurs(String path, String body) throws IOException {
        assertThat(PLAIN.post(path, body, "Authorization", PLAIN.bearer()).status())
                .isEqualTo(400);
    }

    @Test
    void theSurveyLeavesAnAmbiguousNumberForTheUserToSettle() throws IOException {
        String saved = PLAIN.change("/ui/survey/file", WorkbenchClient.MAPPER.readTree("""
                        {"text": "claimed: {methane: 1.200 kg, nmvoc: 5 kg}",
                         "tree": {"claimed": {"methane": "1.200 kg", "nmvoc": "1.234 kg"}}}"""))
                .text();

        assertThat(saved).contains("methane: 1.200 kg", "nmvoc: 1.234 kg");
    }

    @Test
    void aProblemOfADraftComesWithItsPath() throws IOException {
        JsonNode problems = PLAIN.change("/ui/survey/check", WorkbenchClient.MAPPER.readTree("""
                        {"tree": {"format": "1", "year": "2024", "facility": {"id": "a", "type": "rig"},
                         "sources": [{"type": "drilling"}, {"type": "drilling", "data": {"wellbores": "many"}}]}}"""))
                .json()
                .path("problems");

        assertThat(problems.findValues("path"))
                .map(JsonNode::toString)
                .containsExactly("[\"sources\",1]", "[\"sources\",1,\"data\",\"wellbores\"]");
        assertThat(problems.at("/0/message").asText()).isEqualTo("the id 'drilling' is repeated");
    }

    @Test
    void aTicketIsExchangedForTheTokenUntilItRunsOut() throws IOException {
        String token = PLAIN.bearer().substring("Bearer ".length());
        String ask = "GET /ui/token HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer ";

        assertThat(PLAIN.raw(ask + new AccessGuard(token).issueTicket(Instant.now()), new byte[0]))
                .contains(token);
        assertThat(PLAIN.raw(
                        ask + new AccessGuard(token).issueTicket(Instant.now().minusSeconds(600)), new byte[0]))
                .startsWith("HTTP/1.1 403");
        assertThat(PLAIN.raw(ask + new AccessGuard("other").issueTicket(Instant.now()), new byte[0]))
                .startsWith("HTTP/1.1 403");
    }

    @ParameterizedTest
    @ValueSource(strings = {"open", "lint", "parameter", "take-back", "test", "impact", "save"})
    void editingNeedsTheFlagAndTheToken(String route) throws IOException {
        String path = "/ui/rules/" + route;
        assertThat(PLAIN.edit(path, Map.of()).status()).isEqualTo(404);
        assertThat(PLAIN.get("/rules").status()).isEqualTo(404);
        try (WorkbenchServer workbench = editing(MANIFEST)) {
            WorkbenchClient client = new WorkbenchClient(workbench);
            String othersToken = PLAIN.workbench().editorAddress().getFragment().replace("token=", "Bearer ");

            assertThat(client.post(path, "{}").status()).isEqualTo(403);
            assertThat(client.change(path, Map.of()).status())
                    .as("with the folder's token")
                    .isEqualTo(403);
            assertThat(client.post(path, "{}", "Authorization", othersToken).status())
                    .isEqualTo(403);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{format: 1, id: mine, version: '2', extends: nothing}",
                "{format: 1, id: mine, version: '2', extends: common}",
                "{"
            })
    void aPackThatCannotCheckIsNotSavedOverOneThatCan(String manifest) throws IOException {
        try (WorkbenchServer workbench = editing(MANIFEST)) {
            WorkbenchClient.Answer answer =
                    new WorkbenchClient(workbench).edit("/ui/rules/save", edit("pack.yaml", MANIFEST, manifest));

            assertThat(answer.status()).isEqualTo(422);
            assertThat(pack.resolve("pack.yaml")).hasContent(MANIFEST);
        }
    }

    @Test
    void aFaultyPackCanBeMendedAndThenAnswers() throws IOException {
        String faulty = MANIFEST.replace("no-m1771", "no-m177");
        try (WorkbenchServer workbench = editing(faulty)) {
            WorkbenchClient client = new WorkbenchClient(workbench);
            assertThat(client.get("/rules").status()).isEqualTo(200);
            assertThat(client.post("/api/check", "").status()).isEqualTo(503);
            assertThat(client.edit("/ui/rules/lint", Map.of())
                            .json()
                            .at("/faults/0/file")
                            .asText())
                    .isEqualTo("pack.yaml");

            assertThat(client.edit("/ui/rules/save", edit("pack.yaml", faulty, MANIFEST))
                            .status())
                    .isEqualTo(200);

            assertThat(client.post("/api/check", "").json().at("/rules/id").asText())
                    .isEqualTo("mine");
        }
    }
}

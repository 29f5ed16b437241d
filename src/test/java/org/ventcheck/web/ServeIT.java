package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.input.FacilityFiles;
import org.ventcheck.io.Sha256;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ProcessRunner;
import org.ventcheck.workspace.FileHistory;
import org.ventcheck.workspace.Workspace;

/** The command as users run it. */
@Timeout(600)
class ServeIT {
    @TempDir
    Path folder;

    @Test
    void printsItsAddressesAndServesThePagesFromTheJar() throws IOException, InterruptedException {
        Fixtures.write(folder, "pack.yaml", "{format: 1, id: mine, version: '1', extends: no-m1771}");
        Process server = new ProcessBuilder(
                        ProcessRunner.LAUNCHER.toString(),
                        "serve",
                        folder.resolve("work").toString(),
                        "--port",
                        "0",
                        "--rules",
                        folder.toString(),
                        "--edit")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader out = server.inputReader(StandardCharsets.UTF_8)) {
            String first = out.readLine();
            assertThat(first).matches("Ventcheck is at http://127\\.0\\.0\\.1:\\d+/");
            URI address = URI.create(first.substring(first.indexOf("http")));
            assertThat(out.readLine()).matches("Edit the rules at " + address + "rules#token=[\\w-]{32}");

            assertThat(fetch(address)).contains("Rules: mine 1", "href=\"/rules\"");
            assertThat(fetch(address.resolve("/assets/rules/main.js"))).contains("Save the pack");
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    @Test
    void aServerThatIsKilledWhileOneTypesLeavesEveryFileWhole() throws Exception {
        // Long enough that much of each save is spent in writing.
        String text = "# padding\n".repeat(20_000) + "year: 2024\nnote: 0\n# end\n";
        Path file = Fixtures.write(folder, "a.yaml", text);
        for (int round = 0; round < 3; round++) {
            Process server = serve().start();
            try (BufferedReader out = server.inputReader(StandardCharsets.UTF_8)) {
                out.readLine();
                String line = out.readLine();
                int confirmed =
                        typeUntilKilled(URI.create(line.substring(line.indexOf("http://"))), text, file, server);

                assertThat(Files.readString(file))
                        .isIn(
                                text.replace("note: 0", "note: " + confirmed),
                                text.replace("note: 0", "note: " + (confirmed + 1)));
            } finally {
                server.destroyForcibly().waitFor();
            }
            FileHistory history = new Workspace(folder).history();
            assertThat(history.of("a.yaml")).isNotEmpty();
            for (FileHistory.Version version : history.of("a.yaml")) {
                assertThat(version.isOf(Sha256.of(history.read("a.yaml", version.id()))))
                        .isTrue();
            }
            assertThat(FacilityFiles.find(List.of(folder), null).files()).containsExactly(file);
        }
    }

    /** Saves again and again, and kills the server when it next begins to write. Gives the last save that it confirmed. */
    private int typeUntilKilled(URI link, String text, Path file, Process server) throws Exception {
        HttpClient http =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
        String base = Sha256.of(Files.readAllBytes(file));
        try (WatchService writes = folder.getFileSystem().newWatchService()) {
            for (int typed = 1; ; typed++) {
                Map<String, Object> save = Map.of(
                        "file",
                        "a.yaml",
                        "base",
                        base,
                        "writer",
                        "tab",
                        "text",
                        text,
                        "tree",
                        Map.of("year", 2024, "note", typed));
                if (typed == 3) {
                    folder.register(writes, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_MODIFY);
                }
                CompletableFuture<HttpResponse<String>> answer = http.sendAsync(
                        HttpRequest.newBuilder(link.resolve("/ui/survey/save"))
                                .header("Authorization", link.getFragment().replace("token=", "Bearer "))
                                .POST(HttpRequest.BodyPublishers.ofString(
                                        WorkbenchClient.MAPPER.writeValueAsString(save)))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
                if (typed == 3) {
                    writes.take();
                    server.destroyForcibly().waitFor();
                    return typed - 1;
                }
                base = WorkbenchClient.MAPPER
                        .readTree(answer.get().body())
                        .required("sha")
                        .asText();
            }
        }
    }

    @Test
    void aSecondDoubleClickOpensTheWorkbenchThatIsRunning(@TempDir Path desktop) throws Exception {
        Path opened = desktop.resolve("opened");
        Path browser = Fixtures.write(desktop, "browser", "#!/bin/sh\necho \"$1\" >> '" + opened + "'\n");
        assertThat(browser.toFile().setExecutable(true)).isTrue();
        ProcessBuilder start = serve("--open");
        start.environment().put("BROWSER", browser.toString());
        Process first = start.start();
        try (BufferedReader out = first.inputReader(StandardCharsets.UTF_8)) {
            String address = out.readLine().replace("Ventcheck is at ", "");
            String token = out.readLine().replaceFirst(".*#token=", "");
            assertThat(start.start().waitFor()).isZero();
            while (!Files.exists(opened) || Files.readAllLines(opened).size() < 2) {
                Thread.sleep(50);
            }
            assertThat(Files.readAllLines(opened))
                    .allMatch(line -> line.startsWith(address + "#token=") && !line.contains(token));

            HttpClient.newBuilder()
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build()
                    .send(
                            HttpRequest.newBuilder(URI.create(address + "ui/stop"))
                                    .header("Authorization", "Bearer " + token)
                                    .POST(HttpRequest.BodyPublishers.noBody())
                                    .build(),
                            HttpResponse.BodyHandlers.discarding());
            assertThat(first.waitFor()).isZero();
        } finally {
            first.destroyForcibly().waitFor();
        }
    }

    private ProcessBuilder serve(String... options) {
        ProcessBuilder serve =
                new ProcessBuilder(ProcessRunner.LAUNCHER.toString(), "serve", folder.toString(), "--port", "0");
        serve.command().addAll(List.of(options));
        return serve.redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    private static String fetch(URI address) throws IOException {
        try (InputStream in = address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}

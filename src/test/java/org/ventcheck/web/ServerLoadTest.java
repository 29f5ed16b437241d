package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.http.Handler;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.problem.Limits;

/** Clients that stall, or send too much. */
@Timeout(180)
class ServerLoadTest {
    private static final String HEAD = "POST /api/check HTTP/1.1\r\nHost: localhost\r\n";

    @TempDir
    Path folder;

    private WorkbenchServer start(Duration idleTimeout) {
        return WorkbenchServer.start(new WorkbenchServer.Configuration(folder).idleTimeout(idleTimeout));
    }

    private static Socket stalled(WorkbenchServer workbench) throws IOException {
        Socket socket =
                new Socket(workbench.address().getHost(), workbench.address().getPort());
        socket.getOutputStream().write((HEAD + "Content-Length: 100\r\n\r\nformat").getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    @Test
    void moreStalledUploadsThanHandlersMayRunAtOnceDelayNoRequest() throws IOException {
        List<Socket> sockets = new ArrayList<>();
        try (WorkbenchServer workbench = start(Duration.ofHours(1))) {
            for (int i = 0; i < 30; i++) {
                sockets.add(stalled(workbench));
            }

            assertThat(new WorkbenchClient(workbench)
                            .post("/api/check", Files.readAllBytes(Path.of("facilities/rig.yaml")))
                            .status())
                    .isEqualTo(200);
        } finally {
            for (Socket socket : sockets) {
                socket.close();
            }
        }
    }

    @Test
    void aStalledUploadGetsA408() throws IOException {
        try (WorkbenchServer workbench = start(Duration.ofSeconds(2));
                Socket socket = stalled(workbench)) {
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 408")
                    .contains("the upload stopped before its end");
        }
    }

    @Test
    void clientsThatDoNotReadTheirDownloadsDelayNoRequest() throws IOException {
        byte[] download = new byte[Limits.FILE_BYTES]; // more than a socket buffers
        List<Socket> sockets = new ArrayList<>();
        try (WorkbenchServer workbench = start(Duration.ofHours(1))) {
            workbench.server.unsafe.routes.get("/large", context -> context.result(download), Access.PUBLIC);
            for (int i = 0; i < 30; i++) {
                Socket socket = new Socket(
                        workbench.address().getHost(), workbench.address().getPort());
                sockets.add(socket);
                socket.getOutputStream()
                        .write("GET /large HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(StandardCharsets.UTF_8));
                assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 200");
            }

            assertThat(new WorkbenchClient(workbench).get("/").status()).isEqualTo(200);
        } finally {
            for (Socket socket : sockets) {
                socket.close();
            }
        }
    }

    @Test
    void theIdleTimeoutEndsNeitherASlowHandlerNorALongPoll() throws Exception {
        ExecutorService clients = Executors.newCachedThreadPool();
        try (WorkbenchServer workbench = start(Duration.ofSeconds(1))) {
            WorkbenchClient client = new WorkbenchClient(workbench);
            CountDownLatch timedOut = new CountDownLatch(1);
            workbench.server.unsafe.routes.get("/slow", context -> timedOut.await(), Access.PUBLIC);
            String stamp =
                    client.read("/ui/folder/changes").json().path("stamp").asText();
            Future<WorkbenchClient.Answer> poll =
                    clients.submit(() -> client.read("/ui/folder/changes?since=" + stamp));
            Future<WorkbenchClient.Answer> slow = clients.submit(() -> client.get("/slow"));

            for (int i = 0; i < 2; i++) {
                try (Socket socket = stalled(workbench)) {
                    assertThat(socket.getInputStream().readAllBytes())
                            .asString()
                            .startsWith("HTTP/1.1 408");
                }
            }
            timedOut.countDown();
            client.change("/ui/folder/dismiss", Map.of());

            assertThat(slow.get().status()).isEqualTo(200);
            assertThat(poll.get().json().required("stamp").asText()).isNotEqualTo(stamp);
        } finally {
            clients.shutdownNow();
        }
    }

    @Test
    void stoppingClosesALongPollWithoutAnErrorResponse() throws Exception {
        WorkbenchServer workbench = start(Duration.ofMinutes(1));
        CountDownLatch waiting = new CountDownLatch(1);
        Handler poll = context -> context.future(() -> {
            waiting.countDown();
            return new CompletableFuture<>();
        });
        workbench.server.unsafe.routes.get("/poll", poll, Access.PUBLIC);
        try (Socket socket =
                new Socket(workbench.address().getHost(), workbench.address().getPort())) {
            socket.getOutputStream()
                    .write("GET /poll HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(StandardCharsets.UTF_8));
            waiting.await();
            new WorkbenchClient(workbench).get("/");

            workbench.close();

            assertThat(socket.getInputStream().readAllBytes()).asString().isEmpty();
        }
    }

    @Test
    void aHandlerThatRunsOutOfMemoryAnswersWithErrorsAndReleasesItsPermit() throws IOException {
        try (WorkbenchServer workbench = start(Duration.ofMinutes(1))) {
            Handler failing = context -> {
                throw new OutOfMemoryError("Java heap space");
            };
            workbench.server.unsafe.routes.get("/failing", failing, Access.PUBLIC);

            for (int i = 0; i < 12; i++) {
                WorkbenchClient.Answer answer = new WorkbenchClient(workbench).get("/failing");
                assertThat(answer.status()).isEqualTo(500);
                assertThat(answer.json().at("/errors/0/message").asText()).isEqualTo("Java ran out of memory");
                assertThat(answer.json().at("/errors/0/remedy").asText()).contains("VENTCHECK_OPTS=-Xmx");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aClientThatSendsAllOfAnOversizeBodyBeforeItReadsGetsIts413(boolean chunked) throws IOException {
        int size = 2 * Limits.FILE_BYTES;
        String body =
                chunked ? Integer.toHexString(size) + "\r\n" + " ".repeat(size) + "\r\n0\r\n\r\n" : " ".repeat(size);
        try (WorkbenchServer workbench = start(Duration.ofMinutes(1))) {
            assertThat(new WorkbenchClient(workbench)
                            .raw(
                                    HEAD + (chunked ? "Transfer-Encoding: chunked" : "Content-Length: " + size),
                                    body.getBytes(StandardCharsets.UTF_8)))
                    .startsWith("HTTP/1.1 413")
                    .contains("20 MB");
        }
    }
}

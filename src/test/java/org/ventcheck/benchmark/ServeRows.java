package org.ventcheck.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ventcheck.RulePack;
import org.ventcheck.UnreadableFileException;
import org.ventcheck.benchmark.ResultTable.Figure;
import org.ventcheck.testing.FleetGenerator;

/** The rows for {@code POST /api/check}, against a server that is started here, on loopback. */
final class ServeRows {
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/");
    private static final int CLIENTS = 8;
    private static final int REQUESTS = 2000;
    private static final int DISTINCT = 50;
    private static final int WARM_ROUNDS = 101;

    /** A file, and the report that the rules give for it in this process. */
    private record Exchange(String name, byte[] content, String answer) {}

    private ServeRows() {}

    static void measure(Installation installed, ResultTable figures) throws Exception {
        RulePack pack = RulePack.builtIn();
        Exchange fpso =
                exchange(pack, "fpso.yaml", Files.readAllBytes(installed.home().resolve(Installation.FPSO)));
        List<Exchange> varied = new ArrayList<>();
        for (int i = 0; i < DISTINCT; i++) {
            varied.add(exchange(
                    pack, i + ".yaml", FleetGenerator.facility(i, 10 + i).getBytes(StandardCharsets.UTF_8)));
        }
        installed.checkFpso();
        Measurement command = Measurement.medians(5, () -> installed.checkFpso("--format", "json"))
                .get(0);
        Process server = installed
                .ventcheck("serve", "--port", "0")
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        try (BufferedReader lines = server.inputReader(StandardCharsets.UTF_8)) {
            Matcher address = ADDRESS.matcher(String.valueOf(lines.readLine()));
            if (!address.find()) {
                throw new IllegalStateException("The server did not start");
            }
            URI uri = URI.create(address.group());
            int wrong = crowd(uri, varied);
            figures.faster(
                    20,
                    new Figure("a warm `POST /api/check` of `fpso.yaml`", warm(uri, fpso) * 1000, "ms"),
                    new Figure("the command", command.seconds() * 1000, "ms"));
            figures.none(
                    ResultTable.format("%,d requests from %d clients at once", REQUESTS, CLIENTS),
                    wrong,
                    "wrong answers");
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    private static Exchange exchange(RulePack pack, String name, byte[] content) throws UnreadableFileException {
        return new Exchange(name, content, pack.check(name, content).toJson());
    }

    private static double warm(URI server, Exchange exchange) throws Exception {
        HttpClient client = client();
        Measurement.Trial trial = () -> {
            long start = System.nanoTime();
            if (!isRight(client, server, exchange)) {
                throw new IllegalStateException("The server's answer is wrong");
            }
            return new Measurement((System.nanoTime() - start) / 1e9, Double.NaN);
        };
        return Measurement.medians(WARM_ROUNDS, trial).get(0).seconds();
    }

    /** Counts the answers that differ by so much as a byte from the right one for the file that was sent. */
    private static int crowd(URI server, List<Exchange> exchanges) throws Exception {
        List<Callable<Integer>> clients = new ArrayList<>();
        for (int i = 0; i < CLIENTS; i++) {
            Random random = new Random(i);
            clients.add(() -> {
                HttpClient client = client();
                int wrong = 0;
                for (int request = 0; request < REQUESTS / CLIENTS; request++) {
                    wrong += isRight(client, server, exchanges.get(random.nextInt(exchanges.size()))) ? 0 : 1;
                }
                return wrong;
            });
        }
        ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
        try {
            int wrong = 0;
            for (Future<Integer> each : pool.invokeAll(clients)) {
                wrong += each.get();
            }
            return wrong;
        } finally {
            pool.shutdownNow();
        }
    }

    private static HttpClient client() {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
    }

    private static boolean isRight(HttpClient client, URI server, Exchange exchange)
            throws IOException, InterruptedException {
        HttpResponse<String> response = client.send(
                HttpRequest.newBuilder(server.resolve("api/check?name=" + exchange.name()))
                        .POST(HttpRequest.BodyPublishers.ofByteArray(exchange.content()))
                        .build(),
                HttpResponse.BodyHandlers.ofString(StandardCharsets.UTF_8));
        return response.statusCode() == 200 && response.body().equals(exchange.answer());
    }
}

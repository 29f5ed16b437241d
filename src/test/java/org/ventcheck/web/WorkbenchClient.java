package org.ventcheck.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;

/** Calls a workbench that the test itself started. */
record WorkbenchClient(WorkbenchServer workbench) {
    static final ObjectMapper MAPPER = new ObjectMapper();

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    /** A response. */
    record Answer(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        JsonNode json() throws IOException {
            return MAPPER.readTree(response.body());
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }
    }

    Answer get(String path) throws IOException {
        return send(request(path));
    }

    Answer post(String path, String body, String... headers) throws IOException {
        return post(path, body.getBytes(StandardCharsets.UTF_8), headers);
    }

    Answer post(String path, byte[] body, String... headers) throws IOException {
        HttpRequest.Builder request = request(path).POST(HttpRequest.BodyPublishers.ofByteArray(body));
        return send(headers.length == 0 ? request : request.headers(headers));
    }

    /** Posts with the editor's token. */
    Answer edit(String path, Object body) throws IOException {
        String token = workbench.editorAddress().getFragment().substring("token=".length());
        return post(path, MAPPER.writeValueAsBytes(body), "Authorization", "Bearer " + token);
    }

    /** Asks with the folder's token. */
    Answer read(String path) throws IOException {
        return send(request(path).header("Authorization", bearer()));
    }

    /** Posts with the folder's token. */
    Answer change(String path, Object body) throws IOException {
        return post(path, MAPPER.writeValueAsBytes(body), "Authorization", bearer());
    }

    String bearer() {
        return workbench.folderAddress().getFragment().replace("token=", "Bearer ");
    }

    /** Sends what the JDK's client will not, and gives the whole response. */
    String raw(String head, byte[] body) throws IOException {
        URI address = workbench.address();
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            socket.getOutputStream().write(body);
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(workbench.address().resolve(path));
    }

    private static Answer send(HttpRequest.Builder request) throws IOException {
        try {
            return new Answer(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
    }
}

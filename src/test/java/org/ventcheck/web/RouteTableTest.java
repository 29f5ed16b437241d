package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.http.HandlerType;
import io.javalin.router.Endpoint;
import io.javalin.security.Roles;
import io.javalin.security.RouteRole;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.testing.Fixtures;

/** Walks the routes of a server that has every feature switched on. */
class RouteTableTest {
    private static WorkbenchClient client;
    private static List<Endpoint> routes;

    @BeforeAll
    static void startServer(@TempDir Path directory) {
        Fixtures.write(directory, "pack/pack.yaml", "{format: 1, id: mine, version: '1', extends: no-m1771}");
        client = new WorkbenchClient(WorkbenchServer.start(new WorkbenchServer.Configuration(directory.resolve("work"))
                .rules(directory.resolve("pack"))
                .edit(true)
                .book(directory.resolve("casebook.sqlite"), false)
                .stoppable(true)));
        routes = client.workbench().server.unsafe.internalRouter.allHttpHandlers().stream()
                .map(parsed -> parsed.endpoint)
                .filter(route -> route.method.isHttpMethod())
                .toList();
    }

    @AfterAll
    static void stopServer() {
        client.workbench().close();
    }

    private static Set<? extends RouteRole> getRoles(Endpoint route) {
        return route.metadata(Roles.class).getRoles();
    }

    private static List<Endpoint> findRoutes(Access access) {
        List<Endpoint> found = routes.stream()
                .filter(route -> getRoles(route).contains(access))
                .toList();
        assertThat(found).isNotEmpty();
        return found;
    }

    private static void assertForbidden(Endpoint route, String... credentials) throws IOException {
        for (String credential : credentials) {
            assertThat(send(route.method.name(), route.path, credential))
                    .as("%s %s with '%s'", route.method, route.path, credential)
                    .startsWith("HTTP/1.1 403");
        }
    }

    private static String send(String method, String path, String credential) throws IOException {
        String header = credential.isEmpty() ? "" : "\r\nAuthorization: " + credential;
        return client.raw(method + " " + path + " HTTP/1.1\r\nHost: localhost" + header, new byte[0]);
    }

    private static List<String> listPaths(HandlerType method) {
        return routes.stream()
                .filter(route -> route.method == method)
                .map(route -> route.path)
                .toList();
    }

    @Test
    void everyGetRouteIsAlsoAHeadRoute() {
        assertThat(listPaths(HandlerType.HEAD)).isEqualTo(listPaths(HandlerType.GET));
    }

    @ParameterizedTest
    @CsvSource({
        "/, 200, text/html",
        "/assets/base.css, 200, text/css",
        "/ui/token, 200, application/json",
        "/report?view=file&name=a.yaml&key=invalid, 404, application/json",
        "/preview/unknown, 404, application/json",
        "/ui/report?view=unknown, 400, application/json"
    })
    void aHeadRequestGetsTheStatusAndMediaTypeOfGetWithoutItsBody(String path, int status, String mediaType)
            throws IOException {
        assertThat(send("HEAD", path, client.bearer()))
                .startsWith("HTTP/1.1 " + status)
                .contains("Content-Type: " + mediaType, "X-Content-Type-Options: nosniff")
                .endsWith("\r\n\r\n");
    }

    @ParameterizedTest
    @CsvSource({"POST, /assets/lib/dom.js", "DELETE, /ace/ace.js", "POST, /check"})
    void aReadOnlyResourceRefusesOtherMethodsWith405(String method, String path) throws IOException {
        assertThat(send(method, path, "")).startsWith("HTTP/1.1 405").contains("Allow: GET, HEAD");
    }

    @ParameterizedTest
    @CsvSource({"//check", "/%"})
    void aMalformedPathGetsA400WithTheSecurityHeaders(String path) throws IOException {
        assertThat(send("GET", path, ""))
                .startsWith("HTTP/1.1 400")
                .contains("Content-Security-Policy: default-src 'none'", "X-Content-Type-Options: nosniff");
    }

    @Test
    void everyRouteDeclaresExactlyOneAccessLevel() {
        assertThat(routes)
                .allSatisfy(route -> assertThat(getRoles(route).stream().filter(Access.class::isInstance))
                        .as(route.path)
                        .hasSize(1));
    }

    @Test
    void onlyThePagesTheSignedReportsAndTheCheckArePublic() {
        assertThat(findRoutes(Access.PUBLIC))
                .map(route -> route.path)
                .containsOnly("/api/check /report /preview/* /assets/base.css / /check /survey /file /rules /casebook"
                        .split(" "));
    }

    @Test
    void everyGuardedRouteRefusesARequestWithoutItsToken() throws IOException {
        String ticket =
                "Bearer " + new AccessGuard(client.bearer().substring("Bearer ".length())).issueTicket(Instant.now());
        String wrongToken = "Bearer " + AccessGuard.generateSecret();
        for (Endpoint route : findRoutes(Access.TICKET)) {
            assertForbidden(route, "", wrongToken);
        }
        for (Endpoint route : findRoutes(Access.TOKEN)) {
            assertForbidden(route, "", wrongToken, ticket);
        }
        for (Endpoint route : findRoutes(Access.EDIT_TOKEN)) {
            assertForbidden(route, "", wrongToken, ticket, client.bearer());
        }
    }

    @Test
    void aRouteThatDeclaresNoAccessLevelIsDeniedEvenWithTheToken() throws IOException {
        client.workbench().server.unsafe.routes.get("/undeclared", context -> context.result("served"));

        assertThat(client.read("/undeclared").status()).isEqualTo(403);
    }

    @Test
    void everyRouteRefusesAForeignHost() throws IOException {
        for (Endpoint route : routes) {
            String head = route.method + " " + route.path + " HTTP/1.1\r\nHost: example.org\r\nAuthorization: ";
            assertThat(client.raw(head + client.bearer(), new byte[0]))
                    .as(route.path)
                    .startsWith("HTTP/1.1 403")
                    .contains("Content-Security-Policy: default-src 'none'")
                    .contains(route.method == HandlerType.HEAD ? "application/json" : "Host header");
        }
    }

    @Test
    void staticFilesHaveTheirMediaTypesAndAreNotCached() throws IOException {
        assertThat(client.get("/ace/ace.js").header("Content-Type")).startsWith("text/javascript");
        assertThat(client.get("/ace/ace.css").header("Content-Type")).startsWith("text/css");
        assertThat(client.get("/assets/icon.svg").header("Content-Type")).isEqualTo("image/svg+xml");
        assertThat(client.get("/assets/lib/dom.js").header("Cache-Control")).isEqualTo("no-store");
    }
}

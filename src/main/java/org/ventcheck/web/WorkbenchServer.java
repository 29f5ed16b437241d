package org.ventcheck.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.HttpResponseException;
import io.javalin.http.staticfiles.JavalinStaticResourceHandler;
import io.javalin.json.JavalinJackson;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.problem.BadInputException;

/** The server, on the loopback address. {@link RouteTable} lists its routes. */
public final class WorkbenchServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WorkbenchServer.class);
    private static final String LOOPBACK = "127.0.0.1";

    /** A slow client blocks a thread, but none of the permits of {@link RequestLimiter}. */
    private static final int MAX_THREADS = 1000;

    final Javalin server;
    private final AccessGuard guard;
    private final WorkspaceContext workspace;
    private final CountDownLatch stopped = new CountDownLatch(1);

    /** The settings of a server. Only the workspace directory is required. */
    public static final class Configuration {
        private final Path directory;
        private Path rules = BuiltInPacks.root().resolve(BuiltInPacks.DEFAULT);
        private List<Path> duties = List.of();
        private @Nullable Path book;
        private boolean trustsBook;
        private int port;
        private boolean edit;
        private boolean stoppable;
        private Duration idleTimeout = Duration.ofSeconds(30);

        public Configuration(Path directory) {
            this.directory = directory;
        }

        /** The directory of the rule pack. The default is the built-in method's. */
        public Configuration rules(Path pack) {
            rules = pack;
            return this;
        }

        /** The directories of the duty packs that every check applies. */
        public Configuration with(List<Path> packs) {
            duties = List.copyOf(packs);
            return this;
        }

        /** The casebook file, or null for none. With {@code trusted}, its stored rules run even if their hash is unknown. */
        public Configuration book(@Nullable Path file, boolean trusted) {
            book = file;
            trustsBook = trusted;
            return this;
        }

        /** The port; 0, the default, for any free one. */
        public Configuration port(int number) {
            port = number;
            return this;
        }

        /** Whether the pack may be edited; it may then be faulty at the start. */
        public Configuration edit(boolean allowed) {
            edit = allowed;
            return this;
        }

        /** Whether the first page has a button that stops the server, for a user with no terminal. */
        public Configuration stoppable(boolean allowed) {
            stoppable = allowed;
            return this;
        }

        /** The time without data after which an upload gets a 408. */
        Configuration idleTimeout(Duration timeout) {
            idleTimeout = timeout;
            return this;
        }
    }

    private WorkbenchServer(ReloadingPack pack, Configuration settings) throws IOException {
        CasebookRoutes book =
                settings.book == null ? null : new CasebookRoutes(settings.book, settings.trustsBook, pack);
        guard = new AccessGuard(new ServerStateFile(settings.directory).loadOrCreateToken());
        workspace = new WorkspaceContext(settings.directory, pack);
        server = Javalin.create(config -> {
            configureServer(config, settings);
            addRoutes(config, settings, book);
        });
    }

    /**
     * Starts to serve.
     *
     * @throws FaultyPackException if the pack does not load
     * @throws BadInputException if the port cannot be bound
     */
    public static WorkbenchServer start(Configuration settings) {
        ReloadingPack pack = new ReloadingPack(settings.rules, settings.duties, settings.edit);
        if (settings.edit) {
            PackFiles.read(pack.folder());
        } else {
            pack.checker();
        }
        WorkbenchServer workbench;
        try {
            workbench = new WorkbenchServer(pack, settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try {
            workbench.server.start();
            return workbench;
        } catch (JavalinException e) {
            workbench.close();
            if (e.getCause() instanceof IOException) {
                throw new BadInputException(
                        LOOPBACK + ":" + settings.port,
                        "this port is in use, or not yours to take",
                        "name another with --port, or give --port 0 for any free one");
            }
            throw e;
        }
    }

    /** Starts to serve, on any free port if that of {@code settings} cannot be bound. */
    public static WorkbenchServer startWithPortFallback(Configuration settings) {
        try {
            return start(settings);
        } catch (BadInputException e) {
            return start(settings.port(0));
        }
    }

    private static void configureServer(JavalinConfig config, Configuration settings) {
        config.startup.showJavalinBanner = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.router.ignoreTrailingSlashes = false;
        config.jsonMapper(new JavalinJackson(Http.MAPPER, false));
        config.resourceHandler(new JavalinStaticResourceHandler());
        config.requestLogger.http(
                (context, millis) -> LOG.debug("{} {}: {}", context.method(), context.path(), context.statusCode()));
        config.jetty.threadPool = new QueuedThreadPool(MAX_THREADS, 2);
        // Jetty rejects a malformed request itself, before any of Javalin's handlers.
        config.jetty.modifyServer(jetty -> jetty.setErrorHandler((request, response, callback) -> {
            AccessGuard.SECURITY_HEADERS.forEach(response.getHeaders()::put);
            return new ErrorHandler().handle(request, response, callback);
        }));
        config.jetty.addConnector((jetty, http) -> {
            http.setUriCompliance(UriCompliance.DEFAULT);
            ServerConnector connector = new ServerConnector(jetty, 0, 1, new HttpConnectionFactory(http));
            connector.setHost(LOOPBACK);
            connector.setPort(settings.port);
            connector.setIdleTimeout(settings.idleTimeout.toMillis());
            return connector;
        });
    }

    private void addRoutes(JavalinConfig config, Configuration settings, @Nullable CasebookRoutes book) {
        PageRoutes pages = new PageRoutes(workspace.pack, settings.edit, book != null);
        HttpErrors errors = new HttpErrors(pages);
        config.router.handlerWrapper(new RequestLimiter(errors));
        config.routes.before(AccessGuard::requireLocal).beforeMatched(guard::authorize);
        // Javalin has a handler of its own for HttpResponseException, which only an exact match replaces.
        config.routes.exception(Exception.class, errors::handle).exception(HttpResponseException.class, errors::handle);
        RouteTable table = new RouteTable(config, workspace, pages, new PreviewCache());
        table.addWorkbench(guard, settings.stoppable);
        if (settings.edit) {
            table.addRuleEditor();
        }
        if (book != null) {
            table.addCasebook(book);
        }
        if (settings.stoppable) {
            // The delay lets the response be sent first.
            table.addStop(context -> {
                CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS).execute(stopped::countDown);
                context.json(Map.of());
            });
        }
    }

    public URI address() {
        return URI.create("http://" + LOOPBACK + ":" + server.port() + "/");
    }

    /** The URL of the workspace page. The token is in the fragment, which browsers do not send. */
    public URI folderAddress() {
        return address().resolve("/#token=" + guard.token());
    }

    /** The URL of the casebook page, with the token. */
    public URI bookAddress() {
        return address().resolve("/casebook#token=" + guard.token());
    }

    /** Replaces the token in {@code folderAddress} with an expiring ticket, as any user can read a browser's command line. */
    public static URI shortLived(URI folderAddress) {
        AccessGuard guard = new AccessGuard(folderAddress.getFragment().substring("token=".length()));
        return folderAddress.resolve(folderAddress.getPath() + "#token=" + guard.issueTicket(Instant.now()));
    }

    /** The URL of the rule editor, with the editing token. */
    public URI editorAddress() {
        return address().resolve("/rules#token=" + guard.editToken());
    }

    /** Waits until a page asks the server to stop, or it is closed. */
    public void join() throws InterruptedException {
        stopped.await();
    }

    @Override
    public void close() {
        stopped.countDown();
        try {
            // Jetty would answer each pending long poll with 500, where a page expects a closed connection.
            ServerConnector connector =
                    (ServerConnector) server.jettyServer().server().getConnectors()[0];
            connector.close();
            connector.getConnectedEndPoints().forEach(EndPoint::close);
            server.stop();
            workspace.watch.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

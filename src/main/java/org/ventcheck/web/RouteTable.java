package org.ventcheck.web;

import static org.ventcheck.web.Access.EDIT_TOKEN;
import static org.ventcheck.web.Access.PUBLIC;
import static org.ventcheck.web.Access.TICKET;
import static org.ventcheck.web.Access.TOKEN;
import static org.ventcheck.web.RequestLimiter.FILE_LIMIT;

import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import java.util.Map;
import java.util.Set;

/** Every route of the server, with its handler and the access that it requires. */
record RouteTable(JavalinConfig config, WorkspaceContext workspace, PageRoutes pages, PreviewCache previews) {
    /** The files that the build copies from Ace's webjar. The version is that of pom.xml. */
    private static final String ACE = "/META-INF/resources/webjars/ace-builds/1.41.0/";

    void addWorkbench(AccessGuard guard, boolean stoppable) {
        RoutesConfig routes = config.routes;
        routes.post("/api/check", new CheckRoute(workspace.pack), PUBLIC, FILE_LIMIT);

        addGet("/", pages.create("folder", "Facilities"), PUBLIC);
        addGet("/check", pages.create("check", "Fleet"), PUBLIC);
        addGet("/survey", pages.create("survey", "Guided survey"), PUBLIC);
        addGet("/file", pages.create("file", "Report"), PUBLIC);
        addGet("/assets/base.css", PageRoutes::sendStylesheet, PUBLIC);
        addStaticFiles("/assets", "/org/ventcheck/web/assets", PUBLIC);
        addGet("/ui/token", context -> context.json(Map.of("token", guard.token())), TICKET);

        ReportRoutes reports = new ReportRoutes(workspace, guard);
        addGet("/report", reports::show, PUBLIC);
        addGet("/preview/*", previews::show, PUBLIC);
        addGet("/ui/report", reports::download, TOKEN);

        WorkspaceJson json = new WorkspaceJson(workspace, reports, stoppable);
        WorkspaceRoutes files = new WorkspaceRoutes(workspace);
        addGet("/ui/folder", json::listFiles, TOKEN);
        addGet("/ui/folder/file", json::describeFile, TOKEN);
        addGet("/ui/folder/changes", files::awaitChange, TOKEN);
        addGet("/ui/folder/content", files::download, TOKEN);
        routes.post("/ui/folder/drop", files.change(files::addFiles), TOKEN);
        routes.post("/ui/folder/remove", files.change(files::removeFiles), TOKEN);
        routes.post("/ui/folder/restore", files.change(files::restoreVersion), TOKEN);
        routes.post("/ui/folder/choose", files.change(files::updateChoices), TOKEN);
        routes.post("/ui/folder/dismiss", files.change(files::dismissRejected), TOKEN);

        SurveyRoutes survey = new SurveyRoutes(workspace);
        addGet("/ui/survey", survey::open, TOKEN);
        addGet("/ui/survey/catalogue", survey::getCatalogue, TOKEN);
        routes.post("/ui/survey/check", survey::check, TOKEN);
        routes.post("/ui/survey/save", survey::save, TOKEN);
        routes.post("/ui/survey/new", survey::create, TOKEN);
        routes.post("/ui/survey/next", survey::createNextYear, TOKEN);
        routes.post("/ui/survey/revise", survey::createRevision, TOKEN);
        routes.post("/ui/survey/file", survey::download, TOKEN);

        OperatingRoutes operating = new OperatingRoutes(workspace);
        addGet("/ui/survey/export", operating::previewExport, TOKEN);
        routes.post("/ui/survey/export", operating::storeExport, TOKEN);
        routes.post("/ui/survey/log", operating::storeLog, TOKEN);
        routes.post("/ui/survey/pasted-log", operating::parseLog, TOKEN, FILE_LIMIT);
        routes.post("/ui/survey/pasted-analyses", operating::parseAnalyses, TOKEN, FILE_LIMIT);
        addGet("/ui/survey/zip", operating::downloadZip, TOKEN);
    }

    void addStop(Handler stop) {
        config.routes.post("/ui/stop", stop, TOKEN);
    }

    void addRuleEditor() {
        RoutesConfig routes = config.routes;
        RulesRoutes rules = new RulesRoutes(workspace, previews, new RulesJson(workspace.pack.folder()));
        addGet("/rules", pages.create("rules", "Edit rules"), PUBLIC);
        addStaticFiles("/ace", ACE + "src-min-noconflict", PUBLIC);
        addStaticFiles("/ace", ACE + "css", PUBLIC);
        routes.post("/ui/rules/open", rules.action(rules::open), EDIT_TOKEN);
        routes.post("/ui/rules/lint", rules.action(rules::lint), EDIT_TOKEN);
        routes.post("/ui/rules/parameter", rules.action(rules::setParameter), EDIT_TOKEN);
        routes.post("/ui/rules/take-back", rules.action(rules::revertParameter), EDIT_TOKEN);
        routes.post("/ui/rules/test", rules.action(rules::runCases), EDIT_TOKEN);
        routes.post("/ui/rules/impact", rules.action(rules::studyImpact), EDIT_TOKEN);
        routes.post("/ui/rules/save", rules.action(rules::save), EDIT_TOKEN);
    }

    void addCasebook(CasebookRoutes book) {
        RoutesConfig routes = config.routes;
        CasebookDownloads downloads = new CasebookDownloads(book.book, book.views);
        addGet("/casebook", pages.create("casebook", "Casebook"), PUBLIC);
        addGet("/ui/book/view", book.query(book.views::show), TOKEN);
        routes.post("/ui/book/receive", book.command(book::receiveFiles), TOKEN);
        routes.post("/ui/book/register", book.command(book::receiveRegister), TOKEN);
        routes.post("/ui/book/decide", book.command(book::decide), TOKEN);
        routes.post("/ui/book/ask", book.command(book::markAsked), TOKEN);
        routes.post("/ui/book/approve", book.command(book::approve), TOKEN);
        routes.post("/ui/book/withdraw", book.command(book::withdraw), TOKEN);
        routes.post("/ui/book/settle", book.command(book::settleConflict), TOKEN);
        routes.post("/ui/book/close", book.command(book::closeYear), TOKEN);
        routes.post("/ui/book/reopen", book.command(book::reopenYear), TOKEN);
        routes.post("/ui/book/replay", book.query(book::replay), TOKEN);
        routes.post("/ui/book/verify", book.query(book::verify), TOKEN);
        routes.post("/ui/book/letter", book.query(downloads::sendLetter), TOKEN);
        routes.post("/ui/book/report", book.query(downloads::sendStatus), TOKEN);
        routes.post("/ui/book/log", book.query(downloads::sendLog), TOKEN);
        routes.post("/ui/book/stored", book.query(downloads::sendStoredFile), TOKEN);
    }

    /** Javalin would answer a HEAD request with an empty 200, whatever the handler's status and headers. */
    private void addGet(String path, Handler handler, Access access) {
        config.routes.get(path, handler, access).head(path, handler, access);
    }

    private void addStaticFiles(String path, String resourceDirectory, Access access) {
        config.staticFiles.add(files -> {
            files.hostedPath = path;
            files.directory = resourceDirectory;
            files.roles = Set.of(access);
            files.headers = Map.of();
            files.mimeTypes.add("text/javascript; charset=utf-8", "js");
            files.mimeTypes.add(PageRoutes.CSS, "css");
        });
    }
}

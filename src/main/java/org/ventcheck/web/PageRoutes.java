package org.ventcheck.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.ventcheck.io.OutputFile;
import org.ventcheck.report.Format;
import org.ventcheck.report.html.Assets;
import org.ventcheck.report.html.Templates;

/** Renders each page's frame, which its script fills. */
record PageRoutes(ReloadingPack pack, boolean hasEditor, boolean hasCasebook) {
    static final String CSS = "text/css; charset=utf-8";

    /** {@code assets} is the directory of the page's {@code main.js} and {@code page.css}. */
    Handler create(String assets, String title) {
        return context -> render(context, assets, title, "");
    }

    void showNotFound(Context context, String message) throws IOException {
        render(context.status(404), "", "Not found", message);
    }

    static void sendStylesheet(Context context) {
        Http.send(context, CSS, Assets.STYLESHEET.getBytes(StandardCharsets.UTF_8));
    }

    private void render(Context context, String assets, String title, String message) throws IOException {
        String rules =
                pack.canCheck() ? "Rules: " + pack.checker().basis().rules() : "These rules cannot check facilities";
        Map<String, Object> values = Map.of(
                "path", context.path(),
                "assets", assets,
                "title", title,
                "rules", rules,
                "hasEditor", hasEditor,
                "hasCasebook", hasCasebook,
                "message", message);
        Http.send(
                context,
                Format.HTML.mediaType(),
                OutputFile.bytes(out -> Templates.render("web/frame.jte", values, out)));
    }
}

package org.ventcheck.web;

import io.javalin.http.Context;
import io.javalin.http.Header;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ventcheck.report.Format;
import org.ventcheck.report.html.Assets;

/**
 * The latest HTML reports, each at a random path. A report needs a response of its own to have a content security
 * policy of its own, and that policy isolates it from the workbench and its token.
 */
final class PreviewCache {
    private static final int MAX_COUNT = 12;
    private static final long MAX_BYTES = 32L * 1024 * 1024;
    private static final String POLICY = Assets.POLICY + "; frame-ancestors 'self'; sandbox allow-scripts allow-modals";

    private final Map<String, byte[]> pages = new LinkedHashMap<>();

    static void sendSandboxed(Context context, byte[] html) {
        Http.send(context.header(Header.CONTENT_SECURITY_POLICY, POLICY), Format.HTML.mediaType(), html);
    }

    /** Stores {@code html}, evicts the oldest pages beyond the limits, and returns the new page's path. */
    synchronized String store(byte[] html) {
        String path = "/preview/" + AccessGuard.generateSecret();
        pages.put(path, html);
        while (pages.size() > MAX_COUNT || (pages.size() > 1 && countBytes() > MAX_BYTES)) {
            pages.remove(pages.keySet().iterator().next());
        }
        return path;
    }

    private long countBytes() {
        return pages.values().stream().mapToLong(html -> html.length).sum();
    }

    synchronized void show(Context context) {
        byte[] html = pages.get(context.path());
        if (html == null) {
            throw HttpErrors.create(404, "this report is no longer kept", "make it again in the workbench");
        }
        sendSandboxed(context, html);
    }
}

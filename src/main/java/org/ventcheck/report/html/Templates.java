package org.ventcheck.report.html;

import gg.jte.Content;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.TemplateOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.ventcheck.report.Terminal;

/** Fills in the templates under {@code src/main/jte}, which the build has compiled. They escape what they are given. */
public final class Templates {
    private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

    private Templates() {}

    /**
     * Writes a page, or a part of one, as UTF-8.
     *
     * @param name such as {@code report/head.jte}
     */
    public static void render(String name, Map<String, Object> parameters, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try {
            ENGINE.render(name, parameters, new Output(writer));
        } catch (TemplateException e) {
            if (e.getCause() instanceof UncheckedIOException failed) {
                throw failed.getCause();
            }
            throw e;
        }
        writer.flush();
    }

    /** Returns the template {@code name} as content for another template, which chooses it at run time. */
    public static Content include(String name, Map<String, Object> parameters) {
        return output -> ENGINE.render(name, parameters, output);
    }

    /** Keeps control and direction characters out: they would reorder a page's text, or drive a terminal. */
    private record Output(Writer writer) implements TemplateOutput {
        @Override
        public void writeContent(String text) {
            writeContent(text, 0, text.length());
        }

        @Override
        public void writeContent(String text, int from, int to) {
            try {
                int start = from;
                for (int i = from; i < to; i++) {
                    char c = text.charAt(i);
                    if (c != '\n' && c != '\t' && c != '\r' && Terminal.isHarmful(c)) {
                        writer.write(text, start, i - start);
                        writer.write('\ufffd');
                        start = i + 1;
                    }
                }
                writer.write(text, start, to - start);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}

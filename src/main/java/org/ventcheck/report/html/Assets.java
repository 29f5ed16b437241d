package org.ventcheck.report.html;

import java.util.Base64;
import java.util.HexFormat;
import org.ventcheck.io.Sha256;
import org.ventcheck.io.TextDecoder;

/** The stylesheet and script that stand inside every report, and the policy that lets them alone run. */
public final class Assets {
    /** The stylesheet that the reports share with the workbench. */
    public static final String STYLESHEET = read("base.css");

    public static final String REPORT_STYLES = STYLESHEET + read("report.css") + read("estimate.css");
    public static final String REPORT_SCRIPT = read("report.js") + read("framed.js");

    /** A report's content security policy. It stands in the page, and a server can send it as a header too. */
    public static final String POLICY = "default-src 'none'; style-src " + hash(REPORT_STYLES) + "; script-src "
            + hash(REPORT_SCRIPT) + "; img-src data:; base-uri 'none'; form-action 'none'";

    private Assets() {}

    /** A browser hashes the text after it has made the line ends alike. */
    private static String read(String name) {
        return TextDecoder.resource(Assets.class, name).replace("\r\n", "\n");
    }

    private static String hash(String text) {
        return "'sha256-" + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Sha256.of(text))) + "'";
    }
}

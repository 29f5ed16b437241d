package org.ventcheck.cli;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** Opens an address in the user's browser, by the system's own program for that, as Java's needs a windowing library. */
final class BrowserLauncher {
    private BrowserLauncher() {}

    /** The variable {@code BROWSER} names another program than the system's. */
    static void open(URI address) throws IOException {
        String chosen = System.getenv().getOrDefault("BROWSER", "");
        String system = System.getProperty("os.name", "");
        List<String> command = new ArrayList<>();
        if (!chosen.isBlank()) {
            command.add(chosen);
        } else if (system.startsWith("Windows")) {
            command.addAll(List.of("rundll32", "url.dll,FileProtocolHandler"));
        } else {
            command.add(system.startsWith("Mac") ? "open" : "xdg-open");
        }
        command.add(address.toString());
        new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}

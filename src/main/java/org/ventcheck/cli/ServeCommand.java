package org.ventcheck.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.web.ServerStateFile;
import org.ventcheck.web.WorkbenchServer;
import org.ventcheck.workspace.UserDataDirectory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ventcheck serve}. No signature here names a class of the server, which picocli would load for the help. */
@Command(
        description = "Work on a folder of facility files in a browser on this machine.",
        footer = "%nExamples:%n  ventcheck serve%n  ventcheck serve submissions --open%n"
                + "  ventcheck serve --rules proposal --edit")
final class ServeCommand extends ExecutableCommand {
    private static final int MAX_PORT = 65_535;
    private static final int DEFAULT_PORT = 8771;

    /** How often, and at what interval, a second start polls for the address of a first that is still starting. */
    private static final int MAX_POLLS = 600;

    private static final int POLL_MILLIS = 200;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "The folder of facility files. Default: one among your own data, which is printed.")
    @Nullable
    Path folder;

    @Option(
            names = "--open",
            description = "Open the workbench in your browser. If it was started so already, only open it again.")
    boolean open;

    @Option(names = "--port", paramLabel = "N", description = "The port, or 0 for any free one. Default: 8771.")
    @Nullable
    Integer port;

    @Option(names = "--edit", description = "Let the pack that --rules names be edited in the browser.")
    boolean edit;

    @Option(names = "--book", paramLabel = "FILE", description = "Work on this casebook too. It need not exist yet.")
    @Nullable
    Path book;

    @Option(names = "--trust-rules", description = "Run the book's rules even if this installation does not have them.")
    boolean trusted;

    @Mixin
    PackOptions rules = new PackOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port != null && (port < 0 || port > MAX_PORT)) {
            throw new ParameterException(spec.commandLine(), "--port must be from 0 to " + MAX_PORT);
        }
        if (edit && (rules.folder == null || !Files.isDirectory(rules.folder))) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--edit needs --rules DIR, a pack's folder; make a pack with 'ventcheck rules new DIR'");
        }
        Path root = resolveRoot();
        try (ServerStateFile record = new ServerStateFile(root)) {
            for (int poll = 0; open && book == null && poll < MAX_POLLS && !record.claim(); poll++) {
                URI running = record.readAddress();
                if (running != null) {
                    printAddresses(root, running, null, null);
                    openBrowser(running);
                    return ExitCode.OK;
                }
                Thread.sleep(POLL_MILLIS);
            }
            WorkbenchServer.Configuration setup = new WorkbenchServer.Configuration(root)
                    // The editor opens a pack that does not load, and shows its warnings itself.
                    .rules(edit ? rules.files().folder() : rules.pack().top().folder())
                    .with(rules.findDutyPacks().stream()
                            .map(pack -> pack.top().folder())
                            .toList())
                    .edit(edit)
                    .book(book, trusted)
                    .stoppable(open);
            int requestedPort = port == null ? DEFAULT_PORT : port;
            // A user who double-clicks cannot name a port.
            boolean acceptsAnyPort = requestedPort == 0 || (open && port == null);
            try (WorkbenchServer workbench = record.startServer(setup, requestedPort, acceptsAnyPort, streams::say)) {
                URI address = workbench.folderAddress();
                printAddresses(
                        root,
                        address,
                        edit ? workbench.editorAddress() : null,
                        book == null ? null : workbench.bookAddress());
                streams.say(
                        open ? "Press Ctrl+C, or Stop Ventcheck on the first page, to stop." : "Press Ctrl+C to stop.");
                if (open && book == null) {
                    record.writeAddress(address);
                }
                if (open) {
                    openBrowser(book == null ? address : workbench.bookAddress());
                }
                workbench.join();
            }
        }
        return ExitCode.OK;
    }

    private Path resolveRoot() {
        if (folder == null) {
            return UserDataDirectory.ofUser().folder();
        }
        Path root = folder.toAbsolutePath().normalize();
        if (!Files.isDirectory(Files.exists(root) ? root : root.resolve("..").normalize())) {
            throw new BadInputException(
                    folder, "this is not a folder", "name a folder, or a new one inside a folder that exists");
        }
        return root;
    }

    private void printAddresses(Path root, URI address, @Nullable URI editor, @Nullable URI casebook)
            throws IOException {
        String text = "Ventcheck is at " + address.resolve("/") + "\n"
                + (editor == null ? "" : "Edit the rules at " + editor + "\n")
                + "Open the folder " + root + " at " + address + "\n"
                + (casebook == null ? "" : "Open the casebook " + book + " at " + casebook + "\n");
        streams.out().write(text.getBytes(StandardCharsets.UTF_8));
        streams.out().flush();
    }

    private void openBrowser(URI address) {
        try {
            BrowserLauncher.open(WorkbenchServer.shortLived(address));
        } catch (IOException e) {
            streams.say("No browser could be started. Open the last address above in one.");
        }
    }
}

package org.ventcheck.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ventcheck.cli.Cli;

/** A small pack that extends the default one, written into a test's folder. */
public record ExtendingPackFixture(Path folder) {
    public static final String MANIFEST = "format: 1\nid: proposal\nversion: \"0.1\"\nextends: no-m1771\n";

    public static ExtendingPackFixture in(Path parent) {
        return new ExtendingPackFixture(parent.resolve("proposal")).manifest("");
    }

    /** Writes pack.yaml with more keys, which start on line 5. */
    public ExtendingPackFixture manifest(String more) {
        return with("pack.yaml", MANIFEST + more);
    }

    public ExtendingPackFixture with(String name, String text) {
        Fixtures.write(folder, name, text);
        return this;
    }

    /** A rule of seven lines, with its conditions on the fourth and its conclusion on the sixth. */
    public static String rule(String name, String conditions, String conclusion) {
        return "rule \"" + name + "\"\n    @cite(\"Test\")\nwhen\n    " + conditions + "\nthen\n    " + conclusion
                + "\nend\n";
    }

    /** Runs a command with this pack. */
    public Cli run(Object... arguments) {
        return Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--rules", folder))
                .toArray());
    }

    /** The lines of standard error, with the pack's files named from its folder. */
    public List<String> faults(Cli run) {
        return run.err().replace(folder + "/", "").lines().toList();
    }
}

package org.ventcheck.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileResult;
import org.ventcheck.fleet.FleetEvaluator;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.input.InputFile;

/** What many tests need: the default pack, made ready once, and files to give it. */
public final class Fixtures {
    public static final Checker CHECKER = new Checker(Checker.pack(null));

    private Fixtures() {}

    /** Checks the text of a facility file. */
    public static FileResult check(String yaml) {
        return CHECKER.check(new InputFile("test.yaml", yaml.getBytes(StandardCharsets.UTF_8)));
    }

    /** Checks the text of a facility file that must be readable. */
    public static Assessment assess(String yaml) {
        FileResult result = check(yaml);
        if (result instanceof Assessment assessment) {
            return assessment;
        }
        throw new AssertionError(result + "\n" + yaml);
    }

    /** Writes a file, and the folders above it. */
    public static Path write(Path folder, String name, String text) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Judges some files as a fleet. */
    public static FleetResult fleet(Checker checker, List<InputFile> files) {
        FleetEvaluator fleet = new FleetEvaluator(checker);
        return fleet.judge(files.stream().map(fleet::summarise).toList());
    }
}

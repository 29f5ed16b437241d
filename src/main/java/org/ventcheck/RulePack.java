package org.ventcheck;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.input.InputFile;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;

/**
 * A rule pack that is ready to check facilities. Loading takes far longer than a check, so keep it: it never changes,
 * and any number of threads may use it at once. A pack's rules are code, so load only packs that you trust.
 */
public final class RulePack {
    private final Checker checker;

    private RulePack(Checker checker) {
        this.checker = checker.withTables(true);
    }

    /** Loads the default pack, {@code no-m1771}. */
    public static RulePack builtIn() {
        return of(() -> new Checker(Checker.pack(null)));
    }

    /**
     * Loads the pack in a folder, and compiles its rules unless they are in the user's cache.
     *
     * @throws RulePackException if the pack is faulty
     */
    public static RulePack load(Path folder) {
        Objects.requireNonNull(folder, "folder");
        return of(() -> new Checker(PackLoader.load(folder)));
    }

    /**
     * This pack with a built-in pack of duties, which gives a verdict of its own in {@link Report#judgements}.
     *
     * @throws RulePackException if there is no such pack of duties, or it does not go with this one
     */
    public RulePack with(String builtInId) {
        return of(() -> checker.with(List.of(BuiltInPacks.named(builtInId, Location.wholeFile("with")))));
    }

    /**
     * This pack with the pack of duties in a folder.
     *
     * @throws RulePackException if that pack is faulty, is no pack of duties, or does not go with this one
     */
    public RulePack with(Path folder) {
        Objects.requireNonNull(folder, "folder");
        return of(() -> checker.with(List.of(PackLoader.load(folder))));
    }

    private static RulePack of(Supplier<Checker> checker) {
        try {
            return new RulePack(checker.get());
        } catch (FaultyPackException e) {
            throw new RulePackException(lines(e.problems()));
        } catch (BadInputException e) {
            throw new RulePackException(lines(e.problems()));
        }
    }

    /** The id in the pack's {@code pack.yaml}. */
    public String id() {
        return checker.pack().id();
    }

    /** The version in the pack's {@code pack.yaml}. */
    public String version() {
        return checker.pack().version();
    }

    /**
     * Checks a facility file. Its extension says which format it is in.
     *
     * @throws UnreadableFileException if the file is missing or cannot be understood
     * @throws RulePackException if a rule goes wrong on it
     */
    public Report check(Path file) throws UnreadableFileException {
        return report(() -> checker.check(file));
    }

    /**
     * Checks a facility file that is held in memory.
     *
     * @param name what messages call it; its extension says which format it is in
     * @throws UnreadableFileException if the content cannot be understood
     * @throws RulePackException if a rule goes wrong on it
     */
    public Report check(String name, byte[] content) throws UnreadableFileException {
        return report(() -> checker.check(new InputFile(name, content)));
    }

    private Report report(Supplier<FileResult> check) throws UnreadableFileException {
        try {
            FileResult result = check.get();
            if (result instanceof UnreadableFile unreadable) {
                throw new UnreadableFileException(lines(unreadable.problems()));
            }
            return new Report((Assessment) result, checker.basis());
        } catch (BadInputException e) {
            throw new UnreadableFileException(lines(e.problems()));
        } catch (FaultyPackException e) {
            throw new RulePackException(lines(e.problems()));
        }
    }

    private static List<String> lines(List<Problem> problems) {
        return problems.stream().map(Problem::toString).toList();
    }
}

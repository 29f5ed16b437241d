package org.ventcheck.workspace;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileOutcome;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.FleetComparison;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.workspace.WorkspaceIndex.Item;

/**
 * What the rules made of a directory at one moment. Every view of a file takes its verdict from here.
 *
 * @param version differs whenever the results may
 * @param items all the directory's files, by name
 * @param outcomes the entries and the unreadable files of {@code fleet}, by name
 * @param provisionalByName the result at its own {@code as-of} of each file where that is before the year's end
 */
public record WorkspaceResults(
        String version,
        Workspace folder,
        WorkspaceChecker.CheckerWithRegister basis,
        List<Item> items,
        FleetResult fleet,
        Map<String, FileOutcome> outcomes,
        Map<String, Assessment> provisionalByName) {
    public Checker checker() {
        return basis.checker();
    }

    public @Nullable Item item(String name) {
        return items.stream().filter(item -> item.name().equals(name)).findAny().orElse(null);
    }

    /** A file's place in the fleet; null if it is unreadable or replaced. */
    public @Nullable Assessment entry(String name) {
        return outcomes.get(name) instanceof Assessment entry ? entry : null;
    }

    public FleetResult.@Nullable SupersededSubmission replaced(String name) {
        return fleet.replaced().stream()
                .filter(each -> each.assessment().file().equals(name))
                .findAny()
                .orElse(null);
    }

    public @Nullable UnreadableFile unreadable(String name) {
        return outcomes.get(name) instanceof UnreadableFile file ? file : null;
    }

    /** A file's result at its own {@code as-of}, with the fleet's findings; null unless that is before the year's end. */
    public @Nullable Assessment provisional(String name) {
        Assessment own = provisionalByName.get(name);
        return own == null ? null : own.withFleet(findComparison(name));
    }

    /** What setting a file beside the others found. */
    public List<FindingResult> across(String name) {
        return findComparison(name).findings();
    }

    private FleetComparison findComparison(String name) {
        Assessment entry = entry(name);
        return entry == null ? FleetComparison.NONE : entry.fleet();
    }

    /** Checks a file again, for a result with its derivation and with the fleet's findings among its own. */
    public FileResult checkWithDerivation(String name) {
        try {
            FileResult result = checker().check(folder.input(name));
            return result instanceof Assessment own ? own.withFleet(findComparison(name)) : result;
        } catch (BadInputException e) {
            return new UnreadableFile(name, e.problems());
        }
    }
}

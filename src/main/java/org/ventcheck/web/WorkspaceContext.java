package org.ventcheck.web;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ventcheck.check.Checker;
import org.ventcheck.check.GwpCalculator;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.workspace.DirectoryWatcher;
import org.ventcheck.workspace.Workspace;
import org.ventcheck.workspace.WorkspaceChecker;
import org.ventcheck.workspace.WorkspaceIndex;
import org.ventcheck.workspace.WorkspaceResults;
import org.ventcheck.workspace.WorkspaceSettings;

/** The served directory and the rules that check it, shared by all routes. */
final class WorkspaceContext {
    static final String YEAR_PATTERN = "(19|2[01])\\d\\d";

    final ReloadingPack pack;
    final Workspace folder;
    final WorkspaceIndex index;
    final WorkspaceSettings settings;
    final DirectoryWatcher watch;
    private final WorkspaceChecker folderChecker;

    WorkspaceContext(Path root, ReloadingPack pack) throws IOException {
        this.pack = pack;
        this.folder = new Workspace(root);
        this.index = new WorkspaceIndex(folder);
        this.settings = new WorkspaceSettings(folder);
        this.folderChecker = new WorkspaceChecker(folder, index);
        this.watch = new DirectoryWatcher(folder, this::getRulesState);
    }

    /** The rules that the user has chosen, without the register. A choice that the packs do not offer is ignored. */
    Checker getRules() {
        WorkspaceSettings.CheckOptions choices = settings.choices();
        Checker checker = getRulesWith(choices.with());
        return checker.withGwp(
                GwpCalculator.sets(checker.pack().latest()).contains(choices.gwp()) ? choices.gwp() : null);
    }

    /**
     * The server's own packs, and the built-in packs among {@code dutyIds}.
     *
     * @throws BadInputException if they cannot check a file together
     */
    Checker getRulesWith(List<String> dutyIds) {
        List<Pack> fixed = pack.checker().pack().further();
        return pack.checker((dutyIds.isEmpty() ? fixed : pack.listOfferedPacks())
                .stream()
                        .filter(each -> fixed.contains(each) || dutyIds.contains(each.id()))
                        .map(Pack::id)
                        .toList());
    }

    /** The rules with the directory's register. */
    Checker getChecker() throws IOException {
        Checker rules = getRules();
        return folderChecker.registered(rules, computeKey(rules)).checker();
    }

    WorkspaceResults getResults() throws IOException {
        Checker rules = getRules();
        return folderChecker.results(rules, computeKey(rules));
    }

    /** The edition for {@code typedYear}, or the latest if the pack does not cover such a year. */
    Edition getEdition(String typedYear) {
        Pack rules = getRules().pack();
        String year = typedYear.strip();
        return covers(rules, year) ? rules.edition(Integer.parseInt(year)) : rules.latest();
    }

    static boolean covers(Pack rules, String year) {
        return year.matches(YEAR_PATTERN) && rules.years().contains(Integer.parseInt(year));
    }

    static String computeKey(Checker rules) {
        return rules.pack().sha256()
                + rules.pack().further().stream().map(Pack::sha256).toList()
                + rules.basis().gwp();
    }

    private Object getRulesState() {
        try {
            return computeKey(getRules());
        } catch (FaultyPackException e) {
            return e.problems();
        } catch (BadInputException e) {
            return e.problems();
        }
    }
}

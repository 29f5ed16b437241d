package org.ventcheck.workspace;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.ventcheck.input.FileFormat;
import org.ventcheck.io.PathStrings;
import org.ventcheck.workspace.WorkspaceIndex.Item;

/**
 * A possible destination of an uploaded file, which the user may have to choose or confirm.
 *
 * @param survey the facility file that the upload would change
 * @param path the workspace path to write; for {@link Action#SUPPLY}, the export's path in the previous year's survey
 */
public record UploadTarget(Action action, String survey, FileClassification label, String path) {
    /** What choosing a target does. */
    public enum Action {
        /** Fills in an export that the survey awaits after a rollover. */
        SUPPLY,
        /** Writes a file that the survey names and that is missing. */
        ADD,
        REPLACE
    }

    /** Identifies the target in the request that chooses it. */
    @JsonProperty
    public String id() {
        return survey + "\n" + path;
    }

    /** Finds the attachments of {@code surveys} that an upload named {@code uploadName} could be, newest year first. */
    static List<UploadTarget> findAttachments(String uploadName, Collection<Item> surveys, Workspace workspace) {
        List<UploadTarget> targets = new ArrayList<>();
        for (Item survey : surveys) {
            if (FileFormat.of(survey.name()).orElse(null) == FileFormat.YAML) {
                survey.label().awaitedExports().stream()
                        .filter(path -> isSimilarName(path, uploadName))
                        .forEach(path ->
                                targets.add(new UploadTarget(Action.SUPPLY, survey.name(), survey.label(), path)));
            }
            for (String name : survey.named()) {
                String path = PathStrings.above(survey.name()) + name;
                if (uploadName.contains("/") ? hasSuffix(path, uploadName) : isSimilarName(path, uploadName)) {
                    Action action = workspace.exists(path) ? Action.REPLACE : Action.ADD;
                    targets.add(new UploadTarget(action, survey.name(), survey.label(), path));
                }
            }
        }
        // Of meter-1.csv and meter-2.csv in one survey, an upload with either name is not the other.
        Set<String> matchedSurveys = targets.stream()
                .filter(target -> hasSuffix(target.path, PathStrings.lastStep(uploadName)))
                .map(UploadTarget::survey)
                .collect(Collectors.toSet());
        targets.removeIf(target ->
                matchedSurveys.contains(target.survey) && !hasSuffix(target.path, PathStrings.lastStep(uploadName)));
        targets.sort(Comparator.comparing((UploadTarget target) -> target.action() == Action.REPLACE)
                .thenComparing(target -> -target.label().version().year()));
        return targets;
    }

    /**
     * Whether the upload may go here without a question: this target lacks a file of exactly that name, and every other
     * of {@code targets} is the same file, or one that the same facility has already.
     */
    boolean isUnambiguous(String uploadName, List<UploadTarget> targets) {
        return action != Action.REPLACE
                && hasSuffix(path, PathStrings.lastStep(uploadName))
                && targets.stream()
                        .filter(other -> !other.equals(this) && !(action == Action.ADD && other.path.equals(path)))
                        .allMatch(other -> other.action == Action.REPLACE
                                && label.version()
                                        .belongsTo(
                                                other.label.version().facility(),
                                                label.version().year()));
    }

    /** Whether {@code path} ends with the whole segments of {@code suffix}, ignoring case. */
    static boolean hasSuffix(String path, String suffix) {
        return ("/" + path.toLowerCase(Locale.ROOT)).endsWith("/" + suffix.toLowerCase(Locale.ROOT));
    }

    /** Whether the file names are equal apart from a trailing number, as in {@code vent-2.csv} or {@code vent (1).csv}. */
    private static boolean isSimilarName(String first, String second) {
        return stripNumber(first).equalsIgnoreCase(stripNumber(second));
    }

    private static String stripNumber(String path) {
        return PathStrings.lastStep(path).replaceFirst("([-_ ]\\(?\\d{1,4}\\)?){1,2}(?=\\.[^.]*$)", "");
    }
}

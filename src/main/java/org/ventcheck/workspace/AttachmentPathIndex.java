package org.ventcheck.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ventcheck.io.PathStrings;
import org.ventcheck.problem.BadInputException;

/** Where the facility files of one upload expect the files that they name, such as a meter's export. */
final class AttachmentPathIndex {
    private final List<AttachmentPath> entries = new ArrayList<>();

    /** One named file: its path in an upload that has the facility file's layout, and its path in the workspace. */
    private record AttachmentPath(String inUpload, String inWorkspace) {}

    /** Records a facility file that was uploaded as {@code uploadName} and is stored as {@code storedName}. */
    void addFacilityFile(String uploadName, String storedName, List<String> attachments) {
        attachments.forEach(name -> entries.add(
                new AttachmentPath(PathStrings.above(uploadName) + name, PathStrings.above(storedName) + name)));
    }

    /**
     * Returns the workspace paths of an uploaded file; none if no facility file of the upload names it. A file that
     * comes without its directory is matched by its name.
     *
     * @throws BadInputException if that name matches several paths
     */
    List<String> findPaths(String uploadName) {
        List<String> exact = filterPaths(entry -> entry.inUpload().equalsIgnoreCase(uploadName));
        if (!exact.isEmpty()) {
            return exact;
        }
        List<String> byName = filterPaths(entry -> UploadTarget.hasSuffix(entry.inWorkspace(), uploadName));
        if (byName.size() > 1) {
            throw new BadInputException(
                    uploadName,
                    "this could be " + byName.get(0) + " or " + byName.get(1),
                    "add it together with its one facility file, or copy it to its place yourself");
        }
        return byName;
    }

    private List<String> filterPaths(Predicate<AttachmentPath> filter) {
        return entries.stream()
                .filter(filter)
                .map(AttachmentPath::inWorkspace)
                .distinct()
                .toList();
    }
}

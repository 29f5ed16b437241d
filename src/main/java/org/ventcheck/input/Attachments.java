package org.ventcheck.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/** The files that a facility file names, such as a meter's export. */
public interface Attachments {
    /** For a facility file that came with no others. */
    Attachments NONE = (name, namedAt) -> {
        throw new BadInputException(
                namedAt,
                "the file " + Names.quote(name) + " did not come with the facility file",
                "hand the two in as one zip, which 'ventcheck convert FILE FILE.zip' makes");
    };

    /** Some texts, by their names. */
    static Attachments of(Map<String, String> texts) {
        Map<String, byte[]> files = new HashMap<>();
        texts.forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return inMemory(files);
    }

    /** Some files' bytes, by their paths from the facility file's folder. No disk is read. */
    static Attachments inMemory(Map<String, byte[]> files) {
        return (name, namedAt) -> {
            byte[] bytes = files.get(name);
            return bytes == null ? NONE.open(name, namedAt) : new ByteArrayInputStream(bytes);
        };
    }

    /**
     * Opens a file. One file may be opened several times.
     *
     * @param name as {@link FileReferences#path} gives it
     * @throws BadInputException at {@code namedAt}, if there is no such file or it may not be read
     */
    InputStream open(String name, Location namedAt) throws IOException;

    /** The file's name in messages. */
    default String shown(String name) {
        return name;
    }

    /** The file's bytes, for showing progress; 0 if that is unknown. */
    default long size(String name) {
        return 0;
    }
}

package org.ventcheck.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.input.form.TreeOperations;
import org.ventcheck.io.PathStrings;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Whitespace;
import org.ventcheck.tree.Node;

/** The names by which a facility file refers to other files. */
final class FileReferences {
    private static final Pattern OUTSIDE = Pattern.compile("^/|^~/|:|(^|/)\\.\\.[. ]*(/|$)");
    private static final Pattern FILE_KEY = Pattern.compile("(?i)\\bfile[\"']?\\h*+:\\h*+[\"']?([^\"',}#\\r\\n]++)");
    private static final int LONGEST = 1000;

    private FileReferences() {}

    /** A name with forward slashes, and no step that leads nowhere. */
    static String tidy(String typed) {
        String slashed = Whitespace.strip(typed).replace('\\', '/');
        return (slashed.startsWith("/") ? "/" : "")
                + Stream.of(slashed.split("/", -1))
                        .filter(step -> !step.isEmpty() && !step.equals("."))
                        .collect(Collectors.joining("/"));
    }

    static boolean staysInside(String tidy) {
        return !tidy.isEmpty()
                && tidy.length() <= LONGEST
                && !OUTSIDE.matcher(tidy).find()
                && tidy.chars().noneMatch(Character::isISOControl);
    }

    /**
     * The tidy name of a file in or below the facility file's folder.
     *
     * @throws BadInputException if it is an absolute path or an address, or leads upwards
     */
    static String path(String typed, Location namedAt) {
        String name = tidy(typed);
        if (!staysInside(name)) {
            throw new BadInputException(
                    namedAt,
                    Names.quote(typed) + " does not lie in or below the facility file's folder",
                    "move the file there, and name it like readings/vent.csv");
        }
        return name;
    }

    /**
     * Whether YAML or JSON could name a file at all. An escape or an explicit key may hide the word, so either counts. It
     * uses no pattern, which would take longer than parsing the text.
     */
    static boolean mayBeIn(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\'
                    || (c == '?' && (i == 0 || !Character.isLetterOrDigit(text.charAt(i - 1))))
                    || (c == ':' && Names.fold(wordBefore(text, i)).equals("file"))) {
                return true;
            }
        }
        return false;
    }

    private static String wordBefore(String text, int colon) {
        int end = colon;
        while (end > 0 && text.charAt(end - 1) != ':' && !Character.isLetterOrDigit(text.charAt(end - 1))) {
            end--;
        }
        int start = end;
        while (start > 0
                && (Character.isLetter(text.charAt(start - 1))
                        || Character.getType(text.charAt(start - 1)) == Character.FORMAT)) {
            start--;
        }
        return text.substring(start, end);
    }

    /** What a tree names under any key {@code file}, without judging it. */
    static List<String> in(Node tree) {
        Set<String> names = new TreeSet<>();
        tree.walk(node -> node.entries().stream()
                .filter(entry -> Names.fold(entry.key()).equals("file"))
                .forEach(entry -> names.add(tidy(TreeOperations.text(entry.value())))));
        return names.stream().filter(FileReferences::staysInside).toList();
    }

    /** What YAML or JSON that cannot be parsed seems to name. */
    static List<String> inFaulty(String text) {
        return FILE_KEY.matcher(text)
                .results()
                .map(match -> tidy(match.group(1)))
                .filter(FileReferences::staysInside)
                .distinct()
                .sorted()
                .toList();
    }

    /** Joins uploads to the facility files among them that name them. A browser may have dropped their folders. */
    static List<InputFile> together(List<InputFile> uploads) {
        Map<String, InputFile> byPath = new HashMap<>();
        Map<String, List<InputFile>> byName = new HashMap<>();
        for (InputFile upload : uploads) {
            if (upload.mayBeAttachment()) {
                String path = tidy(upload.name());
                byPath.put(path, upload);
                byName.computeIfAbsent(lastStep(path), name -> new ArrayList<>())
                        .add(upload);
            }
        }
        Set<InputFile> used = new HashSet<>();
        List<InputFile> joined = new ArrayList<>();
        for (InputFile file : uploads) {
            Map<String, byte[]> own = new HashMap<>();
            List<String> names = byPath.isEmpty() ? List.of() : file.named();
            for (String name : names) {
                List<InputFile> namesakes = byName.getOrDefault(lastStep(name), List.of());
                boolean unmistakable = namesakes.size() == 1
                        && !tidy(namesakes.get(0).name()).contains("/")
                        && names.stream()
                                        .filter(each -> lastStep(each).equals(lastStep(name)))
                                        .count()
                                == 1;
                InputFile found = byPath.getOrDefault(
                        PathStrings.above(tidy(file.name())) + name, unmistakable ? namesakes.get(0) : null);
                if (found != null) {
                    own.put(name, found.bytes());
                    if (!found.equals(file)) {
                        used.add(found);
                    }
                }
            }
            joined.add(own.isEmpty() ? file : new InputFile(file.name(), file.bytes(), Attachments.inMemory(own)));
        }
        joined.removeIf(used::contains);
        return joined;
    }

    private static String lastStep(String name) {
        return PathStrings.lastStep(name).toLowerCase(Locale.ROOT);
    }
}

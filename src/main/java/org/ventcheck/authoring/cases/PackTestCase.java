package org.ventcheck.authoring.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;
import org.ventcheck.tree.TreeReader;

/**
 * One worked example of a pack, from a {@code .cases.yaml} file.
 *
 * @param given a facility file, with the defaults of its cases file filled in
 * @param rulesYear the year whose rules are to be applied; null for the case's own
 * @param files the texts of the files that it names, by name
 * @param register the approvals and waivers; null if no register is given
 */
public record PackTestCase(
        String name,
        Node.Mapping given,
        @Nullable Node register,
        Map<String, String> files,
        Node expect,
        Location location,
        @Nullable Integer rulesYear) {
    private static final String DEFAULTS = "{format: 1, facility: {id: case, type: fixed}, year: 2023}";

    /**
     * Reads every case in a pack's own folder.
     *
     * @throws FaultyPackException if a cases file is faulty
     */
    public static List<PackTestCase> of(Path folder) {
        return of(new PackFiles(folder, new TreeMap<>()));
    }

    public static List<PackTestCase> of(PackFiles files) {
        Problems problems = new Problems();
        List<PackTestCase> cases = new ArrayList<>();
        files.cases().forEach((name, text) -> {
            try {
                cases.addAll(read(files.shown(name), text, problems));
            } catch (BadInputException e) {
                problems.addAll(e.problems());
            }
        });
        FaultyPackException.throwIfAny(problems);
        return cases;
    }

    /** The same case, judged by the rules of another year. */
    PackTestCase asYear(int year) {
        return new PackTestCase(name, given, register, files, expect, location, year);
    }

    private static List<PackTestCase> read(String file, String text, Problems problems) {
        MappingReader root = new MappingReader(
                TreeReader.yaml(text, file, problems), List.of("defaults", "files", "cases"), problems);
        List<PackTestCase> cases = new ArrayList<>();
        for (Node item : MappingReader.items(root.node("cases"))) {
            MappingReader form =
                    new MappingReader(item, List.of("name", "given", "register", "files", "expect"), problems);
            form.require("expect", "{sources: {my-source: {methane: 1 t}}}");
            if (form.node("expect") instanceof Node.Mapping expected
                    && expected.entries().isEmpty()) {
                problems.add(
                        form.location("expect"),
                        "this case expects nothing, so it cannot fail",
                        "say what must come of it");
            }
            Map<String, Node.Entry> given = new LinkedHashMap<>();
            Stream.of(
                            MappingReader.entries(TreeReader.yaml(DEFAULTS, file, problems), problems),
                            root.entries("defaults"),
                            form.entries("given"))
                    .flatMap(List::stream)
                    .forEach(entry -> given.put(entry.key(), entry));
            Map<String, String> files = new HashMap<>(root.textMap("files"));
            files.putAll(form.textMap("files"));
            cases.add(new PackTestCase(
                    form.required("name", "What the case shows"),
                    new Node.Mapping(List.copyOf(given.values()), item.location()),
                    form.node("register"),
                    files,
                    Objects.requireNonNullElse(form.node("expect"), item),
                    item.location(),
                    null));
        }
        return cases;
    }
}

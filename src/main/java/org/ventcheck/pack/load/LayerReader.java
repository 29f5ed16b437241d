package org.ventcheck.pack.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ventcheck.io.PathStrings;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.CatalogueEntry;
import org.ventcheck.pack.CatalogueReader;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Manifest;
import org.ventcheck.pack.Parameter;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.YearRange;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Sorts one pack's files into manifest, catalogue entries, parameters and rules. */
final class LayerReader {
    private static final List<String> YEAR_KEYS = List.of("from", "until");
    static final String PHRASES = "phrases";
    private static final String ATTRIBUTES = "attributes";

    /** How to write the entries that people shorten to one word. */
    private static final Map<String, String> SHORT = Map.of(
            "rules", "{off: true, from: 2026}", "findings", "{severity: error, from: 2026} or {off: true, from: 2026}");

    private final PackCache prepared;
    private final Problems problems;
    private final List<CatalogueEntry> catalogue = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<RuleFile> ruleFiles = new ArrayList<>();

    private LayerReader(PackCache prepared, Problems problems) {
        this.prepared = prepared;
        this.problems = problems;
    }

    static Layer read(PackFiles files, Problems problems) {
        return read(files, PackCache.of(files.folder()), problems);
    }

    static Layer read(PackFiles files, PackCache prepared, Problems problems) {
        SortedMap<String, String> texts = new TreeMap<>(files.texts());
        texts.keySet().removeIf(PackFiles::holdsCases);
        return read(files, prepared.sha256(texts), prepared, problems);
    }

    /** Parses {@code files}, which stand for stored texts with the hash {@code sha256}. */
    static Layer read(PackFiles files, String sha256, PackCache prepared, Problems problems) {
        LayerReader reader = new LayerReader(prepared, problems);
        Manifest manifest = reader.manifest(files);
        files.texts().forEach((name, text) -> reader.file(name, files.shown(name), text));
        return new Layer(
                files.folder(),
                manifest,
                List.copyOf(reader.catalogue),
                List.copyOf(reader.parameters),
                List.copyOf(reader.ruleFiles),
                sha256);
    }

    /** The manifest may hold catalogue sections too, so that a small pack needs few files. */
    private Manifest manifest(PackFiles files) {
        List<String> keys = new ArrayList<>(Manifest.KEYS);
        keys.addAll(CatalogueReader.SECTIONS);
        Problems syntaxErrors = new Problems();
        Node root = new LayerReader(prepared, syntaxErrors)
                .yaml(
                        PackFiles.MANIFEST,
                        files.shown(PackFiles.MANIFEST),
                        files.texts().getOrDefault(PackFiles.MANIFEST, ""));
        FaultyPackException.throwIfAny(syntaxErrors);
        MappingReader form = new MappingReader(withoutNumbers(root), keys, problems);
        sections(form);
        return Manifest.read(form, problems);
    }

    private void file(String name, String shown, String text) {
        String proper = PackFiles.properName(name);
        if (PackFiles.holdsCases(name)) {
            return;
        } else if (!proper.equals(name)) {
            problems.add(
                    Location.wholeFile(shown),
                    "with this ending the file would have no effect",
                    "rename it to " + PathStrings.lastStep(proper));
        } else if (name.endsWith(".drl")) {
            ruleFiles.add(prepared.rules(name, shown, text, problems));
        } else if (name.startsWith("catalogue/")) {
            sections(new MappingReader(withoutNumbers(yaml(name, shown, text)), CatalogueReader.SECTIONS, problems));
        } else if (name.startsWith("parameters/")) {
            parameters.addAll(ParameterReader.read(yaml(name, shown, text), problems));
        } else if (!name.equals(PackFiles.MANIFEST)) {
            problems.add(
                    Location.wholeFile(shown),
                    "this file would have no effect here",
                    "move it to parameters/ or catalogue/, or end its name in .cases.yaml");
        }
    }

    /** Parameters are the one thing that cannot stand in the manifest or the catalogue, and people put them there. */
    private Node withoutNumbers(Node root) {
        if (!(root instanceof Node.Mapping mapping)) {
            return root;
        }
        List<Node.Entry> rest = new ArrayList<>();
        for (Node.Entry entry : mapping.entries()) {
            if (entry.key().equals("parameters")
                    || (entry.key().contains(".")
                            && entry.value() instanceof Node.Mapping value
                            && value.get("values") != null)) {
                problems.add(
                        entry.location(),
                        "parameters do not belong in this file",
                        "move them to a file under parameters/");
            } else {
                rest.add(entry);
            }
        }
        return new Node.Mapping(rest, root.location());
    }

    private Node yaml(String name, String shown, String text) {
        try {
            return prepared.yaml(name, shown, text, problems);
        } catch (BadInputException e) {
            problems.addAll(e.problems());
            return new Node.Scalar("", Location.wholeFile(shown));
        }
    }

    private void sections(MappingReader form) {
        for (String section : CatalogueReader.SECTIONS) {
            if (section.equals(ATTRIBUTES)) {
                MappingReader owners = form.form(ATTRIBUTES, Catalogue.ATTRIBUTE_OWNERS);
                Catalogue.ATTRIBUTE_OWNERS.forEach(owner -> entries(ATTRIBUTES + "." + owner, owners.entries(owner)));
            } else {
                entries(section, form.entries(section));
            }
        }
    }

    private void entries(String section, List<Node.Entry> entries) {
        for (Node.Entry entry : entries) {
            if (entry.value() instanceof Node.Scalar word && !word.isBlank() && SHORT.containsKey(section)) {
                problems.add(word.location(), "one word is not enough here", "write it like " + SHORT.get(section));
                continue;
            }
            List<Node> versions = entry.value().isBlank() ? List.of(entry.value()) : MappingReader.items(entry.value());
            for (Node version : versions) {
                List<Node.Entry> dates = new ArrayList<>();
                List<Node.Entry> content = new ArrayList<>();
                for (Node.Entry key : keys(section, version)) {
                    (YEAR_KEYS.contains(key.key()) ? dates : content).add(key);
                }
                Node years = new Node.Mapping(dates, version.location());
                catalogue.add(new CatalogueEntry(
                        section,
                        entry.key(),
                        dates.isEmpty()
                                ? YearRange.ALWAYS
                                : YearRange.read(new MappingReader(years, YEAR_KEYS, problems), problems),
                        new Node.Mapping(content, entry.location()),
                        versions.size() > 1 ? version.location() : entry.location()));
            }
        }
    }

    /** A phrase that holds in every year may be written as its text alone. */
    private List<Node.Entry> keys(String section, Node version) {
        return section.equals(PHRASES) && version instanceof Node.Scalar
                ? List.of(new Node.Entry("text", version.location(), version))
                : MappingReader.entries(version, problems);
    }
}

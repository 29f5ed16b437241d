package org.ventcheck.pack;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The parsed files of one pack, not yet merged with those of its parent.
 *
 * @param sha256 of the stored text of every file that bears on a result; cases do not
 */
public record Layer(
        Path folder,
        Manifest manifest,
        List<CatalogueEntry> catalogue,
        List<Parameter> parameters,
        List<RuleFile> ruleFiles,
        String sha256) {
    public List<RuleText> rules() {
        return ruleFiles.stream().flatMap(file -> file.rules().stream()).toList();
    }

    /** The names of its functions and declared types. */
    public Stream<String> definedNames() {
        return ruleFiles.stream().flatMap(file -> file.definitions().stream()).map(RuleFile.Definition::name);
    }

    public Stream<CatalogueEntry> findEntries(String section) {
        return catalogue.stream().filter(entry -> entry.section().equals(section));
    }
}

package org.ventcheck.testing;

import java.util.List;
import java.util.stream.Stream;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.Token;
import org.ventcheck.pack.load.BuiltInPacks;

/** The text of the built-in packs' rules, functions and declared facts. */
public final class BuiltInRules {
    /** The file of a pack that holds the functions which only stored packs call. */

    /**
     * One of those.
     *
     * @param keyword {@code rule}, {@code function} or {@code declare}
     * @param name the id of a rule
     */
    public record Piece(String pack, String keyword, String name, List<Token> tokens) {
        @Override
        public String toString() {
            return pack + " " + keyword + " " + name;
        }
    }

    private BuiltInRules() {}

    public static List<Piece> pieces() {
        return BuiltInPacks.ids().stream()
                .flatMap(pack ->
                        BuiltInPacks.load(pack).top().ruleFiles().stream().flatMap(file -> in(pack, file)))
                .toList();
    }

    private static Stream<Piece> in(String pack, RuleFile file) {
        return Stream.concat(
                file.rules().stream()
                        .map(rule -> new Piece(pack, "rule", rule.id(), file.tokens(rule.when(), rule.end()))),
                file.definitions().stream()
                        .map(each ->
                                new Piece(pack, each.keyword(), each.name(), file.tokens(each.start(), each.end()))));
    }
}

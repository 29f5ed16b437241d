package org.ventcheck.pack.drl;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.BinaryCodec;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Token;
import org.ventcheck.pack.YearRange;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.TreeCodec;

/** A scanned rule file as bytes, which are quicker to read than the text is to scan. They do not hold the file's path. */
public final class StoredRuleFile {
    private StoredRuleFile() {}

    public static void write(RuleFile file, BinaryCodec.Encoder out) {
        out.text(file.code());
        out.number(file.rules().size());
        for (RuleText rule : file.rules()) {
            Stream.of(rule.name(), rule.id(), rule.stage(), rule.cite(), rule.departure())
                    .forEach(out::text);
            IntStream.of(rule.years().from(), rule.years().until()).forEach(out::number);
            TreeCodec.write(rule.location(), out);
            IntStream.of(rule.start(), rule.when(), rule.then(), rule.end()).forEach(out::number);
        }
        out.number(file.definitions().size());
        for (RuleFile.Definition definition : file.definitions()) {
            out.text(definition.keyword());
            out.text(definition.name());
            out.number(definition.start());
            out.number(definition.end());
        }
        out.text(file.sha256());
    }

    public static RuleFile read(BinaryCodec.Decoder in, String name, String shown) {
        String code = in.text();
        RuleText[] rules = new RuleText[in.number()];
        for (int i = 0; i < rules.length; i++) {
            rules[i] = new RuleText(
                    in.text(),
                    in.text(),
                    in.text(),
                    in.text(),
                    in.text(),
                    new YearRange(in.number(), in.number()),
                    TreeCodec.place(in, shown),
                    in.number(),
                    in.number(),
                    in.number(),
                    in.number());
        }
        RuleFile.Definition[] definitions = new RuleFile.Definition[in.number()];
        for (int i = 0; i < definitions.length; i++) {
            definitions[i] = new RuleFile.Definition(in.text(), in.text(), in.number(), in.number());
        }
        return new RuleFile(name, shown, code, List.of(rules), List.of(definitions), new LazyTokens(code), in.text());
    }

    /** Only lint and the compiler need the tokens, so the code is cut into them when one is first asked for. */
    private static final class LazyTokens extends AbstractList<Token> implements RandomAccess {
        private final String code;
        private volatile @Nullable List<Token> tokens;

        LazyTokens(String code) {
            this.code = code;
        }

        private List<Token> tokens() {
            List<Token> known = tokens;
            if (known == null) {
                known = new DrlLexer("", code, new Problems()).tokens();
                tokens = known;
            }
            return known;
        }

        @Override
        public Token get(int index) {
            return tokens().get(index);
        }

        @Override
        public int size() {
            return tokens().size();
        }

        @Override
        public List<Token> subList(int from, int to) {
            return tokens().subList(from, to);
        }
    }
}

package org.ventcheck.engine.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.problem.Problems;

/** A slip is told in place of the compiler's fault, so one that is seen in sound code would hide the real fault. */
class DrlSyntaxHintsTest {
    @ParameterizedTest
    @MethodSource("org.ventcheck.pack.load.BuiltInPacks#ids")
    void noneIsSeenInRulesThatCompile(String id) {
        List<Layer> chain = BuiltInPacks.load(id).layers();
        DrlSymbolTable words = new DrlSymbolTable(chain);
        Problems problems = new Problems();
        DeclarationValidator definitions = new DeclarationValidator(words, problems);
        for (RuleFile file : chain.get(chain.size() - 1).ruleFiles()) {
            definitions.find(file);
            DrlSyntaxHints.find(file, words, problems);
        }

        assertThat(problems.list()).isEmpty();
    }
}

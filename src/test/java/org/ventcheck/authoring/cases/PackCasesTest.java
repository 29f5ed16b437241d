package org.ventcheck.authoring.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ventcheck.authoring.PackAuthoringService;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.testing.Fixtures;

/** Runs the cases of every built-in pack. */
class PackCasesTest {
    static List<String> packs() {
        return BuiltInPacks.ids();
    }

    @ParameterizedTest
    @MethodSource("packs")
    void everyCasePassesAndEveryRuleFires(String id) {
        TestReport report =
                PackAuthoringService.test(PackFiles.read(BuiltInPacks.root().resolve(id)));

        assertThat(report.failed()).isEmpty();
        assertThat(report.unfired()).map(RuleText::name).isEmpty();
    }

    @Test
    void everyRuleFileHasCasesBesideIt() throws IOException {
        try (Stream<Path> files = Files.walk(Fixtures.CHECKER.pack().top().folder())) {
            assertThat(files.map(Path::toString).filter(name -> name.endsWith(".drl")))
                    .isNotEmpty()
                    .allSatisfy(name -> assertThat(Path.of(name.replace(".drl", ".cases.yaml")))
                            .exists());
        }
    }
}

package org.ventcheck.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.io.UserCache;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.testing.Fixtures;

/** What is compiled when. */
class RuleClassesTest {
    private static final String RULE = """
            rule "Added"
                @cite("Test")
            when
                $source : Source(id == "%s")
            then
                insert(finding("method.unapproved", $source));
            end
            """;

    @Test
    void theBuiltInPacksAreCompiledWithTheJar() {
        assertThat(BuiltInPacks.ids())
                .isNotEmpty()
                .allSatisfy(
                        id -> assertThat(RuleClasses.load(BuiltInPacks.load(id)).fresh())
                                .isEmpty());
    }

    @Test
    void onlyAChangeOfRulesIsCompiledAndOnlyThePacksOwn(@TempDir Path pack, @TempDir Path cache) {
        Fixtures.write(pack, "pack.yaml", "{format: 1, id: mine, version: '1', extends: no-m1771}");
        Fixtures.write(pack, "compliance/added.drl", RULE.formatted("a"));
        Supplier<RuleClasses> load = () ->
                RuleClasses.load(PackLoader.load(pack), new UserCache(cache, RuleClasses.PREFIX), RuleClasses.build());
        RuleClasses first = load.get();
        assertThat(System.getProperties().stringPropertyNames())
                .as("the properties of the program that loads a pack")
                .noneMatch(name -> name.matches("(org\\.)?(drools|kie)\\..*"));

        Fixtures.write(pack, "parameters/a.yaml", "mark-up.rate: {values: [{from: 2014, value: 3 %, cite: Test}]}");
        assertThat(load.get().packages()).isEqualTo(first.packages());
        assertThat(cache.toFile().list()).hasSize(1);

        Fixtures.write(pack, "compliance/added.drl", RULE.formatted("b"));
        assertThat(load.get().fresh()).hasSize(1);
        assertThat(cache.toFile().list()).hasSize(2);
    }
}

package org.ventcheck.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrecompilerTest {
    @Test
    void theFingerprintCoversAnyClassOfTheCompilerPackage(@TempDir Path classes) throws Exception {
        try (Stream<Path> sources = Files.walk(Path.of("src/main/java"))) {
            for (Path directory : sources.filter(Files::isDirectory).toList()) {
                Files.createDirectories(classes.resolve(Path.of("src/main/java").relativize(directory)));
            }
        }
        Path rewriter = classes.resolve("org/ventcheck/engine/compile/NewRewriter$Visitor.class");
        String original = Precompiler.fingerprint(classes, "1");

        Files.write(rewriter, new byte[] {1});
        String afterAddition = Precompiler.fingerprint(classes, "1");
        Files.write(rewriter, new byte[] {2});
        String afterEdit = Precompiler.fingerprint(classes, "1");
        Files.write(classes.resolve("org/ventcheck/cli/Other.class"), new byte[] {1});

        assertThat(List.of(original, afterAddition, afterEdit)).doesNotHaveDuplicates();
        assertThat(Precompiler.fingerprint(classes, "1")).isEqualTo(afterEdit);
    }

    @Test
    void noOtherPackageRewritesOrCompilesRules() throws IOException {
        try (Stream<Path> sources = Files.walk(Path.of("src/main/java"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                if (!source.getParent().endsWith("engine/compile")) {
                    assertThat(Files.readString(source))
                            .as(source.toString())
                            .doesNotContain("org.objectweb.asm", "org.kie.api.builder");
                }
            }
        }
    }
}

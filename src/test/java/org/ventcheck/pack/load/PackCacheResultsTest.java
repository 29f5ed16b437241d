package org.ventcheck.pack.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Cli;
import org.ventcheck.pack.Pack;
import org.ventcheck.testing.Directories;

/** The examples give the same results from a pack's texts, from the user's cache and from the jar. */
class PackCacheResultsTest {

    @Test
    void aCachedPackGivesTheResultsOfAnUncachedOne(@TempDir Path directory) throws IOException {
        Path copy = Directories.copy(BuiltInPacks.root().resolve(BuiltInPacks.DEFAULT), directory.resolve("copy"));
        Pack pack = PackLoader.load(PackFiles.read(copy));
        assertThat(PackCache.of(copy).passedLint(pack)).isFalse();

        JsonNode uncached = checkExamples(copy);

        assertThat(uncached).hasSizeGreaterThan(30);
        assertThat(PackCache.of(copy).passedLint(pack)).isTrue();
        assertThat(checkExamples(copy)).isEqualTo(uncached);
        assertThat(checkExamples(BuiltInPacks.DEFAULT)).isEqualTo(uncached);
    }

    private static JsonNode checkExamples(Object pack) {
        return Cli.run("check", "facilities", "--rules", pack, "--format", "json")
                .json()
                .path("facilities");
    }
}

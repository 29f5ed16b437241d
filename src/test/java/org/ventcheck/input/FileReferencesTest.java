package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only a file that may name another is parsed to find out which. */
class FileReferencesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "leaks: {file: a.csv}",
                "leaks:\n  FILE : a.csv",
                "{\"leaks\": {\"file\": \"a.csv\"}}",
                "leaks: {“file”: a.csv}",
                "leaks: {fi\u00adle: a.csv}",
                "leaks: {\ufb01le: a.csv}",
                "leaks: {\"\\x66ile\": a.csv}",
                "leaks:\n  ? file # the log\n  : a.csv",
                "leaks: {file: a.csv}\nfaulty: ["
            })
    void theKeyIsFoundInAnySpelling(String text) {
        assertThat(new InputFile("a.yaml", text.getBytes(StandardCharsets.UTF_8)).named())
                .containsExactly("a.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fpso.yaml", "fleet/2024/rondo.yaml"})
    void aFileThatNamesNoneIsNotParsed(String example) throws IOException {
        assertThat(FileReferences.mayBeIn(Files.readString(Path.of("facilities", example))))
                .isFalse();
    }
}

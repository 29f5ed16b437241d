package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompletionScriptWriterTest {
    @Test
    void offersEveryCommandAndTheChoicesAsTheManualSpellsThem() {
        String script = CompletionScriptWriter.script();

        assertThat(RootCommand.commandLine(ConsoleStreams.silent())
                        .getSubcommands()
                        .keySet())
                .contains("check")
                .allSatisfy(name -> assertThat(script).contains("function _picocli_ventcheck_" + name + "()"));
        assertThat(script).contains("--no-cache", "\"json\"").doesNotContain("\"JSON\"");
    }
}

package org.ventcheck.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ventcheck.io.BinaryCodec;
import org.ventcheck.problem.Problems;

class TreeCodecTest {
    @Test
    void aTreeComesBackAsTheParserWouldGiveItForAnotherFileName() throws IOException {
        List<String> texts = new ArrayList<>(List.of("", "a: &x [Åsgård, '≥ 5', {}, []]\nb: *x\nc:\n"));
        try (Stream<Path> files = Files.walk(Path.of("rules"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".yaml")).toList()) {
                texts.add(Files.readString(file));
            }
        }

        for (String text : texts) {
            BinaryCodec.Encoder stored = new BinaryCodec.Encoder();
            TreeCodec.write(TreeReader.yaml(text, "built.yaml", new Problems()), stored);
            assertThat(TreeCodec.node(new BinaryCodec.Decoder(stored.bytes()), "read.yaml"))
                    .isEqualTo(TreeReader.yaml(text, "read.yaml", new Problems()));
        }
    }
}

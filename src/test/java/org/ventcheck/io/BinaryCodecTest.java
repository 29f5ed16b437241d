package org.ventcheck.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BinaryCodecTest {
    @Test
    void valuesComeBackInTheirOrder() {
        List<Integer> numbers = List.of(0, 127, 128, 16_384, Integer.MAX_VALUE, -1, Integer.MIN_VALUE);
        List<String> texts = List.of("", "Åsgård ≥ 5", "x".repeat(70_000));
        BinaryCodec.Encoder out = new BinaryCodec.Encoder();
        numbers.forEach(out::number);
        out.texts(texts);
        out.block(new byte[] {-1, 0});

        BinaryCodec.Decoder in = new BinaryCodec.Decoder(out.bytes());

        numbers.forEach(number -> assertThat(in.number()).isEqualTo(number));
        assertThat(in.texts()).isEqualTo(texts);
        assertThat(in.block()).containsExactly(-1, 0);
    }
}

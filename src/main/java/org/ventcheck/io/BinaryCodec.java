package org.ventcheck.io;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Numbers, texts and blocks of bytes, one after another. They are quick to read, as nothing is compressed or checked. */
public final class BinaryCodec {
    private BinaryCodec() {}

    /** Packs values. */
    public static final class Encoder {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        /** Seven bits to a byte, so that most numbers take one. */
        public void number(int number) {
            int rest = number;
            for (; (rest & ~0x7f) != 0; rest >>>= 7) {
                bytes.write(rest | 0x80);
            }
            bytes.write(rest);
        }

        public void block(byte[] block) {
            number(block.length);
            bytes.writeBytes(block);
        }

        public void text(String text) {
            block(text.getBytes(StandardCharsets.UTF_8));
        }

        public void texts(Collection<String> texts) {
            number(texts.size());
            texts.forEach(this::text);
        }

        public byte[] bytes() {
            return bytes.toByteArray();
        }
    }

    /** Unpacks values, in the order in which they were packed. */
    public static final class Decoder {
        private final byte[] bytes;
        private int at;

        public Decoder(byte[] bytes) {
            this.bytes = bytes;
        }

        public int number() {
            int number = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = bytes[at++];
                number |= (next & 0x7f) << shift;
                if (next >= 0) {
                    return number;
                }
            }
        }

        public byte[] block() {
            int length = number();
            at += length;
            return Arrays.copyOfRange(bytes, at - length, at);
        }

        public String text() {
            int length = number();
            at += length;
            return new String(bytes, at - length, length, StandardCharsets.UTF_8);
        }

        public List<String> texts() {
            String[] texts = new String[number()];
            for (int i = 0; i < texts.length; i++) {
                texts[i] = text();
            }
            return List.of(texts);
        }
    }
}

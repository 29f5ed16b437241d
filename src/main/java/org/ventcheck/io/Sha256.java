package org.ventcheck.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The fingerprint by which reports name their inputs. */
public final class Sha256 {
    private static final ThreadLocal<MessageDigest> REUSED = ThreadLocal.withInitial(Sha256::digest);

    private Sha256() {}

    /** The fingerprint of so many bytes. */
    public record Digest(String sha256, long bytes) {}

    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(REUSED.get().digest(bytes));
    }

    public static String of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Reads a stream to its end, or until it has given {@code most} bytes at least. */
    public static Digest of(InputStream in, long most) throws IOException {
        MessageDigest digest = digest();
        byte[] buffer = new byte[1 << 16];
        long bytes = 0;
        for (int count = in.read(buffer); count >= 0 && bytes < most; count = in.read(buffer)) {
            digest.update(buffer, 0, count);
            bytes += count;
        }
        return new Digest(HexFormat.of().formatHex(digest.digest()), bytes);
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}

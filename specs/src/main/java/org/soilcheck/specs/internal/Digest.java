package org.soilcheck.specs.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256, in hexadecimal. */
public final class Digest {
    private final MessageDigest digest = sha256();

    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    public static String of(String text) {
        return of(text.getBytes(UTF_8));
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public Digest add(String... parts) {
        for (String part : parts) {
            add(part.getBytes(UTF_8));
        }
        return this;
    }

    /** Each part is preceded by its length, so that no two lists of parts give the same bytes. */
    public Digest add(byte[] part) {
        digest.update((part.length + ":").getBytes(UTF_8));
        digest.update(part);
        return this;
    }

    public String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }
}

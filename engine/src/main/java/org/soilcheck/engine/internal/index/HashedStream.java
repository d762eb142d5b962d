package org.soilcheck.engine.internal.index;

import java.io.IOException;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.soilcheck.specs.internal.Digest;

/** An input's bytes on their way to a reader. Libraries close and skip the streams that they are given; the hash survives both. */
final class HashedStream extends DigestInputStream {
    private static final int BLOCK = 1 << 16;

    /** A reader that stopped further from the end than this has refused the file. */
    private static final int MOST_BLOCKS_LEFT = 1024;

    HashedStream(InputStream in) {
        super(in, Digest.sha256());
    }

    /** Reads what the reader left, and gives the SHA-256; null if too much was left. */
    @Nullable
    String finish() throws IOException {
        byte[] rest = new byte[BLOCK];
        for (int block = 0; block < MOST_BLOCKS_LEFT; block++) {
            if (readNBytes(rest, 0, BLOCK) < BLOCK) {
                return HexFormat.of().formatHex(getMessageDigest().digest());
            }
        }
        return null;
    }

    @Override
    public long skip(long count) throws IOException {
        return readNBytes((int) Math.max(0, Math.min(count, BLOCK))).length;
    }

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public void close() {}
}

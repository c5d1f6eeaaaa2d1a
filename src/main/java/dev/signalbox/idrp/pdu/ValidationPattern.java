package dev.signalbox.idrp.pdu;

import dev.signalbox.idrp.settings.Password;
import java.security.MessageDigest;
import java.util.Arrays;
import org.bouncycastle.crypto.digests.MD4Digest;
import org.jspecify.annotations.Nullable;

/** The MD4 digest in every header: authentication code 1 without a password, and code 3 with one (7.7). */
public final class ValidationPattern {
    private static final int OFFSET = 14;
    private static final int LENGTH = 16;

    static final byte[] BLANK = new byte[LENGTH];

    private ValidationPattern() {}

    /** {@code pdu} must be at least a whole header. */
    public static void sign(byte[] pdu, @Nullable Password password) {
        System.arraycopy(compute(pdu, password), 0, pdu, OFFSET, LENGTH);
    }

    /** {@code pdu} must be at least a whole header. */
    public static boolean isRight(byte[] pdu, @Nullable Password password) {
        return MessageDigest.isEqual(compute(pdu, password), Arrays.copyOfRange(pdu, OFFSET, OFFSET + LENGTH));
    }

    private static byte[] compute(byte[] pdu, @Nullable Password password) {
        var md4 = new MD4Digest();
        if (password != null) {
            md4.update(password.leading().toArray(), 0, password.leading().length());
        }
        md4.update(pdu, 0, OFFSET);
        md4.update(BLANK, 0, LENGTH);
        md4.update(pdu, Header.LENGTH, pdu.length - Header.LENGTH);
        if (password != null) {
            md4.update(password.trailing().toArray(), 0, password.trailing().length());
        }
        byte[] pattern = new byte[LENGTH];
        md4.doFinal(pattern, 0);
        return pattern;
    }
}

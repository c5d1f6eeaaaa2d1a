package dev.signalbox.config.ini;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;

/** A password or passphrase. It prints as a mask, so a record that holds one is safe to log. */
public record Secret(String reveal) {
    public static final String MASK = "(hidden)";

    public byte[] utf8() {
        return reveal.getBytes(StandardCharsets.UTF_8);
    }

    /** Takes a time that does not depend on where the two differ. */
    public boolean matches(byte[] offered) {
        return MessageDigest.isEqual(offered, utf8());
    }

    @Override
    public String toString() {
        return MASK;
    }
}

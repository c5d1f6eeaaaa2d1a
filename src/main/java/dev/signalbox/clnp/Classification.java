package dev.signalbox.clnp;

import java.util.Arrays;
import java.util.Optional;

/** The protection that data needs or a path offers, least first. */
public enum Classification {
    UNCLASSIFIED(1),
    RESTRICTED(2),
    CONFIDENTIAL(3),
    SECRET(4),
    TOP_SECRET(5);

    private final int code;

    Classification(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public static Optional<Classification> ofCode(int code) {
        return Arrays.stream(values()).filter(each -> each.code == code).findFirst();
    }
}

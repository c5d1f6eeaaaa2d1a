package dev.signalbox.idrp.settings;

import java.time.Duration;

/** The range checks of the settings. */
final class Ranges {
    private Ranges() {}

    static void require(String what, long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(what + " must be from " + least + " to " + most + ", not " + value);
        }
    }

    static void requirePositive(String what, Duration value) {
        if (value.isNegative() || value.isZero()) {
            throw new IllegalArgumentException(what + " must be longer than zero");
        }
    }

    static void requireHoldTime(Duration value) {
        require("the hold time in seconds", value.toSeconds(), 1, 0xffff);
        if (value.toNanosPart() != 0) {
            throw new IllegalArgumentException("the hold time must be a whole number of seconds");
        }
    }
}

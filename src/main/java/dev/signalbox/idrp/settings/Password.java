package dev.signalbox.idrp.settings;

import dev.signalbox.wire.Octets;

/** The secret of authentication code 3, hashed around each BISPDU. The leading part may be empty. */
public record Password(Octets leading, Octets trailing) {
    public static Password of(String trailing) {
        return new Password(Octets.EMPTY, Octets.utf8(trailing));
    }

    @Override
    public String toString() {
        return "(hidden)";
    }
}

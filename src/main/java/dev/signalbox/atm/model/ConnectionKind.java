package dev.signalbox.atm.model;

/** In the order of the bits of reroutingFilterConnKind. A soft connection counts as soft only at its two ends. */
public enum ConnectionKind {
    OTHER,
    SWITCHED_CHANNEL,
    SOFT_CHANNEL,
    SWITCHED_PATH,
    SOFT_PATH;

    public static ConnectionKind of(boolean path, boolean soft) {
        if (path) {
            return soft ? SOFT_PATH : SWITCHED_PATH;
        }
        return soft ? SOFT_CHANNEL : SWITCHED_CHANNEL;
    }
}

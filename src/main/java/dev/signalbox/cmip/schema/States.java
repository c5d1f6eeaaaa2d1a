package dev.signalbox.cmip.schema;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;

/** The values of X.731's state attributes. */
public final class States {
    private States() {}

    public static Ber operational(boolean enabled) {
        return Ber.enumerated(enabled ? 1 : 0);
    }

    public static Ber administrative(boolean unlocked) {
        return Ber.enumerated(unlocked ? 1 : 0);
    }

    /** Nothing here has users to wait for, so shutting down locks at once. */
    public static boolean isUnlocked(Ber administrativeState) throws MalformedPdu {
        return switch (administrativeState.asInt()) {
            case 0, 2 -> false;
            case 1 -> true;
            default -> throw new MalformedPdu("no such administrative state");
        };
    }
}

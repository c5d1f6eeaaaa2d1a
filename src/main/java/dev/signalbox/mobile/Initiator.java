package dev.signalbox.mobile;

import dev.signalbox.clnp.SubnetworkType;
import org.jspecify.annotations.Nullable;

/** Which end of a subnetwork makes the call. The end that answers takes the active part in IDRP. */
public enum Initiator {
    AIR,
    GROUND,
    /** Between two ground routers. */
    EITHER;

    /** Only Mode S is ground-initiated. A null type is a ground subnetwork. */
    public static Initiator usualFor(@Nullable SubnetworkType type) {
        if (type == null) {
            return EITHER;
        }
        return type == SubnetworkType.MODE_S ? GROUND : AIR;
    }

    public boolean calls(boolean airborne) {
        return this == EITHER || (this == AIR) == airborne;
    }

    public boolean answers(boolean airborne) {
        return this == EITHER || !calls(airborne);
    }
}

package dev.signalbox.clnp;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;

/** The kinds of ATN traffic, with their bit numbers (ATN SARPs table 5.8-3). */
public enum TrafficType {
    /** Air traffic service communications. */
    ATSC(0),
    /** Aeronautical operational control. */
    AOC(1),
    /** Administrative communications. */
    ADMIN(2),
    /** General communications: whatever has no label. */
    GENERAL(3),
    /** Systems management, which includes IDRP itself. */
    MANAGEMENT(4);

    private final int position;

    TrafficType(int position) {
        this.position = position;
    }

    /** This type's mask in a bit map of traffic types. */
    public int bit() {
        return 1 << position;
    }

    public static int toBits(Collection<TrafficType> types) {
        int bits = 0;
        for (TrafficType type : types) {
            bits |= type.bit();
        }
        return bits;
    }

    /** Bits 5 to 7 are ignored. */
    public static Set<TrafficType> fromBits(int bits) {
        Set<TrafficType> types = EnumSet.allOf(TrafficType.class);
        types.removeIf(type -> (bits & type.bit()) == 0);
        return types;
    }
}

package dev.signalbox.idrp.route;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.clnp.TrafficType;
import java.util.Optional;

/**
 * An air/ground subnetwork type security tag (ATN SARPs 5.8.3.2.3.2).
 *
 * @param typeCode a {@code SubnetworkType} code, or one that is not assigned yet
 * @param usage the second octet: a bit for each traffic type, under three bits that give an aircraft the ATSC class
 */
public record SubnetworkTag(int typeCode, int usage) {
    public static final int TRAFFIC_BITS = 0x1f;
    public static final int CLASS_BITS = 0xe0;

    private static final int CLASS_SHIFT = 5;

    /** With the class bits all ones, as everywhere but on the way up to an aircraft (5.8.3.2.3.2.6). */
    public static SubnetworkTag of(int typeCode, int trafficBits) {
        return new SubnetworkTag(typeCode, trafficBits | CLASS_BITS);
    }

    public Optional<SubnetworkType> type() {
        return SubnetworkType.ofCode(typeCode);
    }

    public int trafficBits() {
        return usage & TRAFFIC_BITS;
    }

    public boolean carries(TrafficType traffic) {
        return (usage & traffic.bit()) != 0;
    }

    /** Means something only on an aircraft, and only if the subnetwork carries ATSC. */
    public AtscClass uplinkedClass() {
        return AtscClass.ofCode(usage >> CLASS_SHIFT);
    }

    public SubnetworkTag withClass(AtscClass supported) {
        return new SubnetworkTag(typeCode, trafficBits() | (supported.code() << CLASS_SHIFT));
    }
}

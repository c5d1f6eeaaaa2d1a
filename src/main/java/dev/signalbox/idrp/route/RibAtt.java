package dev.signalbox.idrp.route;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.TagSet;
import dev.signalbox.wire.Octets;
import org.jspecify.annotations.Nullable;

/**
 * The distinguishing attributes that name one set of RIBs.
 *
 * @param securityId the security registration identifier; null if there is no SECURITY attribute
 * @param localQos which locally defined QoS is meant; null unless {@code qos} says so
 */
public record RibAtt(
        @Nullable Octets securityId,
        boolean priority,
        Qos qos,
        @Nullable LocalQos localQos) {
    public static final RibAtt EMPTY = of(false, false, Qos.NONE);
    public static final RibAtt ATN = of(true, false, Qos.NONE);

    /** A kind of QoS that the addressing authority for a prefix has defined. */
    public record LocalQos(Prefix authority, Octets value) {}

    public RibAtt {
        if ((qos == Qos.LOCALLY_DEFINED) != (localQos != null)) {
            throw new IllegalArgumentException("a locally defined QoS, and no other, has an authority and a value");
        }
    }

    public static RibAtt of(boolean atnSecurity, boolean priority, Qos qos) {
        return new RibAtt(atnSecurity ? TagSet.ATN_REGISTRATION_ID : null, priority, qos, null);
    }

    public boolean hasSecurity() {
        return securityId != null;
    }
}

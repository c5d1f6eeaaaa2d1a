package dev.signalbox.idrp.pdu;

import dev.signalbox.idrp.route.Qos;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.wire.Octets;
import org.jspecify.annotations.Nullable;

/** Gathers distinguishing attributes, refusing any mix that is no RIB-Att (7.11.2). */
final class RibAttBuilder {
    private @Nullable Octets securityId;
    private boolean priority;
    private Qos qos = Qos.NONE;
    private RibAtt.@Nullable LocalQos localQos;

    void security(Octets id) throws ProtocolViolation {
        refuseIf(securityId != null);
        securityId = id;
    }

    void priority() throws ProtocolViolation {
        refuseIf(priority);
        priority = true;
    }

    void qos(Qos kind) throws ProtocolViolation {
        refuseIf(qos != Qos.NONE);
        qos = kind;
    }

    void localQos(RibAtt.LocalQos kind) throws ProtocolViolation {
        qos(Qos.LOCALLY_DEFINED);
        localQos = kind;
    }

    RibAtt build() {
        return new RibAtt(securityId, priority, qos, localQos);
    }

    private static void refuseIf(boolean repeated) throws ProtocolViolation {
        if (repeated) {
            throw Fault.MALFORMED_ATTRIBUTE_LIST.violation();
        }
    }
}

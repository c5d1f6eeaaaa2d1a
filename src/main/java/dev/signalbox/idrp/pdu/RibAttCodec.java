package dev.signalbox.idrp.pdu;

import dev.signalbox.idrp.route.Qos;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** RIB-AttsSets (6.2), and the values that they share with path attributes. */
public final class RibAttCodec {
    private RibAttCodec() {}

    static List<RibAtt> decodeSet(WireReader in) throws MalformedPdu {
        Set<RibAtt> set = new LinkedHashSet<>();
        for (int count = in.u8("RIB-Att count"); count > 0; count--) {
            var ribAtt = new RibAttBuilder();
            for (int attributes = in.u8("attribute count"); attributes > 0; attributes--) {
                decodeMember(in, ribAtt);
            }
            set.add(ribAtt.build());
        }
        return List.copyOf(set);
    }

    private static void decodeMember(WireReader in, RibAttBuilder ribAtt) throws MalformedPdu {
        AttributeType type = AttributeType.ofCode(in.u8("attribute type"));
        if (type == null) {
            throw new MalformedPdu("unknown attribute in a RIB-Att");
        }
        switch (type) {
            case SECURITY ->
                ribAtt.security(in.slice(in.u16("length"), "security").lv("registration id"));
            case LOCALLY_DEFINED_QOS -> ribAtt.localQos(decodeLocalQos(in.slice(in.u16("length"), "QoS")));
            case PRIORITY -> ribAtt.priority();
            case TRANSIT_DELAY -> ribAtt.qos(Qos.TRANSIT_DELAY);
            case RESIDUAL_ERROR -> ribAtt.qos(Qos.RESIDUAL_ERROR);
            case EXPENSE -> ribAtt.qos(Qos.EXPENSE);
            default -> throw new MalformedPdu(type + " is not a distinguishing attribute");
        }
    }

    static void encodeSet(List<RibAtt> set, WireWriter out) {
        out.u8(set.size());
        set.forEach(ribAtt -> encode(ribAtt, out));
    }

    /** One RIB-Att as an OPEN lists it. */
    public static void encode(RibAtt ribAtt, WireWriter out) {
        Octets securityId = ribAtt.securityId();
        RibAtt.LocalQos localQos = ribAtt.localQos();
        out.u8((securityId == null ? 0 : 1) + (ribAtt.priority() ? 1 : 0) + (ribAtt.qos() == Qos.NONE ? 0 : 1));
        if (ribAtt.qos() != Qos.NONE) {
            out.u8(ribAtt.qos().attributeType());
        }
        if (localQos != null) {
            out.withLength16(value -> encodeLocalQos(localQos, Octets.EMPTY, value));
        }
        if (securityId != null) {
            out.u8(AttributeType.SECURITY.code)
                    .withLength16(value -> value.lv(securityId).lv(Octets.EMPTY));
        }
        if (ribAtt.priority()) {
            out.u8(AttributeType.PRIORITY.code);
        }
    }

    /** Stops before the metric. */
    static RibAtt.LocalQos decodeLocalQos(WireReader in) throws MalformedPdu {
        return new RibAtt.LocalQos(Nlri.decodePrefix(in), in.lv("QoS value"));
    }

    static void encodeLocalQos(RibAtt.LocalQos qos, Octets metric, WireWriter out) {
        Nlri.encodePrefix(qos.authority(), out);
        out.lv(qos.value()).lv(metric);
    }
}

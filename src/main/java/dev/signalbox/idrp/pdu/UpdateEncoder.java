package dev.signalbox.idrp.pdu;

import static java.util.Objects.requireNonNull;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.route.DistributionList;
import dev.signalbox.idrp.route.NextHop;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.route.UnknownAttribute;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.util.List;
import java.util.function.Consumer;

/** Writes the body of an UPDATE (6.3). */
public final class UpdateEncoder {
    /** The header, the two counts and the start of the NLRI. */
    private static final int FRAMING = Header.LENGTH + 4 + 5;

    private static final int MAX_LV = 0xff;
    private static final int SERVER_ALLOWED = 0xff;

    private final WireWriter out;

    private UpdateEncoder(WireWriter out) {
        this.out = out;
    }

    public static byte[] encode(Update update) {
        var out = new WireWriter().u16(update.withdrawn().size());
        update.withdrawn().forEach(out::u32);
        out.withLength16(attributes -> new UpdateEncoder(attributes).routes(update.routes()));
        if (!update.nlri().isEmpty()) {
            Nlri.encode(update.nlri(), out);
        }
        return out.toArray();
    }

    /** Whether an UPDATE of {@code maxPduSize} can hold these attributes, and prefixes that take so many octets. */
    public static boolean fits(PathAttributes attributes, int prefixOctets, int maxPduSize) {
        DistributionList distribution = attributes.distribution();
        if (attributes.hopCount() > MAX_LV
                || attributes.path().encoded().length() > maxPduSize
                || attributes.security().encode().length() > MAX_LV
                || (distribution != null && distribution.rdis().size() > DistributionList.MAX_RDIS)) {
            return false;
        }
        var out = new WireWriter();
        new UpdateEncoder(out).routes(List.of(new Update.Announcement(0, 0, attributes)));
        return FRAMING + out.length() + prefixOctets <= maxPduSize;
    }

    /** What a prefix adds to the NLRI. */
    public static int lengthOf(Prefix prefix) {
        return 1 + prefix.octets().length();
    }

    /** How many route identifiers one UPDATE can withdraw. */
    public static int withdrawalsFitting(int maxPduSize) {
        return Math.max(1, (maxPduSize - FRAMING) / Integer.BYTES);
    }

    private void routes(List<Update.Announcement> routes) {
        for (Update.Announcement route : routes) {
            put(AttributeType.ROUTE_SEPARATOR, value -> value.u32(route.id()).u8(route.preference()));
            distinguishing(route.attributes());
        }
        if (!routes.isEmpty()) {
            shared(routes.get(0).attributes());
        }
    }

    private void distinguishing(PathAttributes route) {
        RibAtt ribAtt = route.ribAtt();
        switch (ribAtt.qos()) {
            case NONE -> {}
            case TRANSIT_DELAY -> put(AttributeType.TRANSIT_DELAY, value -> value.u16((int) route.metric()));
            case RESIDUAL_ERROR -> put(AttributeType.RESIDUAL_ERROR, value -> value.u32(route.metric()));
            case EXPENSE -> put(AttributeType.EXPENSE, value -> value.u16((int) route.metric()));
            case LOCALLY_DEFINED ->
                put(
                        AttributeType.LOCALLY_DEFINED_QOS,
                        value -> RibAttCodec.encodeLocalQos(
                                requireNonNull(ribAtt.localQos()), route.localMetric(), value));
        }
        Octets securityId = ribAtt.securityId();
        if (securityId != null) {
            put(
                    AttributeType.SECURITY,
                    value -> value.lv(securityId).lv(route.security().encode()));
        }
        if (ribAtt.priority()) {
            putOctet(AttributeType.PRIORITY, route.priority());
        }
    }

    private void shared(PathAttributes route) {
        if (route.extInfo()) {
            put(AttributeType.EXT_INFO, value -> {});
        }
        put(AttributeType.RD_PATH, value -> value.octets(route.path().encoded()));
        NextHop nextHop = route.nextHop();
        if (nextHop != null) {
            put(AttributeType.NEXT_HOP, value -> nextHop(nextHop, value));
        }
        DistributionList list = route.distribution();
        if (list != null) {
            put(
                    list.inclusive() ? AttributeType.DIST_LIST_INCL : AttributeType.DIST_LIST_EXCL,
                    value -> Rdis.encode(list.rdis(), value));
        }
        if (route.multiExitDisc() != null) {
            putOctet(AttributeType.MULTI_EXIT_DISC, route.multiExitDisc());
        }
        if (route.hierarchicalRecording() != null) {
            putOctet(AttributeType.HIERARCHICAL_RECORDING, route.hierarchicalRecording() ? 1 : 0);
        }
        putOctet(AttributeType.RD_HOP_COUNT, route.hopCount());
        putOctet(AttributeType.CAPACITY, route.capacity());
        for (UnknownAttribute unknown : route.unknown()) {
            out.u8(AttributeType.OPTIONAL | AttributeType.TRANSITIVE | AttributeType.PARTIAL)
                    .u8(unknown.type())
                    .withLength16(value -> value.octets(unknown.value()));
        }
    }

    private static void nextHop(NextHop nextHop, WireWriter value) {
        value.u8(nextHop.serverAllowed() ? SERVER_ALLOWED : 0);
        Nlri.encodeProtocol(value).lv(nextHop.net().octets()).u8(nextHop.snpas().size());
        nextHop.snpas()
                .forEach(snpa -> value.u8(Math.min(MAX_LV, 2 * snpa.length())).octets(snpa));
    }

    private void putOctet(AttributeType type, int octet) {
        put(type, value -> value.u8(octet));
    }

    private void put(AttributeType type, Consumer<WireWriter> value) {
        out.u8(type.flags()).u8(type.code).withLength16(value);
    }
}

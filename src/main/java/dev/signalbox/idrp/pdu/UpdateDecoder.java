package dev.signalbox.idrp.pdu;

import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.TagSet;
import dev.signalbox.idrp.route.DistributionList;
import dev.signalbox.idrp.route.NextHop;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.idrp.route.Qos;
import dev.signalbox.idrp.route.RdPath;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.route.SecurityTags;
import dev.signalbox.idrp.route.UnknownAttribute;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the body of one UPDATE (6.3), finding the errors of 7.20.3. Attributes may come in any order. */
public final class UpdateDecoder {
    private static final int FLAG_BITS = AttributeType.OPTIONAL | AttributeType.TRANSITIVE | AttributeType.PARTIAL;
    private static final int SERVER_ALLOWED = 0xff;
    private static final List<AttributeType> MANDATORY = List.of(
            AttributeType.ROUTE_SEPARATOR, AttributeType.RD_PATH, AttributeType.RD_HOP_COUNT, AttributeType.CAPACITY);

    private final Collection<Nsap> receiver;
    private final PathAttributes.Builder attributes = PathAttributes.builder(RibAtt.EMPTY);
    private final List<UnknownAttribute> unknown = new ArrayList<>();
    private final List<Draft> drafts = new ArrayList<>(List.of(new Draft()));
    private final BitSet seen = new BitSet();

    /** One route's separator and distinguishing attributes. */
    private static final class Draft {
        final RibAttBuilder ribAtt = new RibAttBuilder();
        long id;
        int preference;
        long metric;
        Octets localMetric = Octets.EMPTY;
        int priority;
        SecurityTags security = SecurityTags.NONE;
    }

    private record Attribute(int flags, int type, Octets value) {
        ProtocolViolation violation(Fault fault) {
            return fault.violation(
                    new WireWriter().u8(type).u16(value.length()).octets(value).toOctets());
        }
    }

    private UpdateDecoder(Collection<Nsap> receiver) {
        this.receiver = receiver;
    }

    /**
     * @param offered the RIB-Atts the receiver supports, the empty one included
     * @param receiver the RDIs of the receiver's domain and confederations; none to leave distribution lists unchecked
     */
    public static Update decode(WireReader in, List<RibAtt> offered, Collection<Nsap> receiver)
            throws ProtocolViolation {
        List<Long> withdrawn = new ArrayList<>();
        List<Attribute> found = new ArrayList<>();
        try {
            for (int count = in.u16("withdrawn count"); count > 0; count--) {
                withdrawn.add(in.u32("route identifier"));
            }
            WireReader list = in.slice(in.u16("attribute length"), "attributes");
            while (list.hasRemaining()) {
                found.add(new Attribute(list.u8("flags"), list.u8("type"), list.octets(list.u16("length"), "value")));
            }
        } catch (MalformedPdu overrun) {
            throw Fault.MALFORMED_ATTRIBUTE_LIST.violation();
        }
        if (found.isEmpty() && !in.hasRemaining()) {
            return Update.withdrawing(withdrawn);
        }
        return new Update(withdrawn, new UpdateDecoder(receiver).routes(found, offered), Nlri.decode(in));
    }

    private List<Update.Announcement> routes(List<Attribute> found, List<RibAtt> offered) throws ProtocolViolation {
        refuseRepeats(found);
        for (Attribute attribute : found) {
            take(attribute);
            seen.set(attribute.type);
        }
        for (AttributeType type : MANDATORY) {
            if (!seen.get(type.code)) {
                throw Fault.MISSING_WELL_KNOWN_ATTRIBUTE.violation(Octets.of(type.code));
            }
        }
        List<Update.Announcement> routes = new ArrayList<>();
        for (Draft draft : drafts) {
            int position = offered.indexOf(draft.ribAtt.build());
            if (position < 0) {
                throw Fault.MALFORMED_ATTRIBUTE_LIST.violation();
            }
            RibAtt ribAtt = offered.get(position);
            // With the same NLRI and RIB-Att, a later route replaces an earlier one.
            routes.removeIf(earlier -> earlier.attributes().ribAtt().equals(ribAtt));
            attributes.ribAtt(ribAtt).metric(draft.metric).localMetric(draft.localMetric);
            attributes.priority(draft.priority).security(draft.security).unknown(unknown);
            routes.add(new Update.Announcement(draft.id, draft.preference, attributes.build()));
        }
        return routes;
    }

    private static void refuseRepeats(List<Attribute> found) throws ProtocolViolation {
        var once = new BitSet();
        var twice = new BitSet();
        for (Attribute attribute : found) {
            if (!mayRepeat(AttributeType.ofCode(attribute.type))) {
                (once.get(attribute.type) ? twice : once).set(attribute.type);
            }
        }
        if (!twice.isEmpty()) {
            throw Fault.DUPLICATED_ATTRIBUTES.violation(Octets.of(twice.stream().toArray()));
        }
        if (once.get(AttributeType.DIST_LIST_INCL.code) && once.get(AttributeType.DIST_LIST_EXCL.code)) {
            throw Fault.MALFORMED_ATTRIBUTE_LIST.violation();
        }
    }

    private static boolean mayRepeat(@Nullable AttributeType type) {
        return type != null
                && switch (type) {
                    case ROUTE_SEPARATOR,
                            TRANSIT_DELAY,
                            RESIDUAL_ERROR,
                            EXPENSE,
                            LOCALLY_DEFINED_QOS,
                            SECURITY,
                            PRIORITY -> true;
                    case EXT_INFO,
                            RD_PATH,
                            NEXT_HOP,
                            DIST_LIST_INCL,
                            DIST_LIST_EXCL,
                            MULTI_EXIT_DISC,
                            HIERARCHICAL_RECORDING,
                            RD_HOP_COUNT,
                            CAPACITY -> false;
                };
    }

    private void take(Attribute attribute) throws ProtocolViolation {
        AttributeType type = AttributeType.ofCode(attribute.type);
        if (type == null) {
            if ((attribute.flags & AttributeType.OPTIONAL) == 0) {
                throw attribute.violation(Fault.UNRECOGNIZED_WELL_KNOWN_ATTRIBUTE);
            }
            if ((attribute.flags & AttributeType.TRANSITIVE) != 0) {
                unknown.add(new UnknownAttribute(attribute.type, attribute.value));
            }
            return;
        }
        if ((attribute.flags & FLAG_BITS) != type.flags()) {
            throw attribute.violation(Fault.ATTRIBUTE_FLAGS);
        }
        try {
            var in = new WireReader(attribute.value);
            read(type, attribute, in);
            in.expectEnd("an attribute");
        } catch (ProtocolViolation violation) {
            throw violation;
        } catch (MalformedPdu misfit) {
            throw attribute.violation(type == AttributeType.NEXT_HOP ? Fault.INVALID_NEXT_HOP : Fault.ATTRIBUTE_LENGTH);
        }
    }

    private void read(AttributeType type, Attribute attribute, WireReader in) throws MalformedPdu {
        if (type == AttributeType.ROUTE_SEPARATOR && seen.get(type.code)) {
            drafts.add(new Draft());
        }
        Draft route = drafts.get(drafts.size() - 1);
        switch (type) {
            case ROUTE_SEPARATOR -> {
                route.id = in.u32("route identifier");
                route.preference = in.u8("local preference");
            }
            case EXT_INFO -> attributes.extInfo(true);
            case RD_PATH -> attributes.path(path(attribute.value, in));
            case NEXT_HOP -> attributes.nextHop(nextHop(in));
            case DIST_LIST_INCL -> attributes.distribution(distribution(true, attribute, in));
            case DIST_LIST_EXCL -> attributes.distribution(distribution(false, attribute, in));
            case MULTI_EXIT_DISC -> attributes.multiExitDisc(in.u8("discriminator"));
            case HIERARCHICAL_RECORDING -> attributes.hierarchicalRecording(atMost(1, attribute, in) == 1);
            case RD_HOP_COUNT -> attributes.hopCount(in.u8("hop count"));
            case CAPACITY -> attributes.capacity(in.u8("capacity"));
            case TRANSIT_DELAY -> metric(route, Qos.TRANSIT_DELAY, in.u16("transit delay"));
            case RESIDUAL_ERROR -> metric(route, Qos.RESIDUAL_ERROR, in.u32("residual error"));
            case EXPENSE -> metric(route, Qos.EXPENSE, in.u16("expense"));
            case LOCALLY_DEFINED_QOS -> {
                route.ribAtt.localQos(RibAttCodec.decodeLocalQos(in));
                route.localMetric = in.lv("metric");
            }
            case SECURITY -> {
                Octets id = in.lv("registration id");
                Octets information = in.lv("security information");
                route.ribAtt.security(id);
                route.security =
                        SecurityTags.decode(id.equals(TagSet.ATN_REGISTRATION_ID) ? information : Octets.EMPTY);
            }
            case PRIORITY -> {
                route.ribAtt.priority();
                route.priority = atMost(Demand.HIGHEST_PRIORITY, attribute, in);
            }
        }
    }

    private static void metric(Draft route, Qos qos, long value) throws ProtocolViolation {
        route.ribAtt.qos(qos);
        route.metric = value;
    }

    private static int atMost(int highest, Attribute attribute, WireReader in) throws MalformedPdu {
        int value = in.u8("value");
        in.expectEnd("the value");
        if (value > highest) {
            throw attribute.violation(Fault.OPTIONAL_ATTRIBUTE);
        }
        return value;
    }

    private DistributionList distribution(boolean inclusive, Attribute attribute, WireReader in) throws MalformedPdu {
        var list = new DistributionList(inclusive, in.hasRemaining() ? Rdis.decode(in) : List.of());
        in.expectEnd("the RDIs");
        if (!receiver.isEmpty() && !list.admits(receiver)) {
            throw attribute.violation(Fault.MALFORMED_ATTRIBUTE_LIST);
        }
        return list;
    }

    private static RdPath path(Octets whole, WireReader in) throws MalformedPdu {
        List<RdPath.Segment> segments = new ArrayList<>();
        Set<Nsap> named = new HashSet<>();
        while (in.hasRemaining()) {
            int start = in.position();
            RdPath.Kind kind = RdPath.Kind.ofCode(in.u8("segment type"));
            WireReader members = in.slice(in.u16("segment length"), "segment");
            if (kind == null) {
                throw Fault.ILLEGAL_RD_PATH_SEGMENT.violation(whole.slice(start, in.position()));
            }
            List<Nsap> rdis = new ArrayList<>();
            while (members.hasRemaining()) {
                Nsap rdi = Nsap.read(members, "RDI");
                if (!named.add(rdi)) {
                    throw Fault.RD_ROUTING_LOOP.violation(
                            new WireWriter().lv(rdi.octets()).octets(whole).toOctets());
                }
                rdis.add(rdi);
            }
            segments.add(new RdPath.Segment(kind, rdis));
        }
        return RdPath.of(segments);
    }

    /** Null if no entry is for CLNP. */
    private static @Nullable NextHop nextHop(WireReader in) throws MalformedPdu {
        boolean serverAllowed = in.u8("server allowed") == SERVER_ALLOWED;
        NextHop found = null;
        do {
            boolean clnp = Nlri.decodeProtocol(in);
            Octets address = clnp ? Nsap.read(in, "NET").octets() : in.lv("address");
            List<Octets> snpas = new ArrayList<>();
            for (int count = in.u8("SNPA count"); count > 0; count--) {
                snpas.add(in.octets((in.u8("SNPA length") + 1) / 2, "SNPA"));
            }
            if (clnp && found == null) {
                found = new NextHop(serverAllowed, new Nsap(address), snpas);
            }
        } while (in.hasRemaining());
        return found;
    }
}

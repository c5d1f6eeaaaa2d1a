package dev.signalbox.atm.q2931;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The Rerouting element (af-cs-0173 5.2). Every group is optional; one with {@code control} marks a reroute SETUP. */
public record Rerouting(
        @Nullable AtmAddress edgeNode,
        @Nullable Integer endpointKey,
        @Nullable Control control,
        Delays cumulative) {
    public static final ElementType<Rerouting> TYPE = new ElementType<>(0xF3, 80, Rerouting.class, Rerouting::read);

    public static final Rerouting NONE = new Rerouting(null, null, null, Delays.NONE);
    private static final int EDGE_NODE = 0x01;
    private static final int CONTROL = 0x02;
    private static final int ENDPOINT_KEY = 0x03;
    private static final int TRANSIT_DELAY = 0x04;
    private static final int FORWARD_VARIATION = 0x05;
    private static final int BACKWARD_VARIATION = 0x06;

    /** The Rerouting control group. */
    public record Control(int switchover, int incarnation) {
        /** Marks a hard reroute. */
        public static final int IMMEDIATELY = 0;
        /** Marks a soft reroute. */
        public static final int WHEN_INCUMBENT_CLEARS = 1;

        public static final int MAX_INCARNATION = 0xFFFF;
    }

    /** What a message holds; {@link #NONE} if it has no valid element. */
    public static Rerouting in(Elements message) {
        return Objects.requireNonNullElse(message.find(TYPE), NONE);
    }

    /** Groups that are unknown, or of the wrong length, are passed over (6.2.8.2). */
    private static Rerouting read(WireReader in) throws MalformedPdu {
        AtmAddress edgeNode = null;
        Integer key = null;
        Control control = null;
        Subfields delays = Subfields.NONE;
        while (in.hasRemaining()) {
            int id = in.u8("group identifier");
            int length = in.u8("group length");
            WireReader group = in.slice(length, "group");
            if (id == EDGE_NODE && length == AtmAddress.AESA_LENGTH) {
                edgeNode = new AtmAddress(group.rest());
            } else if (id == ENDPOINT_KEY && length == 4) {
                key = (int) group.u32("endpoint key");
            } else if (id == CONTROL && length >= 3) {
                // Reading R1: table 5-1 says 5 octets where the figure has 3.
                control = new Control(group.u8("switchover behaviour"), group.u16("incarnation number"));
            } else if (id >= TRANSIT_DELAY && id <= BACKWARD_VARIATION && length == 3) {
                delays = delays.with(id, group.u24("cumulative value"));
            }
        }
        return new Rerouting(
                edgeNode,
                key,
                control,
                new Delays(delays.get(TRANSIT_DELAY), delays.get(FORWARD_VARIATION), delays.get(BACKWARD_VARIATION)));
    }

    /** With this element, or with none if it would be empty. */
    public Elements putIn(Elements message) {
        return equals(NONE) ? message.without(TYPE) : message.with(toElement());
    }

    public Element toElement() {
        var out = new WireWriter();
        if (edgeNode != null) {
            out.u8(EDGE_NODE).lv(edgeNode.octets());
        }
        if (endpointKey != null) {
            out.u8(ENDPOINT_KEY).u8(4).u32(Integer.toUnsignedLong(endpointKey));
        }
        if (control != null) {
            out.u8(CONTROL).u8(3).u8(control.switchover()).u16(control.incarnation());
        }
        writeDelay(out, TRANSIT_DELAY, cumulative.transit());
        writeDelay(out, FORWARD_VARIATION, cumulative.forwardVariation());
        writeDelay(out, BACKWARD_VARIATION, cumulative.backwardVariation());
        return TYPE.element(Element.PASS_ALONG_IF_UNKNOWN, out);
    }

    private static void writeDelay(WireWriter out, int id, int value) {
        if (value != Subfields.ABSENT) {
            out.u8(id).u8(3).u24(value);
        }
    }
}

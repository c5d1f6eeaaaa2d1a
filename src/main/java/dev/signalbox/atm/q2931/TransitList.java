package dev.signalbox.atm.q2931;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * A designated transit list (DTL): the whole route, its author included.
 *
 * @param current the index of the node that the message is sent to
 */
public record TransitList(int current, List<Transit> transits) {
    public static final int MAX_TRANSITS = 20;
    public static final ElementType<TransitList> TYPE =
            new ElementType<>(0xE2, 546, TransitList.class, TransitList::read);

    public static final long ANY_PORT = 0;
    public static final int REPEAT_INDICATOR = 0x63;
    private static final Element STACK = new Element(REPEAT_INDICATOR, Element.ITU, Octets.of(0x8A));
    private static final int TRANSIT = 0x01;
    private static final int TRANSIT_LENGTH = 27;

    /** A node, and the port to leave it by. */
    public record Transit(NodeId node, long port) {}

    public TransitList {
        transits = List.copyOf(transits);
    }

    private static TransitList read(WireReader in) throws MalformedPdu {
        int pointer = in.u16("transit pointer");
        List<Transit> transits = new ArrayList<>();
        while (in.hasRemaining()) {
            if (in.u8("transit identifier") != TRANSIT) {
                throw new MalformedPdu("a DTL holds something other than a transit");
            }
            transits.add(new Transit(NodeId.read(in), in.u32("port ID")));
        }
        if (pointer % TRANSIT_LENGTH != 0 || pointer / TRANSIT_LENGTH >= transits.size()) {
            throw new MalformedPdu("the transit pointer points at no transit");
        }
        return new TransitList(pointer / TRANSIT_LENGTH, transits);
    }

    /** Puts a stack of one DTL into a SETUP that has none. */
    public static Elements push(Elements setup, Element list) {
        return setup.plus(STACK).plus(list);
    }

    public static Elements removeFrom(Elements setup) {
        return setup.keep(element -> element.id() != TYPE.id() && !element.equals(STACK));
    }

    public Element toElement() {
        var out = new WireWriter().u16(current * TRANSIT_LENGTH);
        transits.forEach(
                transit -> out.u8(TRANSIT).octets(transit.node().octets()).u32(transit.port()));
        return TYPE.element(Element.ATM_FORUM, out);
    }
}

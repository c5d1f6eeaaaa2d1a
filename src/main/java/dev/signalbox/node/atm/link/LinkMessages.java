package dev.signalbox.node.atm.link;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;

/**
 * All that switches add to Q.2931 on TCP. Both messages are a NOTIFY on the dummy call reference, so that whatever
 * decodes the signalling decodes them too.
 */
public final class LinkMessages {
    private static final Octets HEADER = Octets.hex("f0 03 ffffff 6e 80");
    private static final Octets DESIGNATED_TRANSIT_LIST = Octets.hex("e2 e0");
    private static final Octets ENTRY_AND_NODE_LEVEL = Octets.hex("01 60 a0");
    private static final int ENTRY_LENGTH = 27;

    /** Says only that the sender is alive. It also opens an AINI, which its port number names well enough. */
    public static final Octets KEEPALIVE =
            new WireWriter().octets(HEADER).u16(0).toOctets();

    private LinkMessages() {}

    /** Opens a PNNI link, naming it by a transit list of two entries: the sender's end, then the receiver's. */
    public static Octets hello(AtmAddress from, int fromIfIndex, AtmAddress to, int toIfIndex) {
        return new WireWriter()
                .octets(HEADER)
                .withLength16(body -> body.octets(DESIGNATED_TRANSIT_LIST).withLength16(list -> {
                    list.u16(ENTRY_LENGTH);
                    list.octets(ENTRY_AND_NODE_LEVEL).octets(from.octets()).u32(fromIfIndex);
                    list.octets(ENTRY_AND_NODE_LEVEL).octets(to.octets()).u32(toIfIndex);
                }))
                .toOctets();
    }

    static boolean isLinkMessage(byte[] message) {
        for (int i = 0; i < HEADER.length(); i++) {
            if (Byte.toUnsignedInt(message[i]) != HEADER.get(i)) {
                return false;
            }
        }
        return true;
    }
}

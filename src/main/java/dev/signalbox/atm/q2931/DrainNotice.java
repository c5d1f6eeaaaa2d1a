package dev.signalbox.atm.q2931;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;

/**
 * Our own use of the Notification indicator: a NOTIFY that tells a call's source node that a link under the call is
 * being drained. With no flooding, nothing else could tell it.
 *
 * @param last whether notices have stopped doing any good, so that a call which cannot move should now be reported
 */
public record DrainNotice(NodeId node, long port, boolean last) {
    public static final ElementType<DrainNotice> TYPE =
            new ElementType<>(0x27, 36, DrainNotice.class, DrainNotice::read);

    private static final Octets TAG = Octets.utf8("drain");

    private static DrainNotice read(WireReader in) throws MalformedPdu {
        if (!in.octets(TAG.length(), "tag").equals(TAG)) {
            throw new MalformedPdu("some other notification");
        }
        return new DrainNotice(NodeId.read(in), in.u32("port ID"), in.u8("last notice") != 0);
    }

    public Element toElement() {
        return TYPE.element(
                Element.PASS_ALONG_IF_UNKNOWN,
                new WireWriter().octets(TAG).octets(node.octets()).u32(port).u8(last ? 1 : 0));
    }
}

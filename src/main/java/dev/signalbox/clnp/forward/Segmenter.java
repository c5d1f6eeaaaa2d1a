package dev.signalbox.clnp.forward;

import dev.signalbox.clnp.pdu.ClnpPdu;
import dev.signalbox.clnp.pdu.Discard;
import dev.signalbox.clnp.pdu.DiscardReason;
import dev.signalbox.clnp.pdu.Header.Segment;
import java.util.ArrayList;
import java.util.List;

/** Cuts a PDU, which may itself be a segment, to fit a link. */
final class Segmenter {
    /** Every segment but the last carries a multiple of this many data octets. */
    private static final int ALIGNMENT = 8;

    private Segmenter() {}

    static List<ClnpPdu> cut(ClnpPdu pdu, int maxPduSize) throws Discard {
        Segment whole = pdu.header().segment();
        if (whole == null) {
            throw new Discard(DiscardReason.SEGMENTATION_NEEDED);
        }
        int room = (maxPduSize - pdu.header().length()) / ALIGNMENT * ALIGNMENT;
        int length = pdu.data().length();
        List<ClnpPdu> segments = new ArrayList<>();
        for (int from = 0; from < length; from += room) {
            int to = Math.min(from + room, length);
            var part =
                    new Segment(whole.unit(), whole.offset() + from, whole.totalLength(), whole.more() || to < length);
            segments.add(new ClnpPdu(pdu.header().withSegment(part), pdu.data().slice(from, to)));
        }
        return segments;
    }
}

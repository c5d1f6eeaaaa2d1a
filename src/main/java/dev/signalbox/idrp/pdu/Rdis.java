package dev.signalbox.idrp.pdu;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;

/** A counted list of RDIs, as an OPEN and the distribution lists have. */
final class Rdis {
    private Rdis() {}

    static List<Nsap> decode(WireReader in) throws MalformedPdu {
        List<Nsap> rdis = new ArrayList<>();
        for (int count = in.u8("RDI count"); count > 0; count--) {
            rdis.add(Nsap.read(in, "RDI"));
        }
        return rdis;
    }

    static void encode(List<Nsap> rdis, WireWriter out) {
        out.u8(rdis.size());
        rdis.forEach(rdi -> out.lv(rdi.octets()));
    }
}

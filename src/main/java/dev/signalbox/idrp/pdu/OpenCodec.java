package dev.signalbox.idrp.pdu;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.List;

/** The body of an OPEN (6.2). A field that cannot be read gets the error of a wrong value in that field. */
public final class OpenCodec {
    private OpenCodec() {}

    public static Open decode(WireReader in) throws ProtocolViolation {
        Fault ifUnreadable = Fault.BAD_PEER_RD;
        try {
            int version = in.u8("version");
            if (version != Bis.VERSION) {
                throw Fault.UNSUPPORTED_VERSION.violation(Octets.of(0, version > Bis.VERSION ? Bis.VERSION : 0));
            }
            int holdSeconds = in.u16("hold time");
            int maxPduSize = in.u16("maximum PDU size");
            if (maxPduSize < Header.LENGTH) {
                throw Fault.BAD_MAX_PDU_SIZE.violation(Octets.of(0, maxPduSize));
            }
            Nsap rdi = Nsap.read(in, "source RDI");
            ifUnreadable = Fault.BAD_RIB_ATTS_SET;
            List<RibAtt> ribAtts = RibAttCodec.decodeSet(in);
            ifUnreadable = Fault.CONFEDERATION_MISMATCH;
            List<Nsap> confederations = Rdis.decode(in);
            ifUnreadable = Fault.UNSUPPORTED_AUTHENTICATION_CODE;
            return new Open(version, holdSeconds, maxPduSize, rdi, ribAtts, confederations, in.u8("authentication"));
        } catch (ProtocolViolation violation) {
            throw violation;
        } catch (MalformedPdu unreadable) {
            throw ifUnreadable.violation();
        }
    }

    public static byte[] encode(Open open) {
        var out = new WireWriter()
                .u8(open.version())
                .u16(open.holdSeconds())
                .u16(open.maxPduSize())
                .lv(open.rdi().octets());
        RibAttCodec.encodeSet(open.ribAtts(), out);
        return out.octets(confederationField(open))
                .u8(open.authenticationCode())
                .toArray();
    }

    public static Octets confederationField(Open open) {
        var out = new WireWriter();
        Rdis.encode(open.confederations(), out);
        return out.toOctets();
    }
}

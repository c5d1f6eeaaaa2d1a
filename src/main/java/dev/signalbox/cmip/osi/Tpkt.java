package dev.signalbox.cmip.osi;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** RFC 1006 framing: cuts a TCP stream, however it arrives, into TPDUs. */
public final class Tpkt {
    static final int HEADER_LENGTH = 4;
    private static final int VERSION = 3;
    private static final int MIN_LENGTH = 7;

    private final ByteArrayOutputStream partial = new ByteArrayOutputStream();
    private int length;

    static void frame(Tpdu tpdu, WireWriter out) {
        Octets encoded = tpdu.encode();
        out.u8(VERSION).u8(0).u16(HEADER_LENGTH + encoded.length()).octets(encoded);
    }

    static byte[] frame(Tpdu tpdu) {
        var out = new WireWriter();
        frame(tpdu, out);
        return out.toArray();
    }

    /** Reads up to the end of the next TPDU and gives it, or keeps all of {@code stream} for later and gives null. */
    public @Nullable Octets next(WireReader stream) throws MalformedPdu {
        while (partial.size() < HEADER_LENGTH) {
            if (!stream.hasRemaining()) {
                return null;
            }
            int octet = stream.u8("TPKT header");
            if (partial.size() == 0 && octet != VERSION) {
                throw new MalformedPdu("not RFC 1006: the TPKT version is " + octet);
            }
            partial.write(octet);
            length = ((length << Byte.SIZE) | octet) & 0xFFFF;
        }
        if (length < MIN_LENGTH) {
            throw new MalformedPdu("a TPKT of " + length + " octets");
        }
        int available = Math.min(length - partial.size(), stream.remaining());
        partial.writeBytes(stream.octets(available, "TPDU").toArray());
        if (partial.size() < length) {
            return null;
        }
        Octets tpdu = Octets.copyOf(partial.toByteArray(), HEADER_LENGTH, length);
        partial.reset();
        return tpdu;
    }
}

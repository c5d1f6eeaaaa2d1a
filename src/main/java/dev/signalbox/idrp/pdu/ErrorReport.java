package dev.signalbox.idrp.pdu;

import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;

/** The body of an ERROR, with its codes as on the wire. A peer may send codes that the standard lacks. */
public record ErrorReport(int code, int subcode, Octets data) {
    /** {@code pdu} must have passed {@link Header#decode}. */
    public static ErrorReport decode(byte[] pdu) {
        Octets body = Header.bodyOf(pdu).rest();
        return new ErrorReport(body.get(0), body.get(1), body.slice(2, body.length()));
    }

    /** Cuts the data short if the BISPDU would be longer than {@code maxPduSize}. */
    public byte[] encode(int maxPduSize) {
        int room = Math.max(0, maxPduSize - Header.LENGTH - 2);
        return new WireWriter()
                .u8(code)
                .u8(subcode)
                .octets(data.slice(0, Math.min(room, data.length())))
                .toArray();
    }

    /** The codes, and their meaning in words. */
    public String describe() {
        return Fault.describe(code, subcode);
    }
}

package dev.signalbox.idrp.pdu;

import dev.signalbox.idrp.settings.Password;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The fixed header of a BISPDU (6.1), less its length and validation pattern. */
public record Header(BispduType type, long sequence, long ack, int offered, int available) {
    public static final int LENGTH = 30;

    private static final int PROTOCOL_ID = 0x85;
    private static final int TYPE_OFFSET = 3;

    /**
     * Checks all but the validation pattern.
     *
     * @throws MalformedPdu for a header fault, which gets no ERROR (7.20.1)
     */
    public static Header decode(byte[] pdu, int maxPduSize) throws MalformedPdu {
        var in = new WireReader(pdu);
        if (in.u8("protocol identifier") != PROTOCOL_ID) {
            throw new MalformedPdu("not a BISPDU");
        }
        int length = in.u16("length");
        BispduType type = BispduType.ofCode(in.u8("type"));
        if (length != pdu.length || !type.allows(length, maxPduSize)) {
            throw new MalformedPdu(type + " of " + pdu.length + " octets has length " + length);
        }
        return new Header(type, in.u32("sequence"), in.u32("acknowledgement"), in.u8("offered"), in.u8("available"));
    }

    /** {@code pdu} must have passed {@link #decode}. */
    public static boolean isUpdate(byte[] pdu) {
        return pdu[TYPE_OFFSET] == BispduType.UPDATE.code();
    }

    /** A reader over what follows the header. */
    public static WireReader bodyOf(byte[] pdu) {
        return new WireReader(Arrays.copyOfRange(pdu, LENGTH, pdu.length));
    }

    /** The whole BISPDU, signed. */
    public byte[] encode(byte[] body, @Nullable Password password) {
        byte[] pdu = new WireWriter()
                .u8(PROTOCOL_ID)
                .u16(LENGTH + body.length)
                .u8(type.code())
                .u32(sequence)
                .u32(ack)
                .u8(offered)
                .u8(available)
                .octets(ValidationPattern.BLANK)
                .octets(body)
                .toArray();
        ValidationPattern.sign(pdu, password);
        return pdu;
    }
}

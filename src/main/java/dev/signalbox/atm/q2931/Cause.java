package dev.signalbox.atm.q2931;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;

/** The cause element. */
public record Cause(int location, int value, Octets diagnostics) {
    public static final ElementType<Cause> TYPE = new ElementType<>(0x08, 34, Cause.class, Cause::read);

    public static final int USER = 0;
    public static final int PRIVATE_NETWORK = 1;
    private static final int LAST_OCTET = 0x80;

    public static Cause of(CauseCode code) {
        return new Cause(PRIVATE_NETWORK, code.value(), Octets.EMPTY);
    }

    /** Naming the element or message type at fault. */
    public static Cause about(CauseCode code, int identifier) {
        return new Cause(PRIVATE_NETWORK, code.value(), Octets.of(identifier));
    }

    public static Cause expiryOf(int timerNumber) {
        return new Cause(PRIVATE_NETWORK, CauseCode.TIMER_EXPIRY.value(), Octets.utf8(Integer.toString(timerNumber)));
    }

    private static Cause read(WireReader in) throws MalformedPdu {
        return new Cause(in.u8("location") & 0x0F, in.u8("cause value") & ~LAST_OCTET, in.rest());
    }

    public boolean is(CauseCode code) {
        return value == code.value();
    }

    public Element toElement() {
        return TYPE.element(
                is(CauseCode.SOFT_PVC_ENDPOINT_UNAVAILABLE) ? Element.ATM_FORUM : Element.ITU,
                new WireWriter()
                        .u8(LAST_OCTET | location)
                        .u8(LAST_OCTET | value)
                        .octets(diagnostics));
    }
}

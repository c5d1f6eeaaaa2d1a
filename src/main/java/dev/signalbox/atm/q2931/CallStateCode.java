package dev.signalbox.atm.q2931;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.Set;

/** The call state element. What a number means depends on the side that reports it. */
public record CallStateCode(int value) {
    public static final ElementType<CallStateCode> TYPE =
            new ElementType<>(0x14, 5, CallStateCode.class, CallStateCode::read);

    public static final CallStateCode NULL = new CallStateCode(0);
    public static final CallStateCode RESTART_REQUEST = new CallStateCode(61);
    private static final Set<Integer> DEFINED = Set.of(0, 1, 3, 4, 6, 7, 8, 9, 10, 11, 12, 61, 62);

    private static CallStateCode read(WireReader in) throws MalformedPdu {
        int value = in.u8("call state") & 0x3F;
        if (!DEFINED.contains(value)) {
            throw new MalformedPdu("there is no call state " + value);
        }
        return new CallStateCode(value);
    }

    public Element toElement() {
        return TYPE.element(Element.ITU, new WireWriter().u8(value));
    }
}

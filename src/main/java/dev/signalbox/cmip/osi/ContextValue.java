package dev.signalbox.cmip.osi;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;

/** A value and the presentation context that it belongs to: a PDV in user data, or an EXTERNAL. */
public record ContextValue(int context, Ber value) {
    private static final int SINGLE_VALUE = 0xA0;
    private static final int OCTET_ALIGNED = 0x81;

    static ContextValue decode(Ber carrier) throws MalformedPdu {
        return new ContextValue(contextOf(carrier), valueOf(carrier));
    }

    static int contextOf(Ber carrier) throws MalformedPdu {
        return carrier.require("presentation context", Ber.INTEGER).asInt();
    }

    static Ber valueOf(Ber carrier) throws MalformedPdu {
        Ber encoding = carrier.require("presentation data value", SINGLE_VALUE, OCTET_ALIGNED);
        return encoding.tag() == SINGLE_VALUE ? encoding.inner() : Ber.decode(encoding.asOctets());
    }

    Ber encode(int carrierTag) {
        return Ber.of(carrierTag, Ber.integer(context), Ber.of(SINGLE_VALUE, value));
    }
}

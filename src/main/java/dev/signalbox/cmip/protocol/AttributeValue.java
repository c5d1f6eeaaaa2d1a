package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;

/** An attribute and a value for it: X.711's Attribute, an assertion in a filter, or one part of a name. */
public record AttributeValue(Identifier id, Ber value) {
    /** Reads it whatever its tag. */
    public static AttributeValue decode(Ber pair) throws MalformedPdu {
        return new AttributeValue(Identifier.decode(pair.member(0, "attribute")), pair.member(1, "attribute value"));
    }

    public Ber encode() {
        return encode(Ber.SEQUENCE);
    }

    Ber encode(int tag) {
        return Ber.of(tag, id.encode(), value);
    }
}

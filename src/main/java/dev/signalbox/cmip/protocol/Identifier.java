package dev.signalbox.cmip.protocol;

import static java.util.Objects.requireNonNull;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.jspecify.annotations.Nullable;

/**
 * Names a class, an attribute, an action or an event type. The local form, an integer, names nothing here, but an
 * error gives it back as it came.
 */
public record Identifier(@Nullable ASN1ObjectIdentifier oid, long local) {
    /** The tag of the global form of a class or an attribute. The local form always has the next tag. */
    public static final int CLASS_OR_ATTRIBUTE = 0x80;

    public static final int ACTION = 0x82;
    public static final int EVENT = 0x86;

    public static Identifier of(ASN1ObjectIdentifier oid) {
        return new Identifier(oid, 0);
    }

    public static Identifier of(String dotted) {
        return of(new ASN1ObjectIdentifier(dotted));
    }

    public static Identifier decode(Ber value) throws MalformedPdu {
        return decode(value, CLASS_OR_ATTRIBUTE);
    }

    public static Identifier decode(Ber value, int globalTag) throws MalformedPdu {
        return value.tag() == globalTag
                ? of(value.asOid())
                : new Identifier(
                        null, value.expect(globalTag + 1, "an identifier").asLong());
    }

    /** The identifier among the members of {@code parent}. */
    static Identifier in(Ber parent, int globalTag, String what) throws MalformedPdu {
        return decode(parent.require(what, globalTag, globalTag + 1), globalTag);
    }

    /** Reads a plain OBJECT IDENTIFIER. */
    public static Identifier decodePlain(Ber value) throws MalformedPdu {
        return of(value.expect(Ber.OID, "an object identifier").asOid());
    }

    public Ber encode() {
        return encode(CLASS_OR_ATTRIBUTE);
    }

    public Ber encode(int globalTag) {
        return oid == null ? Ber.integer(local).as(globalTag + 1) : Ber.oid(oid).as(globalTag);
    }

    /** As a plain OBJECT IDENTIFIER, which only the global form can be. */
    public Ber encodePlain() {
        return Ber.oid(requireNonNull(oid));
    }

    @Override
    public String toString() {
        return oid == null ? Long.toString(local) : oid.getId();
    }
}

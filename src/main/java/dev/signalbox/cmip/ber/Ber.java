package dev.signalbox.cmip.ber;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.bouncycastle.asn1.ASN1Boolean;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1Enumerated;
import org.bouncycastle.asn1.ASN1External;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.ASN1Set;
import org.bouncycastle.asn1.ASN1TaggedObject;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DERGraphicString;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DLExternal;
import org.bouncycastle.asn1.DLSequence;
import org.bouncycastle.asn1.DLSet;
import org.bouncycastle.asn1.DLTaggedObject;
import org.jspecify.annotations.Nullable;

/**
 * One immutable BER value. A tag is the identifier octet as it stands on the wire, so {@code of(0xA7, x)} is an
 * explicit [7] and {@code x.as(0x87)} an implicit one. Values are equal when their definite-length encodings are.
 */
public final class Ber {
    public static final int BOOLEAN = 0x01;
    public static final int INTEGER = 0x02;
    public static final int BIT_STRING = 0x03;
    public static final int OCTET_STRING = 0x04;
    public static final int OID = 0x06;
    public static final int ENUMERATED = 0x0A;
    public static final int GRAPHIC_STRING = 0x19;
    public static final int EXTERNAL = 0x28;
    public static final int SEQUENCE = 0x30;
    public static final int SET = 0x31;
    public static final Ber NULL = new Ber(DERNull.INSTANCE);

    static final int CONSTRUCTED = 0x20;
    static final int NUMBER_MASK = 0x1F;
    private static final int CLASS_MASK = 0xC0;

    private final ASN1Primitive value;
    private final int tag;

    // Kept once asked for. Two threads may both compute it, to the same result.
    private @Nullable Octets encoding;

    private Ber(ASN1Encodable value) {
        this.value = value.toASN1Primitive();
        this.tag = tagOf(this.value);
    }

    /** Reads exactly one value from a peer, within the limits of {@link BerGuard}. */
    public static Ber decode(Octets encoded) throws MalformedPdu {
        return decode(encoded, BerGuard.MAX_VALUES);
    }

    public static Ber decode(Octets encoded, int maxValues) throws MalformedPdu {
        byte[] bytes = BerGuard.screen(encoded, maxValues);
        try {
            return new Ber(ASN1Primitive.fromByteArray(bytes));
        } catch (IOException | RuntimeException e) {
            // The library reports a wrong shape with several unchecked exceptions.
            throw new MalformedPdu("bad BER: " + e.getMessage());
        }
    }

    /**
     * Reads what this process encoded, or has screened before.
     *
     * @throws IllegalArgumentException if it is not BER after all
     */
    public static Ber decodeOwn(Octets encoded) {
        try {
            return decode(encoded);
        } catch (MalformedPdu e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** A constructed value. A null member is an absent OPTIONAL. */
    public static Ber of(int tag, @Nullable Ber... members) {
        return of(tag, Arrays.stream(members).filter(Objects::nonNull).toList());
    }

    public static Ber of(int tag, List<Ber> members) {
        ASN1Encodable[] values = members.stream().map(member -> member.value).toArray(ASN1Encodable[]::new);
        return new Ber(
                switch (tag) {
                    case SEQUENCE -> new DLSequence(values);
                    case SET -> new DLSet(values);
                    case EXTERNAL -> DLExternal.fromSequence(new DLSequence(values));
                    default ->
                        values.length == 1 ? tagged(tag, true, values[0]) : tagged(tag, false, new DLSequence(values));
                });
    }

    public static <T> Ber of(int tag, Collection<? extends T> members, Function<T, Ber> encoder) {
        return of(tag, members.stream().<Ber>map(encoder).toList());
    }

    public static Ber sequence(@Nullable Ber... members) {
        return of(SEQUENCE, members);
    }

    /** An explicit tag, or null for an absent OPTIONAL. */
    public static @Nullable Ber explicit(int tag, @Nullable Ber inner) {
        return inner == null ? null : of(tag, inner);
    }

    public static Ber bool(boolean value) {
        return new Ber(ASN1Boolean.getInstance(value));
    }

    public static Ber integer(long value) {
        return new Ber(new ASN1Integer(value));
    }

    public static Ber enumerated(int value) {
        return new Ber(new ASN1Enumerated(value));
    }

    public static Ber octets(Octets value) {
        return new Ber(new DEROctetString(value.toArray()));
    }

    public static Ber bits(Octets value, int unusedBits) {
        return new Ber(new DERBitString(value.toArray(), unusedBits));
    }

    public static Ber text(String value) {
        return new Ber(new DERGraphicString(value.getBytes(StandardCharsets.UTF_8)));
    }

    public static Ber oid(ASN1ObjectIdentifier value) {
        return new Ber(value);
    }

    /** The same contents under an implicit tag. */
    public Ber as(int implicitTag) {
        return isConstructed()
                ? of(implicitTag, children())
                : new Ber(
                        tagged(implicitTag, false, new DEROctetString(contents().toArray())));
    }

    /** Undoes an implicit tag on an INTEGER, an ENUMERATED or an OBJECT IDENTIFIER. */
    public Ber asUniversal(int ownTag) throws MalformedPdu {
        return switch (ownTag) {
            case INTEGER -> integer(asLong());
            case ENUMERATED -> enumerated(asInt());
            case OID -> oid(asOid());
            default -> throw new IllegalArgumentException("tag " + ownTag + " is never replaced");
        };
    }

    public int tag() {
        return tag;
    }

    public Ber expect(int expectedTag, String what) throws MalformedPdu {
        if (tag != expectedTag) {
            throw unexpected(what);
        }
        return this;
    }

    public MalformedPdu unexpected(String what) {
        return new MalformedPdu("%s cannot have tag %02X".formatted(what, tag));
    }

    public List<Ber> members() throws MalformedPdu {
        if (!isConstructed()) {
            throw unexpected("a constructed value");
        }
        return children();
    }

    public <T> List<T> members(Decoder<T> decoder) throws MalformedPdu {
        List<T> decoded = new ArrayList<>();
        for (Ber member : members()) {
            decoded.add(decoder.decode(member));
        }
        return List.copyOf(decoded);
    }

    public Ber member(int index, String what) throws MalformedPdu {
        List<Ber> members = members();
        if (index >= members.size()) {
            throw new MalformedPdu(what + " is missing");
        }
        return members.get(index);
    }

    /** What an explicit tag holds. */
    public Ber inner() throws MalformedPdu {
        List<Ber> members = members();
        if (members.size() != 1) {
            throw new MalformedPdu("tag %02X holds %d values instead of one".formatted(tag, members.size()));
        }
        return members.get(0);
    }

    /**
     * The one member with any of these tags, if there is one. A repeat, or the right number in the wrong form, is
     * refused: passing over a mistyped filter would widen the request.
     */
    public @Nullable Ber find(int... tags) throws MalformedPdu {
        Ber found = null;
        for (Ber member : members()) {
            for (int wanted : tags) {
                if (member.tag == wanted && found == null) {
                    found = member;
                } else if ((member.tag | CONSTRUCTED) == (wanted | CONSTRUCTED)) {
                    throw new MalformedPdu("tag %02X is repeated or in the wrong form".formatted(member.tag));
                }
            }
        }
        return found;
    }

    public <T> @Nullable T find(Decoder<T> decoder, int... tags) throws MalformedPdu {
        Ber found = find(tags);
        return found == null ? null : decoder.decode(found);
    }

    public Ber require(String what, int... tags) throws MalformedPdu {
        Ber found = find(tags);
        if (found == null) {
            throw new MalformedPdu(what + " is missing");
        }
        return found;
    }

    public Octets asOctets() throws MalformedPdu {
        if (isConstructed()) {
            throw unexpected("a primitive value");
        }
        return contents();
    }

    public long asLong() throws MalformedPdu {
        Octets contents = asOctets();
        if (contents.isEmpty() || contents.length() > Long.BYTES) {
            throw new MalformedPdu("an integer of " + contents.length() + " octets");
        }
        return new BigInteger(contents.toArray()).longValue();
    }

    public int asInt() throws MalformedPdu {
        long number = asLong();
        if (number != (int) number) {
            throw new MalformedPdu(number + " is out of range");
        }
        return (int) number;
    }

    public boolean asBoolean() throws MalformedPdu {
        return asLong() != 0;
    }

    public String asText() throws MalformedPdu {
        return new String(asOctets().toArray(), StandardCharsets.UTF_8);
    }

    /** Whether a BIT STRING has this bit set; bit 0 comes first. */
    public boolean hasBit(int bit) throws MalformedPdu {
        Octets contents = asOctets();
        return !contents.isEmpty()
                && bit < (contents.length() - 1) * Byte.SIZE - contents.get(0)
                && (contents.get(1 + bit / Byte.SIZE) & (0x80 >> (bit % Byte.SIZE))) != 0;
    }

    public ASN1ObjectIdentifier asOid() throws MalformedPdu {
        try {
            return value instanceof ASN1ObjectIdentifier oid
                    ? oid
                    : ASN1ObjectIdentifier.fromContents(asOctets().toArray());
        } catch (IllegalArgumentException e) {
            throw new MalformedPdu("bad object identifier");
        }
    }

    public Octets encode() {
        Octets known = encoding;
        if (known == null) {
            known = Octets.copyOf(encode(value));
            encoding = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ber that && tag == that.tag && encode().equals(that.encode());
    }

    @Override
    public int hashCode() {
        return encode().hashCode();
    }

    @Override
    public String toString() {
        return encode().toHex();
    }

    private boolean isConstructed() {
        return (tag & CONSTRUCTED) != 0;
    }

    private Octets contents() {
        byte[] encoded = encode(value);
        int offset = 1;
        if ((tag & NUMBER_MASK) == NUMBER_MASK) {
            while (encoded[offset] < 0) {
                offset++;
            }
            offset++;
        }
        int lengthOctets = encoded[offset] < 0 ? 1 + (encoded[offset] & 0x7F) : 1;
        return Octets.copyOf(encoded, offset + lengthOctets, encoded.length);
    }

    private List<Ber> children() {
        if (value instanceof ASN1External external) {
            boolean singleValue = external.getEncoding() == 0;
            var encoding = new DLTaggedObject(singleValue, external.getEncoding(), external.getExternalContent());
            return wrap(external.getDirectReference(), external.getIndirectReference(), encoding);
        }
        if (value instanceof ASN1TaggedObject tagged) {
            return tagged.isExplicit()
                    ? wrap(tagged.getBaseObject())
                    : wrap(((ASN1Sequence) tagged.getBaseObject()).toArray());
        }
        return wrap(value instanceof ASN1Set set ? set.toArray() : ((ASN1Sequence) value).toArray());
    }

    private static List<Ber> wrap(@Nullable ASN1Encodable... values) {
        return Arrays.stream(values).filter(Objects::nonNull).map(Ber::new).toList();
    }

    private static ASN1TaggedObject tagged(int tag, boolean explicit, ASN1Encodable base) {
        return new DLTaggedObject(explicit, tag & CLASS_MASK, tag & NUMBER_MASK, base);
    }

    private static int tagOf(ASN1Primitive value) {
        if (value instanceof ASN1TaggedObject tagged) {
            boolean constructed = tagged.isExplicit() || tagged.getBaseObject() instanceof ASN1Sequence;
            return tagged.getTagClass() | (constructed ? CONSTRUCTED : 0) | Math.min(tagged.getTagNo(), NUMBER_MASK);
        }
        if (value instanceof ASN1Sequence) {
            return SEQUENCE;
        }
        return value instanceof ASN1Set ? SET : Byte.toUnsignedInt(encode(value)[0]);
    }

    private static byte[] encode(ASN1Primitive value) {
        try {
            return value.getEncoded(ASN1Encoding.DL);
        } catch (IOException e) {
            throw new UncheckedIOException("encoding into memory failed", e);
        }
    }

    /** Reads a value as some type. */
    @FunctionalInterface
    public interface Decoder<T> {
        T decode(Ber value) throws MalformedPdu;
    }
}

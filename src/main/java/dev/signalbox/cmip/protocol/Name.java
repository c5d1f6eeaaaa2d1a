package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names a managed object: relative names from the top down, starting at the system or, if local, just below it. */
public record Name(boolean local, List<AttributeValue> parts) {
    /** The system itself. */
    public static final Name ROOT = new Name(true, List.of());

    private static final int FULL = 0xA2;
    private static final int NON_SPECIFIC = 0x83;
    private static final int LOCAL = 0xA4;

    /** The ObjectInstance among the members of {@code parent}, unread. */
    static @Nullable Ber in(Ber parent) throws MalformedPdu {
        return parent.find(FULL, NON_SPECIFIC, LOCAL);
    }

    static Ber requiredIn(Ber parent) throws MalformedPdu {
        return parent.require("managed object instance", FULL, NON_SPECIFIC, LOCAL);
    }

    /** Refuses the non-specific form, and a relative name with several attributes: neither names anything here. */
    public static Name decode(Ber instance) throws MalformedPdu {
        if (instance.tag() != FULL && instance.tag() != LOCAL) {
            throw instance.unexpected("a name");
        }
        return new Name(instance.tag() == LOCAL, instance.members(Name::part));
    }

    private static AttributeValue part(Ber rdn) throws MalformedPdu {
        Ber assertion = rdn.expect(Ber.SET, "a relative name").inner().expect(Ber.SEQUENCE, "a naming attribute");
        return new AttributeValue(
                Identifier.decodePlain(assertion.member(0, "naming attribute")), assertion.member(1, "naming value"));
    }

    public Ber encode() {
        return Ber.of(
                local ? LOCAL : FULL,
                parts,
                (AttributeValue part) -> Ber.of(Ber.SET, Ber.sequence(part.id().encodePlain(), part.value())));
    }

    public Name child(AttributeValue part) {
        return new Name(local, Stream.concat(parts.stream(), Stream.of(part)).toList());
    }

    /** The name of the superior, of a name that has parts. */
    public Name parent() {
        return new Name(local, parts.subList(0, parts.size() - 1));
    }

    public AttributeValue last() {
        return parts.get(parts.size() - 1);
    }
}

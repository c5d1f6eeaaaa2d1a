package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The object that a reply or an event report is about. */
public record Subject(Identifier objectClass, Name name) {
    /** Null if {@code parent} leaves it out, as the reply for a base object may. */
    static @Nullable Subject in(Ber parent) throws MalformedPdu {
        Identifier objectClass = parent.find(Identifier::decode, 0x80, 0x81);
        Ber instance = Name.in(parent);
        return objectClass == null || instance == null ? null : new Subject(objectClass, Name.decode(instance));
    }

    /** A SEQUENCE of the class, the name and then {@code rest}. */
    Ber head(@Nullable Ber... rest) {
        Stream<Ber> head = Stream.of(objectClass.encode(), name.encode());
        return Ber.of(
                Ber.SEQUENCE,
                Stream.concat(head, Arrays.stream(rest).filter(Objects::nonNull))
                        .toList());
    }
}

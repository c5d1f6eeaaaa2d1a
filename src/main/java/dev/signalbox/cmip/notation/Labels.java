package dev.signalbox.cmip.notation;

import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.schema.Definition;
import dev.signalbox.cmip.schema.Schema;
import dev.signalbox.config.ini.Suggestion;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;

/** Reads labels, and dotted identifiers in their place. A fault is an IllegalArgumentException. */
public final class Labels {
    private Labels() {}

    public static <D extends Definition> D require(String label, Class<D> kind, String what) {
        return Schema.find(label, kind)
                .or(() -> dotted(label).flatMap(id -> Schema.find(id, kind)))
                .orElseThrow(() -> new IllegalArgumentException("'" + label + "' is not " + what
                        + Suggestion.forUnknown(
                                label,
                                Schema.all(kind).stream().map(Definition::label).toList())));
    }

    /** Any dotted identifier will do, since another agent may know more than this schema does. */
    public static Identifier identifier(String label, String what) {
        return dotted(label)
                .orElseGet(() -> require(label, Definition.class, what).id());
    }

    private static Optional<Identifier> dotted(String text) {
        return Optional.ofNullable(ASN1ObjectIdentifier.tryFromID(text)).map(Identifier::of);
    }
}

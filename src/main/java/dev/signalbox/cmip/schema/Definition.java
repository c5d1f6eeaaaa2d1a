package dev.signalbox.cmip.schema;

import dev.signalbox.cmip.protocol.Identifier;

/** Something that GDMO gives a label and registers under an object identifier. */
public sealed interface Definition permits Attribute, ObjectClass, Term {
    String label();

    Identifier id();
}

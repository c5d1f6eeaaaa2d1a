package dev.signalbox.cmip.schema;

import dev.signalbox.cmip.protocol.Identifier;

/** An action, an attribute group, a name binding, a notification, or an identifier that serves as a value. */
public record Term(String label, Identifier id) implements Definition {}

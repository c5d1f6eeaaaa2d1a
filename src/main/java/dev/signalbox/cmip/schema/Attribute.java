package dev.signalbox.cmip.schema;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.Identifier;

/** An attribute, or a parameter of a notification or an action. */
public record Attribute(String label, Identifier id, Syntax syntax) implements Definition {
    public AttributeValue is(Ber value) {
        return new AttributeValue(id, value);
    }
}

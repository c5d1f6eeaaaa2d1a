package dev.signalbox.cmip.model;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.Identifier;
import org.jspecify.annotations.Nullable;

/** What a filter tests: a managed object, or a notification. */
@FunctionalInterface
public interface Attributes {
    /** Null if there is no such attribute here. */
    @Nullable
    Ber read(Identifier attribute);
}

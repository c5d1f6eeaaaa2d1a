package dev.signalbox.cmip.schema;

import dev.signalbox.cmip.protocol.Identifier;
import org.jspecify.annotations.Nullable;

/**
 * A class, and where its objects stand in the tree.
 *
 * @param naming the attribute that tells an object from its siblings
 * @param many whether a superior can hold more than one
 * @param superior null for the system
 */
public record ObjectClass(
        String label,
        Identifier id,
        Attribute naming,
        boolean many,
        @Nullable ObjectClass superior,
        Term nameBinding) implements Definition {
    /** How far below the system its objects are. */
    public int level() {
        return superior == null ? 0 : superior.level() + 1;
    }
}

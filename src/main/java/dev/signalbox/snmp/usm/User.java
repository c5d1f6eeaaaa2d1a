package dev.signalbox.snmp.usm;

import dev.signalbox.wire.Octets;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A row of usmUserTable.
 *
 * @param rightsOf the [user] section that says what it may do: its own, or that of the user it was cloned from
 * @param keys null until it is cloned
 */
public record User(Id id, String rightsOf, @Nullable Keys keys, Octets publicValue, boolean active) {
    /** Keys are bound to an engine ID, so a user is too. */
    public record Id(Octets engine, Octets name) {
        static final Comparator<Id> ORDER =
                Comparator.comparing(Id::engine, Octets.LENGTH_FIRST).thenComparing(Id::name, Octets.LENGTH_FIRST);
    }

    public String name() {
        return new String(id.name.toArray(), StandardCharsets.UTF_8);
    }
}

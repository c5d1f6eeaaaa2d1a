package dev.signalbox.idrp.pdu;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.route.PathAttributes;
import java.util.List;

/**
 * The body of an UPDATE (6.3).
 *
 * @param withdrawn route identifiers
 * @param routes at most one for each RIB-Att; they share the NLRI and all but their distinguishing attributes
 */
public record Update(List<Long> withdrawn, List<Announcement> routes, List<Prefix> nlri) {
    /** A route's separator and attributes. */
    public record Announcement(long id, int preference, PathAttributes attributes) {}

    public static Update withdrawing(List<Long> ids) {
        return new Update(ids, List.of(), List.of());
    }

    public static Update announcing(long id, int preference, PathAttributes attributes, List<Prefix> nlri) {
        return new Update(List.of(), List.of(new Announcement(id, preference, attributes)), nlri);
    }
}

package dev.signalbox.idrp.rules;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.idrp.route.RdPath;
import dev.signalbox.idrp.route.SecurityTags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What happens to a route as it arrives (7.12.3.2, 7.16.1). */
public final class ImportRules {
    private ImportRules() {}

    /** The security information the route has here; null if it is of no use, because of a loop or of its link. */
    public static @Nullable SecurityTags admit(PathAttributes received, Domain domain, Peer from) {
        if (from.isLocal()) {
            return received.security();
        }
        if (hasBeenHere(received.path(), domain, from)) {
            return null;
        }
        if (!received.ribAtt().hasSecurity()) {
            return from.link().carries(TrafficType.GENERAL) ? SecurityTags.NONE : null;
        }
        return from.origin() == RouteRow.Origin.DERIVED || from.isAircraftOf(domain)
                ? SecurityUpdate.fromAircraft(received.security(), from.link())
                : received.security();
    }

    /**
     * Whether the path, once it has entered this domain, is inside just our confederations, in the order they nest
     * (7.13.3). A path that has been here before is discarded anyway.
     */
    public static boolean agreesOnConfederations(RdPath received, Domain domain, Peer from) {
        if (domain.confederations().isEmpty()
                && !received.has(RdPath.Kind.ENTRY_SEQ)
                && !received.has(RdPath.Kind.ENTRY_SET)) {
            return true;
        }
        if (hasBeenHere(received, domain, from)) {
            return true;
        }
        Confederations nesting = domain.settings().confederations();
        List<Nsap> entered = new ArrayList<>();
        for (RdPath.Segment segment : received.followedBy(from.entering()).segments()) {
            int earlier = entered.size();
            for (Nsap rdi : segment.kind().isEntry() ? segment.rdis() : List.<Nsap>of()) {
                List<Nsap> before = segment.kind() == RdPath.Kind.ENTRY_SET ? entered.subList(0, earlier) : entered;
                if (!nesting.contains(rdi)
                        || entered.contains(rdi)
                        || before.stream().anyMatch(inner -> nesting.isNested(inner, rdi))) {
                    return false;
                }
                entered.add(rdi);
            }
        }
        return entered.size() == domain.confederations().size();
    }

    private static boolean hasBeenHere(RdPath path, Domain domain, Peer from) {
        return !from.isInternal() && path.hasCrossedAny(domain.identities());
    }
}

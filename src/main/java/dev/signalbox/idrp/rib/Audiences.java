package dev.signalbox.idrp.rib;

import static java.util.Objects.requireNonNull;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.rules.Domain;
import dev.signalbox.idrp.rules.Peer;
import dev.signalbox.idrp.settings.PrefixFilter;
import dev.signalbox.idrp.settings.Role;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Groups the Adj-RIBs-Out that want the same destinations. A change then costs nothing for a neighbour that policy
 * keeps it from, and a new neighbour meets only the destinations it may be sent.
 */
final class Audiences {
    private static final int AIRCRAFT_DOMAIN_BITS = 88;
    private static final Prefix MOBILE_AINSC = Prefix.parse("47002741");
    private static final Prefix MOBILE_ATSC = Prefix.parse("470027c1");

    record Interest(PrefixFilter filter, boolean aircraft, boolean internal) {
        static Interest of(Peer peer, Domain domain) {
            boolean aircraft = peer.exports().aircraftRoutes() || !peer.isAircraftOf(domain);
            return new Interest(peer.exports().filter(), aircraft, peer.isInternal());
        }

        boolean wants(Destination destination, Domain domain) {
            List<Route> routes = internal ? destination.candidates : destination.selected;
            if (routes.isEmpty() || !filter.passes(destination.key.prefix())) {
                return false;
            }
            if (domain.settings().role() == Role.AIRBORNE && !internal) {
                return routes.get(0).isOfThisDomain();
            }
            return aircraft || routes.get(0).peer.isLocal() || !isAircraft(destination.key.prefix(), routes, domain);
        }
    }

    private record Audience(Set<RouteKey> wanted, Set<AdjRibOut> members) {}

    private final DestinationTable destinations;
    private final Map<Interest, Audience> audiences = new LinkedHashMap<>();

    Audiences(DestinationTable destinations) {
        this.destinations = destinations;
    }

    /** Gives the destinations that are wanted now. */
    Set<RouteKey> join(AdjRibOut member, Interest interest, Domain domain) {
        Audience audience = audiences.get(interest);
        if (audience == null) {
            audience = new Audience(new LinkedHashSet<>(), new LinkedHashSet<>());
            for (Destination destination : destinations.inOrder().values()) {
                if (interest.wants(destination, domain)) {
                    audience.wanted.add(destination.key);
                }
            }
            audiences.put(interest, audience);
        }
        audience.members.add(member);
        return audience.wanted;
    }

    void leave(AdjRibOut member, Interest interest) {
        Audience audience = requireNonNull(audiences.get(interest));
        audience.members.remove(member);
        // The few unfiltered ones are kept, so that a lone aircraft does not cost a scan each time it joins.
        if (audience.members.isEmpty() && !interest.filter.equals(PrefixFilter.ALL)) {
            audiences.remove(interest);
        }
    }

    /** About how many routes all the Adj-RIBs-Out hold, or soon will. */
    long copies() {
        long copies = 0;
        for (Audience audience : audiences.values()) {
            copies += (long) audience.wanted.size() * audience.members.size();
        }
        return copies;
    }

    void tell(Destination destination, boolean selectionChanged, Domain domain) {
        for (Map.Entry<Interest, Audience> entry : audiences.entrySet()) {
            // Internal neighbours hear of the best external route, whether or not it is selected.
            if (selectionChanged || entry.getKey().internal) {
                tell(entry.getValue(), destination.key, entry.getKey().wants(destination, domain));
            }
        }
    }

    private static void tell(Audience audience, RouteKey key, boolean wanted) {
        if (wanted) {
            audience.wanted.add(key);
        }
        if (wanted || audience.wanted.remove(key)) {
            for (AdjRibOut member : audience.members) {
                member.changed(key, wanted);
            }
        }
    }

    private static boolean isAircraft(Prefix prefix, List<Route> routes, Domain domain) {
        return (prefix.bits() >= AIRCRAFT_DOMAIN_BITS && (MOBILE_AINSC.covers(prefix) || MOBILE_ATSC.covers(prefix)))
                || routes.stream().allMatch(route -> route.peer.isAircraftOf(domain));
    }
}

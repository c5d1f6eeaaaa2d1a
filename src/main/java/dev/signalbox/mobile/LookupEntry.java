package dev.signalbox.mobile;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.TrafficType;
import java.util.List;
import java.util.Set;

/**
 * A line of the look-up table by which an aircraft without IDRP knows what lies behind a ground router.
 *
 * @param routers the ground routers it speaks of, as a prefix of their NETs
 * @param preference the highest wins, where several routers in contact lead to one destination
 * @param traffic limits the routes further than the subnetwork does
 */
public record LookupEntry(Prefix routers, List<Prefix> destinations, int preference, Set<TrafficType> traffic) {
    public LookupEntry {
        destinations = List.copyOf(destinations);
        traffic = Set.copyOf(traffic);
    }
}

package dev.signalbox.idrp.settings;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.TrafficType;
import java.util.Set;

/**
 * A route learnt outside IDRP.
 *
 * @param preference from 0 to 255, higher winning
 * @param traffic what it may carry, if its subnetworks do too
 */
public record ExternalRoute(Prefix prefix, int preference, Set<TrafficType> traffic) {
    public ExternalRoute {
        Ranges.require("a preference", preference, 0, ImportPolicy.MAX_PREFERENCE);
        traffic = Set.copyOf(traffic);
    }

    public static ExternalRoute to(Prefix prefix) {
        return new ExternalRoute(prefix, ImportPolicy.DEFAULT_PREFERENCE, Subnetwork.ALL_TRAFFIC);
    }
}

package dev.signalbox.idrp.settings;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.clnp.TrafficType;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One path under an adjacency.
 *
 * @param type null for a path on the ground
 * @param atscClass null if it is not approved for ATSC, or on an aircraft, which need not know
 */
public record Subnetwork(
        @Nullable SubnetworkType type,
        Set<TrafficType> traffic,
        @Nullable AtscClass atscClass) {
    public static final Set<TrafficType> ALL_TRAFFIC = Set.of(TrafficType.values());

    public Subnetwork {
        traffic = Set.copyOf(traffic);
    }
}

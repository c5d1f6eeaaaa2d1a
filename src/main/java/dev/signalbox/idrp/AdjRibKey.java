package dev.signalbox.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import java.util.Comparator;

/**
 * One prefix of a route exchanged with a neighbour.
 *
 * @param rib the RIB-Att's position in {@code BisSettings.ribAtts()}, from 1
 * @param routeId as in the ROUTE_SEPARATOR attribute
 */
public record AdjRibKey(Nsap neighbor, int rib, Prefix prefix, long routeId) implements Comparable<AdjRibKey> {
    private static final Comparator<AdjRibKey> ORDER = Comparator.comparing(AdjRibKey::neighbor)
            .thenComparingInt(AdjRibKey::rib)
            .thenComparing(AdjRibKey::prefix)
            .thenComparingLong(AdjRibKey::routeId);

    @Override
    public int compareTo(AdjRibKey other) {
        return ORDER.compare(this, other);
    }
}

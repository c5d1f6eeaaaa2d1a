package dev.signalbox.idrp;

import dev.signalbox.clnp.Prefix;
import java.util.Comparator;

/**
 * A route's place in the Loc-RIBs.
 *
 * @param rib the RIB-Att's position in {@code BisSettings.ribAtts()}, from 1
 * @param rank from 1, best first, among the routes to one prefix
 */
public record LocRibKey(int rib, Prefix prefix, int rank) implements Comparable<LocRibKey> {
    private static final Comparator<LocRibKey> ORDER = Comparator.comparingInt(LocRibKey::rib)
            .thenComparing(LocRibKey::prefix)
            .thenComparingInt(LocRibKey::rank);

    @Override
    public int compareTo(LocRibKey other) {
        return ORDER.compare(this, other);
    }
}

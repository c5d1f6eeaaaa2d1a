package dev.signalbox.idrp.rib;

import dev.signalbox.clnp.Prefix;
import org.jspecify.annotations.Nullable;

/** A prefix in one of the RIBs. Passing a route on looks its key up a dozen times, so the key keeps its hash. */
record RouteKey(int hash, int rib, Prefix prefix) implements Comparable<RouteKey> {
    RouteKey(int rib, Prefix prefix) {
        this(31 * (31 * prefix.octets().hashCode() + prefix.bits()) + rib, rib, prefix);
    }

    static RouteKey firstOf(int rib) {
        return new RouteKey(rib, Prefix.DEFAULT);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RouteKey that && hash == that.hash && compareTo(that) == 0;
    }

    @Override
    public int compareTo(RouteKey other) {
        return rib != other.rib ? Integer.compare(rib, other.rib) : prefix.compareTo(other.prefix);
    }
}

package dev.signalbox.idrp.rib;

import dev.signalbox.clnp.Prefix;

/** A prefix in one of the RIBs. */
record RouteKey(int rib, Prefix prefix) implements Comparable<RouteKey> {
    static RouteKey firstOf(int rib) {
        return new RouteKey(rib, Prefix.DEFAULT);
    }

    @Override
    public int compareTo(RouteKey other) {
        return rib != other.rib ? Integer.compare(rib, other.rib) : prefix.compareTo(other.prefix);
    }
}

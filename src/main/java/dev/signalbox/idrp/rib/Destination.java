package dev.signalbox.idrp.rib;

import java.util.List;

/** The routes to one prefix in one RIB. */
final class Destination {
    final RouteKey key;
    List<Route> candidates = List.of();
    /** The Loc-RIB entries, best first. */
    volatile List<Route> selected = List.of();

    /** Whether it waits for the decision process. */
    boolean undecided;

    Destination(RouteKey key) {
        this.key = key;
    }

    void add(Route route) {
        candidates = Lists.with(candidates, route);
    }

    void remove(Route route) {
        candidates = Lists.without(candidates, route);
    }
}

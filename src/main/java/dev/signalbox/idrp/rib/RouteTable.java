package dev.signalbox.idrp.rib;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.rules.Peer;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;

/** One neighbour's routes of one RIB-Att. */
final class RouteTable {
    /** How many routes from one neighbour may list the same prefix. */
    private static final int MAX_OVERLAP = 16;

    final Supply supply = new Supply();
    private final LocRib locRib;
    private final Map<Long, Route> byId = new HashMap<>(2);
    private final ConcurrentSkipListMap<Prefix, List<Route>> byPrefix = new ConcurrentSkipListMap<>();
    /** False while it collects a refresh, and once it has been replaced. */
    private boolean inUse;

    private int accepted;
    private long weight;
    private int routeCount;
    private int prefixCount;
    private boolean overlapsTooMuch;

    RouteTable(LocRib locRib, boolean inUse) {
        this.locRib = locRib;
        this.inUse = inUse;
    }

    /** Any thread may read it. */
    NavigableMap<Prefix, List<Route>> byPrefix() {
        return byPrefix;
    }

    int accepted() {
        return accepted;
    }

    long weight() {
        return weight;
    }

    boolean overlapsTooMuch() {
        return overlapsTooMuch;
    }

    /** Replaces any route with the same identifier or the same NLRI. */
    void put(Route route) {
        Route sameId = byId.put(route.id(), route);
        Route sameNlri = null;
        // The new route goes in before the old comes out, so that a reader never misses a prefix they share.
        for (Prefix prefix : route.nlri) {
            List<Route> others = byPrefix.putIfAbsent(prefix, List.of(route));
            if (others == null) {
                prefixCount++;
                continue;
            }
            byPrefix.put(prefix, Lists.with(others, route));
            overlapsTooMuch |= others.size() >= MAX_OVERLAP && sameId == null;
            if (prefix.equals(route.nlri.get(0))) {
                sameNlri = others.stream()
                        .filter(other -> other.id() != route.id() && other.nlri.equals(route.nlri))
                        .findAny()
                        .orElse(null);
            }
        }
        account(route, 1);
        if (sameId != null) {
            unlist(sameId);
        }
        if (sameNlri != null) {
            remove(sameNlri.id());
        }
        if (inUse) {
            locRib.offer(route);
        }
    }

    void remove(long id) {
        Route route = byId.remove(id);
        if (route != null) {
            unlist(route);
        }
    }

    /** Puts the table to use, judging again each route that was not judged for the current peer. */
    WorkQueue.Job review(Supplier<Peer> current) {
        inUse = true;
        return WorkQueue.Job.forEach(byPrefix.keySet().iterator(), prefix -> {
            for (Route route : inUse ? byPrefix.getOrDefault(prefix, List.of()) : List.<Route>of()) {
                if (!route.peer.equals(current.get())) {
                    put(new Route(supply, locRib.domain, current.get(), route.announced, route.nlri, route.serial));
                } else if (route.destinations == null) {
                    locRib.offer(route);
                }
            }
            locRib.decide();
        });
    }

    /** Takes the table out of use. Its routes stay on offer until the job has run. */
    WorkQueue.Job retire() {
        inUse = false;
        locRib.weight -= weight;
        weight = 0;
        return WorkQueue.Job.forEach(byId.values().iterator(), route -> {
            locRib.retract(route);
            locRib.decide();
        });
    }

    /** Holds each route to the checksum taken when it arrived, and the two indexes to each other (7.10.2). */
    WorkQueue.Job check(Runnable corrupt) {
        Iterator<Prefix> prefixes = byPrefix.keySet().iterator();
        return () -> {
            if (!inUse) {
                return false;
            }
            boolean intact = !prefixes.hasNext() || isIntact(prefixes.next());
            if (!intact || byId.size() != routeCount || (!prefixes.hasNext() && byPrefix.size() != prefixCount)) {
                corrupt.run();
                return false;
            }
            return prefixes.hasNext();
        };
    }

    private boolean isIntact(Prefix prefix) {
        for (Route route : byPrefix.getOrDefault(prefix, List.of())) {
            int position = Collections.binarySearch(route.nlri, prefix);
            if (position < 0 || !route.equals(byId.get(route.id())) || (position == 0 && !route.isIntact())) {
                return false;
            }
        }
        return true;
    }

    private void unlist(Route route) {
        for (Prefix prefix : route.nlri) {
            if (byPrefix.remove(prefix, List.of(route))) {
                prefixCount--;
            } else {
                byPrefix.computeIfPresent(prefix, (unused, routes) -> Lists.without(routes, route));
            }
        }
        account(route, -1);
        locRib.retract(route);
    }

    private void account(Route route, int sign) {
        long change = sign * route.weight();
        routeCount += sign;
        accepted += sign * route.acceptedPrefixes();
        weight += change;
        locRib.weight += change;
    }
}

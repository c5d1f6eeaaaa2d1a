package dev.signalbox.idrp.rib;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.AdjRibKey;
import dev.signalbox.idrp.LocRibKey;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.idrp.rules.Peer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the RIBs as rows in key order, from any thread. Each method starts at a key, or with null at the first row. */
public final class RouteRows {
    private final NavigableMap<RouteKey, Destination> destinations;
    private final NavigableMap<Nsap, Session> sessions;

    RouteRows(NavigableMap<RouteKey, Destination> destinations, NavigableMap<Nsap, Session> sessions) {
        this.destinations = destinations;
        this.sessions = sessions;
    }

    public Iterator<Map.Entry<LocRibKey, RouteRow>> selected(@Nullable LocRibKey first) {
        RouteKey start = first == null ? null : new RouteKey(first.rib(), first.prefix());
        return flatten(from(destinations, start), entry -> {
            RouteKey key = entry.getKey();
            List<Map.Entry<LocRibKey, RouteRow>> rows = new ArrayList<>();
            for (Route route : entry.getValue().selected) {
                rows.add(Map.entry(
                        new LocRibKey(key.rib(), key.prefix(), rows.size() + 1),
                        row(route, key.prefix(), RouteRow.Status.SELECTED, route.attributes())));
            }
            return notBefore(first, rows);
        });
    }

    public Iterator<Map.Entry<AdjRibKey, RouteRow>> received(@Nullable AdjRibKey first) {
        return flatten(from(sessions, first == null ? null : first.neighbor()), session -> {
            AdjRibKey start = within(session.getKey(), first);
            return flatten(from(session.getValue().in.tables(), start == null ? null : start.rib()), table -> {
                Prefix prefix = start != null && start.rib() == table.getKey() ? start.prefix() : null;
                return flatten(
                        from(table.getValue().byPrefix(), prefix),
                        routes -> notBefore(start, receivedRows(routes.getKey(), routes.getValue())));
            });
        });
    }

    public Iterator<Map.Entry<AdjRibKey, RouteRow>> advertised(@Nullable AdjRibKey first) {
        return flatten(from(sessions, first == null ? null : first.neighbor()), session -> {
            Peer peer = session.getValue().peer();
            AdjRibKey start = within(peer.net(), first);
            RouteKey startKey = start == null ? null : new RouteKey(start.rib(), start.prefix());
            return flatten(from(session.getValue().out.ledger.sent(), startKey), entry -> {
                Prefix prefix = entry.getKey().prefix();
                Advertisement sent = entry.getValue();
                var key = new AdjRibKey(peer.net(), entry.getKey().rib(), prefix, sent.id());
                var row = new RouteRow(
                        prefix,
                        peer.net(),
                        peer.origin(),
                        RouteRow.Status.SELECTED,
                        sent.preference(),
                        sent.attributes());
                return notBefore(start, List.of(Map.entry(key, row)));
            });
        });
    }

    private List<Map.Entry<AdjRibKey, RouteRow>> receivedRows(Prefix prefix, List<Route> routes) {
        // While a route is being replaced, the old and the new are both listed for an instant.
        Map<AdjRibKey, RouteRow> rows = new TreeMap<>();
        for (Route route : routes) {
            var key = new AdjRibKey(route.peer.net(), route.rib, prefix, route.id());
            rows.put(key, row(route, prefix, statusOf(route, prefix), route.received()));
        }
        return List.copyOf(rows.entrySet());
    }

    private RouteRow.Status statusOf(Route route, Prefix prefix) {
        if (!route.accepts(prefix)) {
            return RouteRow.Status.REJECTED;
        }
        Destination destination = destinations.get(new RouteKey(route.rib, prefix));
        return destination != null && destination.selected.contains(route)
                ? RouteRow.Status.SELECTED
                : RouteRow.Status.ACCEPTED;
    }

    private static RouteRow row(Route route, Prefix prefix, RouteRow.Status status, PathAttributes attributes) {
        return new RouteRow(prefix, route.peer.net(), route.peer.origin(), status, route.preference, attributes);
    }

    private static @Nullable AdjRibKey within(Nsap neighbor, @Nullable AdjRibKey first) {
        return first != null && first.neighbor().equals(neighbor) ? first : null;
    }

    private static <K, V> Iterator<Map.Entry<K, V>> from(NavigableMap<K, V> map, @Nullable K first) {
        return (first == null ? map : map.tailMap(first, true)).entrySet().iterator();
    }

    private static <K extends Comparable<K>> Iterator<Map.Entry<K, RouteRow>> notBefore(
            @Nullable K first, List<Map.Entry<K, RouteRow>> rows) {
        int skipped = 0;
        while (first != null
                && skipped < rows.size()
                && rows.get(skipped).getKey().compareTo(first) < 0) {
            skipped++;
        }
        return rows.listIterator(skipped);
    }

    /** Unlike a stream's flatMap, this stays lazy when it is iterated. */
    private static <A, B> Iterator<B> flatten(Iterator<A> outer, Function<A, Iterator<B>> expand) {
        return new Iterator<>() {
            private Iterator<B> inner = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!inner.hasNext() && outer.hasNext()) {
                    inner = expand.apply(outer.next());
                }
                return inner.hasNext();
            }

            @Override
            public B next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return inner.next();
            }
        };
    }
}

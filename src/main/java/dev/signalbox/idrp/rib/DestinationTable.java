package dev.signalbox.idrp.rib;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.wire.Octets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** Every destination that has a route, by key, in order, and by the prefixes that cover an address. */
final class DestinationTable {
    private final Map<RouteKey, Destination> byKey = new HashMap<>();
    private final ConcurrentSkipListMap<RouteKey, Destination> inOrder = new ConcurrentSkipListMap<>();
    /** How many destinations have each prefix length in bits. */
    private final TreeMap<Integer, Integer> lengths = new TreeMap<>();

    @Nullable
    Destination get(RouteKey key) {
        return byKey.get(key);
    }

    Destination getOrAdd(RouteKey key) {
        Destination destination = byKey.get(key);
        if (destination == null) {
            destination = new Destination(key);
            byKey.put(key, destination);
            inOrder.put(key, destination);
            lengths.merge(key.prefix().bits(), 1, Integer::sum);
        }
        return destination;
    }

    void remove(RouteKey key) {
        if (byKey.remove(key) != null) {
            inOrder.remove(key);
            lengths.computeIfPresent(key.prefix().bits(), (bits, count) -> count == 1 ? null : count - 1);
        }
    }

    /** Any thread may read it. */
    NavigableMap<RouteKey, Destination> inOrder() {
        return inOrder;
    }

    /** The destinations whose prefix is the first {@code mostBits} or fewer bits of the address, longest first. */
    List<Destination> covering(int rib, Octets address, int mostBits) {
        List<Destination> found = new ArrayList<>(2);
        for (Integer bits = lengths.floorKey(mostBits); bits != null; bits = lengths.lowerKey(bits)) {
            Destination destination = byKey.get(new RouteKey(rib, Prefix.leading(address, bits)));
            if (destination != null) {
                found.add(destination);
            }
        }
        return found;
    }

    /** The next destination after {@code previous} whose prefix is longer than that of {@code outer}, and under it. */
    @Nullable
    Destination nextUnder(RouteKey outer, RouteKey previous) {
        Prefix prefix = outer.prefix();
        Map.Entry<RouteKey, Destination> next = inOrder.higherEntry(previous);
        while (next != null && next.getKey().rib() == outer.rib()) {
            Prefix found = next.getKey().prefix();
            if (prefix.covers(found)) {
                return next.getValue();
            }
            // The order is by length in octets first, so each length has one run of covered prefixes.
            int length = found.octets().length() + (found.octets().compareTo(prefix.octets()) > 0 ? 1 : 0);
            if (length > Nsap.MAX_OCTETS) {
                break;
            }
            Octets padded = prefix.octets()
                    .concat(Octets.copyOf(new byte[length - prefix.octets().length()]));
            var start = new RouteKey(
                    outer.rib(), new Prefix(padded, Math.max(prefix.bits(), (length - 1) * Byte.SIZE + 1)));
            next = inOrder.ceilingEntry(start);
        }
        return null;
    }
}

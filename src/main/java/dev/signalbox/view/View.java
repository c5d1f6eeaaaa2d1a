package dev.signalbox.view;

import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Live rows in key order. Any thread may read them while their owner writes: nothing is copied or locked. A row that
 * exists throughout an iteration is met exactly once; one that comes or goes meanwhile may or may not be.
 *
 * <p>A view that backs an SNMP table must order its keys as that table's index does.
 */
public interface View<K, R> {
    @Nullable
    R get(K key);

    Iterator<Map.Entry<K, R>> all();

    /** The rows whose key is {@code first} or greater. Finding the start costs no more than a look-up. */
    Iterator<Map.Entry<K, R>> from(K first);

    default Stream<R> rows() {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(all(), Spliterator.ORDERED), false)
                .map(Map.Entry::getValue);
    }

    /** A view of a map that is either concurrent or never changed again. */
    static <K, R> View<K, R> of(NavigableMap<K, ? extends R> rows) {
        return new MapView<>(rows);
    }
}

package dev.signalbox.view;

import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** A sorted map, read-only. */
final class MapView<K, R> implements View<K, R> {
    private final NavigableMap<K, ? extends R> rows;

    MapView(NavigableMap<K, ? extends R> rows) {
        this.rows = rows;
    }

    @Override
    public @Nullable R get(K key) {
        return rows.get(key);
    }

    @Override
    public Iterator<Map.Entry<K, R>> all() {
        return entries(rows);
    }

    @Override
    public Iterator<Map.Entry<K, R>> from(K first) {
        return entries(rows.tailMap(first, true));
    }

    private Iterator<Map.Entry<K, R>> entries(Map<K, ? extends R> range) {
        Iterator<? extends Map.Entry<K, ? extends R>> entries = range.entrySet().iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return entries.hasNext();
            }

            @Override
            public Map.Entry<K, R> next() {
                Map.Entry<K, ? extends R> entry = entries.next();
                return Map.entry(entry.getKey(), entry.getValue());
            }
        };
    }
}

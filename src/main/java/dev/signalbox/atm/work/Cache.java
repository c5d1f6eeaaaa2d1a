package dev.signalbox.atm.work;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The most recently used results of a pure function. */
public final class Cache<K, V> {
    private static final int CAPACITY = 2048;

    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);

    public V get(K key, Function<K, V> compute) {
        V value = entries.get(key);
        if (value == null) {
            value = compute.apply(key);
            if (entries.size() >= CAPACITY) {
                entries.remove(entries.keySet().iterator().next());
            }
            entries.put(key, value);
        }
        return value;
    }
}

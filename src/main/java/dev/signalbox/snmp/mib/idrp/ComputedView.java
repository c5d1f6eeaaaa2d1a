package dev.signalbox.snmp.mib.idrp;

import dev.signalbox.view.View;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A view of a few rows that are worked out afresh at each read, such as the items of a list in the settings. */
record ComputedView<K extends Comparable<K>, R>(Consumer<Map<K, R>> fill) implements View<K, R> {
    /** Keyed by position, from 1. */
    static <R> View<Integer, R> numbered(Supplier<List<R>> items) {
        return new ComputedView<Integer, R>(rows -> items.get().forEach(item -> rows.put(rows.size() + 1, item)));
    }

    @Override
    public @Nullable R get(K key) {
        return now().get(key);
    }

    @Override
    public Iterator<Map.Entry<K, R>> all() {
        return now().all();
    }

    @Override
    public Iterator<Map.Entry<K, R>> from(K first) {
        return now().from(first);
    }

    private View<K, R> now() {
        NavigableMap<K, R> rows = new TreeMap<>();
        fill.accept(rows);
        return View.of(rows);
    }
}

package dev.signalbox.idrp.engine;

import dev.signalbox.view.View;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A view over a function that starts at a key, or with null at the first row. */
final class RowView<K, R> implements View<K, R> {
    @FunctionalInterface
    interface Rows<K, R> {
        Iterator<Map.Entry<K, R>> from(@Nullable K first);
    }

    private final Rows<K, R> rows;

    RowView(Rows<K, R> rows) {
        this.rows = rows;
    }

    @Override
    public @Nullable R get(K key) {
        Iterator<Map.Entry<K, R>> found = rows.from(key);
        Map.Entry<K, R> first = found.hasNext() ? found.next() : null;
        return first != null && first.getKey().equals(key) ? first.getValue() : null;
    }

    @Override
    public Iterator<Map.Entry<K, R>> all() {
        return rows.from(null);
    }

    @Override
    public Iterator<Map.Entry<K, R>> from(K first) {
        return rows.from(first);
    }
}

package dev.signalbox.manage.atm;

import dev.signalbox.config.atm.Key;
import dev.signalbox.config.atm.Row;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.manage.Fields;
import dev.signalbox.manage.RowFormat;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Stores a {@link Row} key by key.
 *
 * @param isComplete whether the row has all that it needs to be active
 */
record KeyedFormat<K>(String kind, ValueType<K> key, List<Key<?>> keys, Predicate<Row> isComplete)
        implements RowFormat<K, Named<K>> {
    @Override
    public Fields toFields(Named<K> named) {
        var fields = new Fields();
        keys.forEach(each -> write(each, named.row(), fields));
        return fields;
    }

    @Override
    public Named<K> fromFields(K name, Fields fields, @Nullable Named<K> inFile) {
        Row row = Row.EMPTY;
        for (Key<?> each : keys) {
            row = read(each, fields, row);
        }
        if (row.isActive() && !isComplete.test(row)) {
            throw new IllegalArgumentException("it is active, but lacks a value that it needs");
        }
        return new Named<>(name, row);
    }

    private static <T> void write(Key<T> key, Row row, Fields fields) {
        fields.put(key.name(), key.type(), row.find(key).orElse(null));
    }

    private static <T> Row read(Key<T> key, Fields fields, Row row) {
        return row.with(key, fields.optional(key.name(), key.type()).orElse(null));
    }
}

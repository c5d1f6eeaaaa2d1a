package dev.signalbox.config.atm;

import dev.signalbox.config.ini.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * One setting of a {@link Row}. The file, the store and the MIB all go by this one declaration.
 *
 * @param fallback its value in a row that does not give it, or null if it then has none
 */
public record Key<T>(
        String name, ValueType<T> type, @Nullable T fallback) {
    static <T> Key<T> optional(String name, ValueType<T> type) {
        return new Key<>(name, type, null);
    }

    public boolean allows(T value) {
        return AtmValues.parses(type, type.print(value));
    }
}

package dev.signalbox.config.atm;

import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a filter or a soft PVC. Each value is valid alone, but a manager fills a row in step by step, so
 * together they need not yet make sense.
 *
 * @param texts each given value in its plainest spelling, by key name
 */
public record Row(Map<String, String> texts) {
    public static final Row EMPTY = new Row(Map.of());

    /** Whether the row is in service. */
    public static final Key<Boolean> ACTIVE = new Key<>("active", Values.YES_NO, true);

    public Row {
        texts = Map.copyOf(texts);
    }

    public <T> Optional<T> find(Key<T> key) {
        String text = texts.get(key.name());
        return text == null
                ? Optional.ofNullable(key.fallback())
                : Optional.of(key.type().parse(text));
    }

    /** @throws IllegalArgumentException if the key has no value */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow(() -> new IllegalArgumentException("it has no " + key.name()));
    }

    /** The key must allow the value. Null takes the key back to its fallback. */
    public <T> Row with(Key<T> key, @Nullable T value) {
        Map<String, String> changed = new HashMap<>(texts);
        if (value == null) {
            changed.remove(key.name());
        } else {
            changed.put(key.name(), key.type().print(value));
        }
        return new Row(changed);
    }

    public boolean isActive() {
        return get(ACTIVE);
    }

    /** Adds what the section says for each key. */
    Row read(Section section, List<? extends Key<?>> keys) {
        Row row = this;
        for (Key<?> key : keys) {
            row = row.read(section, key);
        }
        return row;
    }

    /** Adds what the section says for the key. The row's present value is the default. */
    <T> Row read(Section section, Key<T> key) {
        Optional<T> present = find(key);
        return with(
                key,
                present.isPresent()
                        ? section.optional(key.name(), key.type(), present.get())
                        : section.optional(key.name(), key.type()).orElse(null));
    }

    <T> Row require(Section section, Key<T> key) {
        return with(key, section.required(key.name(), key.type()).value().orElse(null));
    }
}

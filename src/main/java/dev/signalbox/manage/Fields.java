package dev.signalbox.manage;

import dev.signalbox.config.ini.ValueType;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A row in the text form that the store keeps. Name each field after its config key: start-up logs these names. */
public final class Fields {
    private final Map<String, Optional<String>> texts;

    public Fields() {
        this(Map.of());
    }

    Fields(Map<String, Optional<String>> texts) {
        this.texts = new HashMap<>(texts);
    }

    /** Null leaves the field absent. */
    public <T> Fields put(String name, ValueType<T> type, @Nullable T value) {
        texts.put(name, value == null ? Optional.empty() : Optional.of(type.print(value)));
        return this;
    }

    /** Use this, with a default, for any field that an earlier release did not store. */
    public <T> Optional<T> optional(String name, ValueType<T> type) {
        return text(name).map(type::parse);
    }

    public <T> T get(String name, ValueType<T> type) {
        return optional(name, type).orElseThrow(() -> new IllegalArgumentException("it has no " + name));
    }

    Map<String, Optional<String>> texts() {
        return texts;
    }

    Optional<String> text(String name) {
        return texts.getOrDefault(name, Optional.empty());
    }

    SortedSet<String> differingFrom(Fields other) {
        SortedSet<String> names = new TreeSet<>(texts.keySet());
        names.addAll(other.texts.keySet());
        names.removeIf(name -> text(name).equals(other.text(name)));
        return names;
    }
}

package dev.signalbox.config.ini;

import java.util.Optional;

/** A value that the file must give. Call {@link #get} inside {@link Section#build}, which runs only if it did. */
public record Required<T>(Optional<T> value) {
    public T get() {
        return value.orElseThrow();
    }
}

package dev.signalbox.store;

import org.jspecify.annotations.Nullable;

/** The store cannot be opened, read or written. The message is fit for the user. */
public final class StoreFailure extends RuntimeException {
    public StoreFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}

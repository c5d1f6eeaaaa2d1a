package dev.signalbox.cli;

import org.jspecify.annotations.Nullable;

/** A command could not do its job. The message, which says what to check, is printed alone and the exit code is 1. */
public class CommandFailure extends Exception {
    public CommandFailure(String message) {
        super(message);
    }

    public CommandFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}

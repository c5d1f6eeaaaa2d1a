package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import org.jspecify.annotations.Nullable;

/** An operation ends in one of CMIP's errors. It has no stack trace, since a peer decides how often it is thrown. */
public final class CmipException extends Exception {
    private final CmipError error;
    private final @Nullable Ber parameter;

    public CmipException(CmipError error, @Nullable Ber parameter) {
        super(error.name(), null, false, false);
        this.error = error;
        this.parameter = parameter;
    }

    public CmipError error() {
        return error;
    }

    public @Nullable Ber parameter() {
        return parameter;
    }
}

package dev.signalbox.atm.status;

import dev.signalbox.atm.settings.SoftPvc;
import org.jspecify.annotations.Nullable;

/** A whole run of soft PVCs at a glance. */
public interface SoftPvcRunStatus {
    SoftPvc settings();

    /** How many of them are connected. */
    int connected();

    /** The latest failure of any of them. */
    @Nullable
    Failure lastFailure();
}

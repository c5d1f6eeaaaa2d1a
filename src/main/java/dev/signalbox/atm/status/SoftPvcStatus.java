package dev.signalbox.atm.status;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.settings.SoftPvc;
import org.jspecify.annotations.Nullable;

/** One soft PVC or PVP that starts at this switch. While it is connected, its endpoint also has a call row. */
public interface SoftPvcStatus {
    enum State {
        /** Down, and due to try again. */
        WAITING,
        CONNECTING,
        CONNECTED,
        /** Its port is disabled or does not exist. */
        PORT_DOWN
    }

    Endpoint endpoint();

    /** The run that it belongs to. */
    SoftPvc settings();

    /** Its VPI and VCI at the far port. The ifIndex there is not known, and is 0. */
    Endpoint farEnd();

    State state();

    /** When it was created, or last connected or went down, on the scheduler's clock. */
    long since();

    /** Attempts that have failed since it was last connected. */
    int failedAttempts();

    /** Why it last went down or failed to connect; null if it never has. */
    @Nullable
    Failure lastFailure();
}

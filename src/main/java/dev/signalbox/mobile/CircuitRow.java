package dev.signalbox.mobile;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.settings.Subnetwork;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A virtual circuit, live. Any thread may read it. */
public interface CircuitRow {
    enum State {
        CALLING,
        OPEN,
        /** Closed for want of data. It still counts as a link. */
        IDLE,
        /** Was idle, and is being called again. */
        REOPENING,
        CLOSED
    }

    CircuitKey key();

    State state();

    /** Whether this router made the call. */
    boolean outgoing();

    /** Null until the remote router's ISH has come. */
    @Nullable
    Nsap remoteNet();

    Subnetwork service();

    /** The node's uptime when the circuit was made. */
    Duration createdAt();

    /** What is left of the remote router's ISH. */
    Duration holdingTimeLeft();

    /** What is left of the lifetime in the last join event; zero if there is none. */
    Duration lifetimeLeft();

    long dataIn();

    long dataOut();
}

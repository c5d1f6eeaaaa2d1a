package dev.signalbox.atm.status;

import dev.signalbox.atm.model.AtmAddress;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A call at an end system. Its endpoint has VPI and VCI 0 until the network has assigned them. */
public interface UserCall extends CallStatus {
    /** Counts up from 1. */
    int number();

    @Nullable
    AtmAddress calling();

    AtmAddress called();

    /** The forward transit delay that the network commits to, if one was asked for. */
    @Nullable
    Duration delay();

    /** The forward delay variation, likewise. */
    @Nullable
    Duration delayVariation();
}

package dev.signalbox.cmip.events;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.Caller;
import dev.signalbox.wire.Octets;
import java.util.Optional;

/** An open association, as somewhere that reports can go. */
public interface Recipient {
    Caller caller();

    /** The AE title that the manager called from. */
    Optional<Ber> title();

    /** Queues an encoded event report, or counts it against {@code from} as discarded. */
    void deliver(Octets report, Discriminator from);
}

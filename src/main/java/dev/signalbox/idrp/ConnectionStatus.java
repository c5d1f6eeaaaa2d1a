package dev.signalbox.idrp;

import dev.signalbox.idrp.pdu.ErrorReport;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A connection's state, numbers and timers. Counters run for the life of the adjacency. Any thread may read them. */
public interface ConnectionStatus {
    ConnectionState state();

    /** How long the connection has been in its state. */
    Duration timeInState();

    long lastSequenceSent();

    long lastSequenceReceived();

    long lastAckSent();

    long lastAckReceived();

    /** The last sequence number of the previous connection; 0 if there was none. */
    long lastPriorSequence();

    /** BISPDUs sent and not yet acknowledged. */
    int outstandingPdus();

    /** UPDATEs taken in sequence. */
    long updatesIn();

    /** UPDATEs sent, not counting retransmissions. */
    long updatesOut();

    long bispdusIn();

    long bispdusOut();

    long keepalivesSinceLastUpdate();

    long retransmissions();

    /** BISPDUs dropped for a bad length, type or validation pattern. */
    long headerFaults();

    /** Entries into the established state. */
    long establishments();

    @Nullable
    ErrorReport lastErrorSent();

    @Nullable
    ErrorReport lastErrorReceived();

    TimerReading holdTimer();

    /** Runs from the last BISPDU sent until the next KEEPALIVE is due. */
    TimerReading keepaliveTimer();

    /** Zero unless this connection is established and has received one. */
    Duration sinceKeepaliveReceived();

    TimerReading closeWaitTimer();
}

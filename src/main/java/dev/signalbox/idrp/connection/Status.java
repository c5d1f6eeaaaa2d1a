package dev.signalbox.idrp.connection;

import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.ConnectionStatus;
import dev.signalbox.idrp.TimerReading;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.time.Clock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The readable side of a connection. Only the engine's thread writes it. */
final class Status implements ConnectionStatus {
    static final long NEVER = Long.MIN_VALUE;

    final AtomicLong updatesIn = new AtomicLong();
    final AtomicLong updatesOut = new AtomicLong();
    final AtomicLong bispdusIn = new AtomicLong();
    final AtomicLong bispdusOut = new AtomicLong();
    final AtomicLong keepalivesSinceLastUpdate = new AtomicLong();
    final AtomicLong retransmissions = new AtomicLong();
    final AtomicLong headerFaults = new AtomicLong();
    final AtomicLong establishments = new AtomicLong();
    volatile ConnectionState state = ConnectionState.CLOSED;
    volatile long enteredAt;
    volatile long keepaliveReceivedAt = NEVER;
    volatile long lastSequenceSent;
    volatile long lastSequenceReceived;
    volatile long lastAckSent;
    volatile long lastAckReceived;
    volatile long lastPriorSequence;
    volatile int outstandingPdus;
    volatile @Nullable ErrorReport lastErrorSent;
    volatile @Nullable ErrorReport lastErrorReceived;

    final Deadline hold;
    final Deadline keepalive;
    final Deadline closeWait;
    private final Clock clock;

    Status(Clock clock, Deadline hold, Deadline keepalive, Deadline closeWait) {
        this.clock = clock;
        this.hold = hold;
        this.keepalive = keepalive;
        this.closeWait = closeWait;
        enteredAt = clock.nanos();
    }

    @Override
    public ConnectionState state() {
        return state;
    }

    @Override
    public Duration timeInState() {
        return since(enteredAt);
    }

    @Override
    public long lastSequenceSent() {
        return lastSequenceSent;
    }

    @Override
    public long lastSequenceReceived() {
        return lastSequenceReceived;
    }

    @Override
    public long lastAckSent() {
        return lastAckSent;
    }

    @Override
    public long lastAckReceived() {
        return lastAckReceived;
    }

    @Override
    public long lastPriorSequence() {
        return lastPriorSequence;
    }

    @Override
    public int outstandingPdus() {
        return outstandingPdus;
    }

    @Override
    public long updatesIn() {
        return updatesIn.get();
    }

    @Override
    public long updatesOut() {
        return updatesOut.get();
    }

    @Override
    public long bispdusIn() {
        return bispdusIn.get();
    }

    @Override
    public long bispdusOut() {
        return bispdusOut.get();
    }

    @Override
    public long keepalivesSinceLastUpdate() {
        return keepalivesSinceLastUpdate.get();
    }

    @Override
    public long retransmissions() {
        return retransmissions.get();
    }

    @Override
    public long headerFaults() {
        return headerFaults.get();
    }

    @Override
    public long establishments() {
        return establishments.get();
    }

    @Override
    public @Nullable ErrorReport lastErrorSent() {
        return lastErrorSent;
    }

    @Override
    public @Nullable ErrorReport lastErrorReceived() {
        return lastErrorReceived;
    }

    @Override
    public TimerReading holdTimer() {
        return hold.read();
    }

    @Override
    public TimerReading keepaliveTimer() {
        return keepalive.read();
    }

    @Override
    public Duration sinceKeepaliveReceived() {
        return since(keepaliveReceivedAt);
    }

    @Override
    public TimerReading closeWaitTimer() {
        return closeWait.read();
    }

    private Duration since(long instant) {
        return instant == NEVER ? Duration.ZERO : Duration.ofNanos(clock.nanos() - instant);
    }
}

package dev.signalbox.mobile.sme;

import dev.signalbox.mobile.CircuitRow;
import dev.signalbox.mobile.CircuitTimers;
import dev.signalbox.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** When a circuit last did each thing, and so what falls due next. */
final class Deadlines {
    /** In order of precedence, where several fall due together. */
    enum Deadline {
        /** The remote router's ISH runs out. */
        HOLDING_TIME,
        WATCHDOG,
        IDLE,
        /** Our ISH must be renewed. */
        REFRESH,
        /** A spare link carries no data, so an ISH must feed the remote end's watchdog. */
        KEEP_ALIVE,
        CALL_RETRY
    }

    private static final int ISHS_PER_PERIOD = 3;
    private static final long NEVER = Long.MAX_VALUE;
    private static final List<Deadline> WHILE_OPEN =
            List.of(Deadline.HOLDING_TIME, Deadline.WATCHDOG, Deadline.IDLE, Deadline.REFRESH, Deadline.KEEP_ALIVE);

    private final Clock clock;
    private final Supplier<CircuitTimers> timers;
    private volatile long heldUntil;
    private Duration offered = Duration.ZERO;
    private long lastHeard;
    private long lastSent;
    private long lastIshSent;
    private long lastUsed;

    Deadlines(Clock clock, Supplier<CircuitTimers> timers) {
        this.clock = clock;
        this.timers = timers;
    }

    void heard() {
        lastHeard = clock.nanos();
    }

    void hold(Duration holdingTime) {
        heard();
        heldUntil = lastHeard + holdingTime.toNanos();
    }

    /** Data has crossed, either way. */
    void used() {
        lastUsed = clock.nanos();
    }

    void sent() {
        lastSent = clock.nanos();
    }

    void sentIsh(Duration holdingTime) {
        lastIshSent = clock.nanos();
        offered = holdingTime;
    }

    boolean hasJustSentIsh() {
        return clock.nanos() - lastIshSent < timers.get().callRetry().toNanos() / 2;
    }

    /** Any thread may ask. */
    Duration holdingTimeLeft() {
        return until(Deadline.HOLDING_TIME);
    }

    @Nullable
    Deadline next(CircuitRow.State state) {
        List<Deadline> running = switch (state) {
            case CALLING, REOPENING -> List.of(Deadline.CALL_RETRY);
            case OPEN -> WHILE_OPEN;
            case IDLE -> List.of(Deadline.HOLDING_TIME, Deadline.REFRESH);
            case CLOSED -> List.of();
        };
        Deadline first = null;
        for (Deadline deadline : running) {
            first = first == null || dueAt(deadline) < dueAt(first) ? deadline : first;
        }
        return first;
    }

    Duration until(Deadline deadline) {
        return Duration.ofNanos(Math.max(0, dueAt(deadline) - clock.nanos()));
    }

    private long dueAt(Deadline deadline) {
        return switch (deadline) {
            case HOLDING_TIME -> heldUntil;
            case WATCHDOG -> after(lastHeard, timers.get().watchdog().toNanos());
            case IDLE -> after(lastUsed, timers.get().idle().toNanos());
            case REFRESH -> after(lastIshSent, offered.toNanos() / ISHS_PER_PERIOD);
            case KEEP_ALIVE -> after(lastSent, timers.get().watchdog().toNanos() / ISHS_PER_PERIOD);
            case CALL_RETRY -> after(lastIshSent, timers.get().callRetry().toNanos());
        };
    }

    private static long after(long start, long period) {
        return period == 0 ? NEVER : start + period;
    }
}

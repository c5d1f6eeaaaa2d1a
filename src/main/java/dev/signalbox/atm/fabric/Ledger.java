package dev.signalbox.atm.fabric;

import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.atm.status.ClearedCall;
import dev.signalbox.atm.status.Totals;
import dev.signalbox.time.Clock;
import dev.signalbox.view.View;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLongArray;

/** A switch's totals, and its latest cleared calls. */
public final class Ledger implements Totals {
    private static final int CLEARED_CALLS_KEPT = 256;

    private final Clock clock;
    private final AtomicLongArray counts = new AtomicLongArray(Count.values().length);
    private final Map<Count, Integer> slots = new EnumMap<>(Count.class);
    private final NavigableMap<Long, ClearedCall> cleared = new ConcurrentSkipListMap<>();
    private volatile Durations hardDurations = Durations.NONE;
    private volatile Durations softDurations = Durations.NONE;
    private long lastCleared;

    Ledger(Clock clock) {
        this.clock = clock;
        for (Count count : Count.values()) {
            slots.put(count, slots.size());
        }
    }

    public void add(Count count, int amount) {
        counts.addAndGet(Objects.requireNonNull(slots.get(count)), amount);
    }

    public void rerouted(AtmEvent.Kind kind, Duration took) {
        if (kind == AtmEvent.Kind.HARD) {
            hardDurations = hardDurations.plus(took);
            add(Count.HARD_REROUTES_SUCCEEDED, 1);
        } else {
            softDurations = softDurations.plus(took);
            add(Count.SOFT_REROUTES_SUCCEEDED, 1);
        }
    }

    public void noteCleared(Endpoint endpoint, Clearing clearing) {
        if (!clearing.cause().is(CauseCode.NORMAL_CLEARING)) {
            lastCleared++;
            cleared.put(lastCleared, new ClearedCall(lastCleared, clock.nanos(), endpoint, clearing.toFailure()));
            cleared.remove(lastCleared - CLEARED_CALLS_KEPT);
        }
    }

    public View<Long, ClearedCall> clearedCalls() {
        return View.of(cleared);
    }

    @Override
    public long get(Count count) {
        return counts.get(Objects.requireNonNull(slots.get(count)));
    }

    @Override
    public Durations hardDurations() {
        return hardDurations;
    }

    @Override
    public Durations softDurations() {
        return softDurations;
    }
}

package dev.signalbox.atm.fabric;

import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.time.Scheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** Passes on a few call events as they are, and turns a burst of them into one summary. */
public final class EventDigest {
    private static final Duration HOLD = Duration.ofMillis(250);
    /** A burst is over once it has paused for this long. */
    private static final Duration QUIET = Duration.ofSeconds(1);
    /** A burst that never pauses is still reported this often. */
    private static final Duration LONGEST = Duration.ofSeconds(30);

    private final Scheduler scheduler;
    private final IntSupplier threshold;
    private final Consumer<AtmEvent> listener;
    private final List<AtmEvent> held = new ArrayList<>();
    private final Map<Tally, Integer> tallies = new EnumMap<>(Tally.class);
    private boolean burst;
    private long firstAt;
    private long lastAt;

    private enum Tally {
        HARD_REROUTED,
        SOFT_REROUTED,
        HARD_FAILED,
        SOFT_FAILED,
        DOWN,
        RESTORED
    }

    EventDigest(Scheduler scheduler, IntSupplier threshold, Consumer<AtmEvent> listener) {
        this.scheduler = scheduler;
        this.threshold = threshold;
        this.listener = listener;
    }

    public void report(AtmEvent.Rerouted event) {
        hold(event, event.kind() == AtmEvent.Kind.HARD ? Tally.HARD_REROUTED : Tally.SOFT_REROUTED);
    }

    public void report(AtmEvent.RerouteFailed event) {
        hold(event, event.kind() == AtmEvent.Kind.HARD ? Tally.HARD_FAILED : Tally.SOFT_FAILED);
    }

    public void report(AtmEvent.SoftPvcDown event) {
        hold(event, Tally.DOWN);
    }

    public void report(AtmEvent.SoftPvcRestored event) {
        hold(event, Tally.RESTORED);
    }

    private void hold(AtmEvent event, Tally tally) {
        lastAt = scheduler.nanos();
        if (tallies.isEmpty()) {
            firstAt = lastAt;
            scheduler.schedule(HOLD, this::flush);
        }
        tallies.merge(tally, 1, Integer::sum);
        burst |= held.size() >= threshold.getAsInt();
        if (!burst) {
            held.add(event);
        }
    }

    private void flush() {
        long now = scheduler.nanos();
        if (burst && now - lastAt < QUIET.toNanos() && now - firstAt < LONGEST.toNanos()) {
            scheduler.schedule(QUIET.minusNanos(now - lastAt), this::flush);
            return;
        }
        List<AtmEvent> due = burst ? List.of(summary()) : List.copyOf(held);
        held.clear();
        tallies.clear();
        burst = false;
        due.forEach(listener);
    }

    private AtmEvent summary() {
        return new AtmEvent.Summary(
                tallies.getOrDefault(Tally.HARD_REROUTED, 0),
                tallies.getOrDefault(Tally.SOFT_REROUTED, 0),
                tallies.getOrDefault(Tally.HARD_FAILED, 0),
                tallies.getOrDefault(Tally.SOFT_FAILED, 0),
                tallies.getOrDefault(Tally.DOWN, 0),
                tallies.getOrDefault(Tally.RESTORED, 0),
                Duration.ofNanos(lastAt - firstAt));
    }
}

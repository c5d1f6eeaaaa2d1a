package dev.signalbox.testing;

import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;

/** Time that moves only when the test says so. Timers due at the same instant run in the order they were set. */
public final class ManualClock implements Scheduler {
    private final TreeSet<Pending> pending = new TreeSet<>(
            Comparator.<Pending>comparingLong(timer -> timer.due).thenComparingLong(timer -> timer.order));
    private volatile long now;
    private long scheduled;

    @Override
    public long nanos() {
        return now;
    }

    @Override
    public Timer schedule(Duration delay, Runnable expiry) {
        var timer = new Pending(now + Math.max(0, delay.toNanos()), scheduled++, expiry);
        pending.add(timer);
        return timer;
    }

    /** Moves time on, running each timer at its own instant. */
    public void advance(Duration duration) {
        advanceUntil(() -> false, duration);
    }

    /** Runs timers until the condition holds or the limit is spent, and says whether it holds. */
    public boolean advanceUntil(BooleanSupplier condition, Duration limit) {
        long end = now + limit.toNanos();
        while (!condition.getAsBoolean()) {
            if (pending.isEmpty() || pending.first().due > end) {
                now = end;
                return condition.getAsBoolean();
            }
            Pending timer = pending.first();
            now = timer.due;
            timer.cancel();
            timer.expiry.run();
        }
        return true;
    }

    /** For leak checks. */
    public int runningTimers() {
        return pending.size();
    }

    private final class Pending implements Timer {
        private final long due;
        private final long order;
        private final Runnable expiry;
        private volatile boolean running = true;

        Pending(long due, long order, Runnable expiry) {
            this.due = due;
            this.order = order;
            this.expiry = expiry;
        }

        @Override
        public void cancel() {
            running = false;
            pending.remove(this);
        }

        @Override
        public boolean isRunning() {
            return running;
        }

        @Override
        public Duration remaining() {
            return running ? Duration.ofNanos(due - now) : Duration.ZERO;
        }
    }
}

package dev.signalbox.idrp.connection;

import dev.signalbox.idrp.TimerReading;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.time.Duration;

/** A restartable timer that any thread may read. Putting it off costs no call to the scheduler. */
public final class Deadline {
    private static final long STOPPED = Long.MIN_VALUE;

    private final Scheduler scheduler;
    private final Runnable expiry;
    private volatile long startedAt;
    private volatile long dueAt = STOPPED;
    private Timer wakeUp = Timer.STOPPED;
    private long wakeUpAt;

    public Deadline(Scheduler scheduler, Runnable expiry) {
        this.scheduler = scheduler;
        this.expiry = expiry;
    }

    /** Starts it afresh, whether or not it is running. */
    public void start(Duration delay) {
        startedAt = scheduler.nanos();
        dueAt = startedAt + delay.toNanos();
        if (!wakeUp.isRunning() || wakeUpAt > dueAt) {
            sleepFor(delay);
        }
    }

    public void startIfStopped(Duration delay) {
        if (!isRunning()) {
            start(delay);
        }
    }

    public void stop() {
        dueAt = STOPPED;
        wakeUp.cancel();
    }

    public boolean isRunning() {
        return dueAt != STOPPED;
    }

    public TimerReading read() {
        long started = startedAt;
        long due = dueAt;
        if (due == STOPPED) {
            return TimerReading.STOPPED;
        }
        long now = scheduler.nanos();
        return new TimerReading(true, Duration.ofNanos(now - started), Duration.ofNanos(Math.max(0, due - now)));
    }

    private void sleepFor(Duration delay) {
        wakeUp.cancel();
        wakeUpAt = dueAt;
        wakeUp = scheduler.schedule(delay, this::wake);
    }

    private void wake() {
        if (dueAt > wakeUpAt) {
            sleepFor(Duration.ofNanos(Math.max(0, dueAt - scheduler.nanos())));
        } else {
            dueAt = STOPPED;
            expiry.run();
        }
    }
}

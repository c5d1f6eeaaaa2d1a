package dev.signalbox.time;

import java.time.Duration;

/** Lets a burst through at once, and after it a steady rate. Any thread may ask. */
public final class RateLimit {
    private final Clock clock;

    /** When all that has been let through would be done, had it gone at the steady rate. */
    private long busyUntil;

    public RateLimit(Clock clock) {
        this.clock = clock;
    }

    public synchronized boolean admits(Duration interval, long burst) {
        long now = clock.nanos();
        long step = interval.toNanos();
        // The upper bound forgives what was run up under a stricter limit.
        busyUntil = Math.min(Math.max(busyUntil, now), now + burst * step);
        if (busyUntil + step > now + burst * step) {
            return false;
        }
        busyUntil += step;
        return true;
    }
}

package dev.signalbox.time;

import java.time.Duration;

/** Runs an engine's timers, on the one thread that writes its state. */
public interface Scheduler extends Clock {
    /** Runs {@code expiry} once after {@code delay}. With no delay it still runs later, after pending input. */
    Timer schedule(Duration delay, Runnable expiry);
}

package dev.signalbox.time;

/** Monotonic time. Any thread may read it. */
@FunctionalInterface
public interface Clock {
    /** Nanoseconds since the node started. */
    long nanos();
}

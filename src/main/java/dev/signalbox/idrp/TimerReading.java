package dev.signalbox.idrp;

import java.time.Duration;

/** A timer at one instant. Both times are zero unless it is running. */
public record TimerReading(boolean running, Duration elapsed, Duration remaining) {
    public static final TimerReading STOPPED = new TimerReading(false, Duration.ZERO, Duration.ZERO);
}

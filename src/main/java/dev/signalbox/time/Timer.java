package dev.signalbox.time;

import java.time.Duration;

/** One scheduled expiry. */
public interface Timer {
    /** A timer that is not running, so that a field need never be null. */
    Timer STOPPED = new Timer() {
        @Override
        public void cancel() {}

        @Override
        public boolean isRunning() {
            return false;
        }

        @Override
        public Duration remaining() {
            return Duration.ZERO;
        }
    };

    /** After this the expiry never runs. Harmless on a timer that has stopped. */
    void cancel();

    /** False once cancelled, and from the moment the expiry begins to run. Any thread may ask. */
    boolean isRunning();

    /** Zero unless running. Any thread may ask. */
    Duration remaining();
}

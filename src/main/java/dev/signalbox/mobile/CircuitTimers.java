package dev.signalbox.mobile;

import java.time.Duration;

/**
 * The timing of one subnetwork's circuits.
 *
 * @param holdingTime what our ISH offers; it is sent again after a third of that
 * @param holdingTimeWithoutIdrp the same, where ISHs alone keep the routes alive
 * @param watchdog how long a circuit may be silent; zero for ever
 * @param idle how long a circuit stays open with no data; zero for ever
 * @param callRetry the wait for a call to be accepted, each of {@link #CALL_ATTEMPTS} times
 * @param pollInterval the pause between polls, and before a lost circuit or connection is tried again
 */
public record CircuitTimers(
        Duration holdingTime,
        Duration holdingTimeWithoutIdrp,
        Duration watchdog,
        Duration idle,
        Duration callRetry,
        Duration pollInterval) {
    public static final int CALL_ATTEMPTS = 5;

    public static final CircuitTimers DEFAULT = new CircuitTimers(
            Duration.ofSeconds(65_534),
            Duration.ofSeconds(30),
            Duration.ofMinutes(3),
            Duration.ZERO,
            Duration.ofSeconds(2),
            Duration.ofSeconds(10));
}

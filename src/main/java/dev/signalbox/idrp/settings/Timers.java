package dev.signalbox.idrp.settings;

import java.time.Duration;

/**
 * The timers of a BIS.
 *
 * @param hold how long a neighbour may stay silent; whole seconds
 * @param retransmission how long an unacknowledged BISPDU waits to be sent again
 * @param restartDelay the pause before a closed connection is opened again; it doubles, to 32 times, while errors recur
 * @param minRouteAdvertisement between advertisements of better routes to one destination; zero for no pause
 * @param minRdOrigination between advertisements of new prefixes of this domain; zero for no pause
 * @param integrityCheck between checks of the Adj-RIBs-In
 */
public record Timers(
        Duration hold,
        Duration retransmission,
        Duration closeWait,
        Duration restartDelay,
        Duration minRouteAdvertisement,
        Duration minRdOrigination,
        Duration integrityCheck) {
    public static final Timers DEFAULT = new Timers(
            Duration.ofSeconds(90),
            Duration.ofSeconds(2),
            Duration.ofSeconds(150),
            Duration.ofSeconds(1),
            Duration.ofSeconds(5),
            Duration.ofMinutes(15),
            Duration.ofMinutes(5));

    public Timers {
        Ranges.requireHoldTime(hold);
        Ranges.requirePositive("the retransmission time", retransmission);
        Ranges.requirePositive("the restart delay", restartDelay);
        Ranges.requirePositive("the integrity check interval", integrityCheck);
    }
}

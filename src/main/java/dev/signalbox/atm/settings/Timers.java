package dev.signalbox.atm.settings;

import java.time.Duration;
import java.util.stream.Stream;

/**
 * The timers of Q.2931, and of soft PVCs. T303, T308, T316 and T322 each run twice before giving up.
 *
 * @param t309 how long active calls outlive an inter-domain interface's signalling connection; zero for not at all
 * @param softPvcRetry the wait before a soft PVC tries again; it doubles up to eight times this
 * @param settling how long after start-up soft PVCs hold out for their best path, while links are still coming up
 */
public record Timers(
        Duration t301,
        Duration t303,
        Duration t308,
        Duration t309,
        Duration t310,
        Duration t313,
        Duration t316,
        Duration t322,
        Duration softPvcRetry,
        Duration settling) {
    /** af-cs-0173 6.7. Managers change it, so it is set by a command of its own. */
    public static final Duration DEFAULT_HARD_REROUTING_TIME = Duration.ofSeconds(15);

    public static final Timers DEFAULT = new Timers(
            Duration.ofMinutes(3),
            Duration.ofSeconds(4),
            Duration.ofSeconds(30),
            Duration.ZERO,
            Duration.ofSeconds(30),
            Duration.ofSeconds(4),
            Duration.ofMinutes(2),
            Duration.ofSeconds(4),
            Duration.ofSeconds(1),
            Duration.ofSeconds(3));

    public Timers {
        if (Stream.of(t301, t303, t308, t310, t313, t316, t322, softPvcRetry)
                .anyMatch(time -> time.isNegative() || time.isZero())) {
            throw new IllegalArgumentException("a timer must be longer than zero");
        }
    }

    public Timers withSoftPvcs(Duration retry, Duration settlingTime) {
        return new Timers(t301, t303, t308, t309, t310, t313, t316, t322, retry, settlingTime);
    }

    public Timers withT309(Duration time) {
        return new Timers(t301, t303, t308, time, t310, t313, t316, t322, softPvcRetry, settling);
    }
}

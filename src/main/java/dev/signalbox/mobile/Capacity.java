package dev.signalbox.mobile;

import java.time.Duration;

/**
 * How many remote routers are known over mobile subnetworks, and for how long.
 *
 * @param maxAircraft counts those in contact and those retained; the longest gone make room first
 * @param retention how long an adjacentBIS outlives its last link
 */
public record Capacity(int maxAircraft, Duration retention) {
    public static final int MOST_AIRCRAFT = 1_000_000;
    public static final int MAX_LINKS_PER_ROUTER = 8;
    public static final Duration SHORTEST_RETENTION = Duration.ofMinutes(1);
    public static final Duration LONGEST_RETENTION = Duration.ofHours(5);

    public static final Capacity DEFAULT = new Capacity(16_384, Duration.ofMinutes(15));
}

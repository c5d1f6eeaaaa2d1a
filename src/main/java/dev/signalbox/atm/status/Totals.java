package dev.signalbox.atm.status;

import java.time.Duration;

/** A switch's counts since it started. Reroutes are counted only by the node that began them. */
public interface Totals {
    enum Count {
        /** A gauge: calls carried or being set up, transit calls included. */
        CALLS,
        /** A gauge: calls whose hard reroute is under way, at either edge. */
        HARD_REROUTES_IN_PROGRESS,
        /** A gauge: soft PVCs that start here. */
        SOFT_PVCS,
        /** A gauge. */
        SOFT_PVCS_CONNECTED,
        /** A gauge: endpoint keys in use. */
        ENDPOINT_KEYS,
        CALLS_CONNECTED,
        CALLS_FAILED,
        /** Crankbacks that came back to this node as the author of the route. */
        CRANKBACKS,
        HARD_REROUTES_SUCCEEDED,
        HARD_REROUTES_FAILED,
        SOFT_REROUTES_SUCCEEDED,
        SOFT_REROUTES_FAILED,
        /** Calls cleared, at either edge, because a hard reroute failed. */
        CALLS_LOST
    }

    /** How long the successful reroutes took, from trigger to CONNECT. */
    record Durations(long count, Duration last, Duration longest, Duration total) {
        public static final Durations NONE = new Durations(0, Duration.ZERO, Duration.ZERO, Duration.ZERO);

        public Durations plus(Duration next) {
            return new Durations(count + 1, next, next.compareTo(longest) > 0 ? next : longest, total.plus(next));
        }

        public Duration mean() {
            return count == 0 ? Duration.ZERO : total.dividedBy(count);
        }
    }

    long get(Count count);

    Durations hardDurations();

    Durations softDurations();
}

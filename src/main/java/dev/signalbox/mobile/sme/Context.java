package dev.signalbox.mobile.sme;

import dev.signalbox.mobile.CircuitKey;
import dev.signalbox.mobile.Station;
import dev.signalbox.time.Scheduler;
import java.time.Duration;
import java.util.NavigableMap;

/** What the parts of one IS-SME share. */
record Context(Station station, Scheduler scheduler, Peers peers, NavigableMap<CircuitKey, Circuit> circuits) {
    Duration uptime() {
        return Duration.ofNanos(scheduler.nanos());
    }
}

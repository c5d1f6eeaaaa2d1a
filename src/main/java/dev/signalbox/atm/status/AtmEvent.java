package dev.signalbox.atm.status;

import dev.signalbox.atm.model.Endpoint;
import java.time.Duration;

/**
 * What a switch reports. Events about calls are held for a quarter of a second, so that a burst can be replaced by
 * one {@link Summary}.
 */
public sealed interface AtmEvent {
    enum Kind {
        HARD,
        SOFT
    }

    /** A reroute that this node began has succeeded. */
    record Rerouted(Endpoint endpoint, Kind kind, Route route, Duration took) implements AtmEvent {}

    /** After a hard reroute fails, the call is gone and both edges say so. After a soft one it stays where it was. */
    record RerouteFailed(Endpoint endpoint, Kind kind, Failure failure) implements AtmEvent {}

    /** A connected soft PVC that starts here was cleared. */
    record SoftPvcDown(Endpoint endpoint, String name, Failure failure) implements AtmEvent {}

    /** A soft PVC that was reported down is connected again. */
    record SoftPvcRestored(Endpoint endpoint, String name) implements AtmEvent {}

    /** Stands for a burst of the four events above. */
    record Summary(
            int hardRerouted,
            int softRerouted,
            int hardFailed,
            int softFailed,
            int softPvcsDown,
            int softPvcsRestored,
            Duration took)
            implements AtmEvent {}

    /** The peer acknowledged neither of two RESTART messages. */
    record RestartUnanswered(int ifIndex) implements AtmEvent {}

    /** A drain has stopped making progress, with this many connections still on the link. */
    record DrainIncomplete(int ifIndex, int connections) implements AtmEvent {}
}

package dev.signalbox.manage.wording;

import dev.signalbox.atm.status.AtmEvent;
import java.util.StringJoiner;

/** A switch's events. */
public final class AtmWording {
    private AtmWording() {}

    public static Statement of(AtmEvent event) {
        if (event instanceof AtmEvent.Rerouted moved) {
            return Statement.good("Call %s %s rerouted over %s in %s"
                    .formatted(
                            moved.endpoint(),
                            Words.of(moved.kind()),
                            String.join(", ", moved.route().linkNames()),
                            Words.of(moved.took())));
        }
        if (event instanceof AtmEvent.RerouteFailed failed) {
            String outcome = failed.kind() == AtmEvent.Kind.HARD ? "is lost" : "stays where it was";
            return Statement.bad("Call %s %s, as its %s reroute failed: %s"
                    .formatted(
                            failed.endpoint(),
                            outcome,
                            Words.of(failed.kind()),
                            failed.failure().text()));
        }
        if (event instanceof AtmEvent.SoftPvcDown down) {
            return Statement.bad("Soft PVC %s (%s) is down: %s"
                    .formatted(down.name(), down.endpoint(), down.failure().text()));
        }
        if (event instanceof AtmEvent.SoftPvcRestored restored) {
            return Statement.good(
                    "Soft PVC %s (%s) is connected again".formatted(restored.name(), restored.endpoint()));
        }
        if (event instanceof AtmEvent.Summary burst) {
            return of(burst);
        }
        if (event instanceof AtmEvent.RestartUnanswered restart) {
            return Statement.bad("The peer on interface " + restart.ifIndex() + " did not acknowledge a RESTART");
        }
        if (event instanceof AtmEvent.DrainIncomplete drain) {
            return Statement.bad("Draining interface %d has left %s on it"
                    .formatted(drain.ifIndex(), Words.count(drain.connections(), "connection")));
        }
        throw new IllegalArgumentException("no wording for " + event);
    }

    private static Statement of(AtmEvent.Summary burst) {
        // It runs from the first event to the last, so a short one could be mistaken for how long a reroute took.
        String span = burst.took().toSeconds() > 0 ? ", over " + Words.of(burst.took()) : "";
        var parts = new StringJoiner(", ", "", span);
        add(parts, burst.hardRerouted(), "call", "hard rerouted");
        add(parts, burst.softRerouted(), "call", "soft rerouted");
        add(parts, burst.hardFailed(), "call", "lost");
        add(parts, burst.softFailed(), "soft reroute", "failed");
        add(parts, burst.softPvcsDown(), "soft PVC", "down");
        add(parts, burst.softPvcsRestored(), "soft PVC", "connected again");
        boolean harm = burst.hardFailed() > 0 || burst.softFailed() > 0 || burst.softPvcsDown() > 0;
        return harm ? Statement.bad(parts.toString()) : Statement.good(parts.toString());
    }

    private static void add(StringJoiner parts, int count, String noun, String outcome) {
        if (count > 0) {
            parts.add(Words.count(count, noun) + " " + outcome);
        }
    }
}

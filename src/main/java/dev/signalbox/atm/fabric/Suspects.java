package dev.signalbox.atm.fabric;

import dev.signalbox.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Links that were just found to be down. Nothing says when one comes back, so each is soon forgotten. */
final class Suspects {
    private static final long MEMORY = Duration.ofSeconds(2).toNanos();

    private final Clock clock;
    private final Map<String, Long> foundAt = new HashMap<>();

    Suspects(Clock clock) {
        this.clock = clock;
    }

    void add(List<String> links) {
        long now = clock.nanos();
        links.forEach(link -> foundAt.put(link, now));
    }

    Set<String> links() {
        if (!foundAt.isEmpty()) {
            long now = clock.nanos();
            foundAt.values().removeIf(time -> now - time > MEMORY);
        }
        return foundAt.keySet();
    }
}

package dev.signalbox.clnp.forward;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SecurityLabel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The links to each adjacent system, newest first. */
final class Links {
    private final Map<Nsap, List<Link>> bySystem = new HashMap<>();

    void add(Nsap system, Link link) {
        bySystem.computeIfAbsent(system, unused -> new ArrayList<>(1)).add(0, link);
    }

    void remove(Nsap system, Link link) {
        bySystem.computeIfPresent(system, (unused, links) -> links.remove(link) && links.isEmpty() ? null : links);
    }

    List<Link> to(Nsap system) {
        return bySystem.getOrDefault(system, List.of());
    }

    @Nullable
    Link permitting(Nsap system, SecurityLabel label) {
        for (Link link : to(system)) {
            if (link.permits(label)) {
                return link;
            }
        }
        return null;
    }

    /** A link that permits the label if there is one, and otherwise any. */
    @Nullable
    Link preferring(Nsap system, SecurityLabel label) {
        Link permitting = permitting(system, label);
        List<Link> links = bySystem.get(system);
        return permitting != null || links == null ? permitting : links.get(0);
    }
}

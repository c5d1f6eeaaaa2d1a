package dev.signalbox.web.map;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network to draw. Where each thing goes is left to the page.
 *
 * @param partial whether some of it was left out to keep the drawing legible
 */
public record Graph(List<Vertex> vertices, List<Edge> edges, boolean partial) {
    public enum Kind {
        SWITCH,
        END_SYSTEM,
        GROUND,
        AIR_GROUND,
        AIRCRAFT,
        /** All of one router's aircraft, when there are too many to draw. */
        FLEET
    }

    /** Of two ends that disagree, the later constant is shown. */
    public enum State {
        /** Neither end is in this process. */
        UNKNOWN,
        UP,
        DRAINING,
        OPENING,
        DOWN,
        /** Down because a manager said so. */
        DISABLED
    }

    /** @param node the node of this process that it is, if any */
    public record Vertex(
            String id, String label, Kind kind, @Nullable String node) {}

    /** @param calls null except on an ATM link with an end in this process */
    public record Edge(
            String id,
            String from,
            String to,
            String name,
            State state,
            @Nullable Integer calls) {}
}

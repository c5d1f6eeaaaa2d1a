package dev.signalbox.manage.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.config.idrp.Neighbor;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.settings.NeighborSettings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A neighbour as managers see it. It has at least one of its two sides.
 *
 * @param configured null for one that route initiation made, which is never stored
 * @param live null for one that is not in service
 */
public record NeighborRow(
        Nsap net, @Nullable Neighbor configured, @Nullable Adjacency live) {
    public NeighborSettings settings() {
        return configured != null
                ? configured.settings()
                : Objects.requireNonNull(live).settings();
    }

    /** Null for a row that has not been given one yet. */
    public @Nullable Nsap rdi() {
        return configured != null
                ? configured.rdi()
                : Objects.requireNonNull(live).rdi();
    }

    public boolean isStarted() {
        return configured != null
                ? configured.started()
                : Objects.requireNonNull(live).isStarted();
    }

    public ConnectionState state() {
        return live == null ? ConnectionState.CLOSED : live.state();
    }
}

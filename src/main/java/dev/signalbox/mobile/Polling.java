package dev.signalbox.mobile;

import dev.signalbox.clnp.Snpa;
import java.util.List;

/**
 * Whom to call where no join event will come.
 *
 * @param enough polling rests while the subnetwork has this many circuits
 */
public record Polling(List<Snpa> addresses, int enough) {
    public static final Polling NONE = new Polling(List.of(), 0);

    public Polling {
        addresses = List.copyOf(addresses);
    }
}

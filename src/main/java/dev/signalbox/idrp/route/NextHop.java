package dev.signalbox.idrp.route;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.wire.Octets;
import java.util.List;

/**
 * The CLNP entry of a NEXT_HOP attribute.
 *
 * @param serverAllowed whether the receiver may pass it on
 */
public record NextHop(boolean serverAllowed, Nsap net, List<Octets> snpas) {
    public NextHop {
        snpas = List.copyOf(snpas);
    }
}

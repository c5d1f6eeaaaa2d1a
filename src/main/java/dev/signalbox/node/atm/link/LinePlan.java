package dev.signalbox.node.atm.link;

import dev.signalbox.wire.Octets;
import java.net.InetSocketAddress;
import java.util.Optional;

/**
 * How an interface gets its connection.
 *
 * @param hellos what two switches open with; absent on a UNI, which carries nothing but signalling
 * @param dial absent where the peer is the one to connect
 * @param listen a port's own listener; a PNNI link comes in by the switch's
 */
public record LinePlan(Optional<Hellos> hellos, Optional<InetSocketAddress> dial, Optional<InetSocketAddress> listen) {
    public record Hellos(Octets ours, Octets theirs) {}

    /** Whether a connection to the switch's own listener that starts with this message is for this interface. */
    boolean isOpenedBy(Octets message) {
        return dial.isEmpty()
                && listen.isEmpty()
                && hellos.filter(both -> both.theirs().equals(message)).isPresent();
    }

    /** A switch's UNI works, and ends soft PVCs, whether or not an end system is connected. */
    boolean operatesUnconnected() {
        return hellos.isEmpty() && dial.isEmpty();
    }
}

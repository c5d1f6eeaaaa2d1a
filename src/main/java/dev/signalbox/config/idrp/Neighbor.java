package dev.signalbox.config.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.forward.Link;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.wire.Octets;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A neighbour that the file or a manager has configured.
 *
 * @param address null if its only paths are the circuits of route initiation
 * @param mtu the longest CLNP PDU sent to that address
 * @param started whether the last word on it, the file's or a manager's, was to start it
 * @param inService false while a manager holds the row back from the engine
 */
public record Neighbor(
        String name, NeighborSettings settings, @Nullable Snpa address, int mtu, boolean started, boolean inService) {
    public static final int MAX_NAME_OCTETS = 64;

    public Neighbor {
        if (Octets.utf8(name).length() > MAX_NAME_OCTETS || name.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException(
                    "a neighbour's name has at most " + MAX_NAME_OCTETS + " octets, and no control character");
        }
        if (inService && settings.learnsRdi()) {
            throw new IllegalArgumentException("a neighbour needs an RDI");
        }
    }

    /** What a manager starts from: every default, no RDI yet, and so not in service. */
    public static Neighbor blank(Nsap net) {
        NeighborSettings settings =
                NeighborSettings.builder(net, net).learnsRdi(true).build();
        return new Neighbor("", settings, null, Link.LARGEST_PDU, true, false);
    }

    public Nsap net() {
        return settings.net();
    }

    /** Null until it has been given one. */
    public @Nullable Nsap rdi() {
        return settings.learnsRdi() ? null : settings.rdi();
    }

    public Neighbor withRdi(Nsap rdi) {
        return with(changed -> changed.rdi(rdi).learnsRdi(false));
    }

    public Neighbor with(UnaryOperator<NeighborSettings.Builder> change) {
        return new Neighbor(name, change.apply(settings.toBuilder()).build(), address, mtu, started, inService);
    }

    public Neighbor withLimits(@Nullable Integer preference, int maxRoutes) {
        return with(
                changed -> changed.imports(new ImportPolicy(settings.imports().filter(), preference, maxRoutes)));
    }

    public Neighbor withName(String text) {
        return new Neighbor(text, settings, address, mtu, started, inService);
    }

    public Neighbor withAddress(@Nullable Snpa endpoint) {
        return new Neighbor(name, settings, endpoint, mtu, started, inService);
    }

    public Neighbor withStarted(boolean start) {
        return new Neighbor(name, settings, address, mtu, start, inService);
    }

    public Neighbor withInService(boolean serve) {
        return new Neighbor(name, settings, address, mtu, started, serve);
    }

    /** @throws IllegalArgumentException if the router with this NET and port could never talk to it */
    public void requireUsableFrom(Nsap localNet, @Nullable InetSocketAddress listen) {
        if (net().sameSystemAs(localNet)) {
            throw new IllegalArgumentException("a neighbour cannot have the router's own NET");
        }
        if (address == null) {
            return;
        }
        if (listen == null) {
            throw new IllegalArgumentException("a neighbour with an address needs [bis] listen");
        }
        if (address.address().equals(listen)) {
            throw new IllegalArgumentException("a neighbour cannot have the router's own address");
        }
        InetAddress local = listen.getAddress();
        if (!local.isAnyLocalAddress()
                && local.getAddress().length != address.host().getAddress().length) {
            throw new IllegalArgumentException("its address and [bis] listen must both be IPv4 or both IPv6");
        }
    }
}

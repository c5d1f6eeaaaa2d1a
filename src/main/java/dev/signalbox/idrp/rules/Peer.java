package dev.signalbox.idrp.rules;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.route.RdPath;
import dev.signalbox.idrp.settings.ExportPolicy;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.Role;
import dev.signalbox.idrp.settings.Subnetwork;
import java.util.ArrayList;
import java.util.List;

/**
 * The other end of a route's hop, as the rules need to know it.
 *
 * @param identities the RDIs of its domain and its confederations
 * @param unshared our confederations that it is not in, outermost first: a route enters or exits these
 * @param entering what a route's path gains on arrival
 */
public record Peer(
        Nsap net,
        RouteRow.Origin origin,
        List<Nsap> identities,
        List<Nsap> unshared,
        RdPath entering,
        Link link,
        ImportPolicy imports,
        ExportPolicy exports) {

    public static Peer neighbor(Domain domain, NeighborSettings settings, Open open, List<Subnetwork> subnetworks) {
        boolean internal = open.rdi().equals(domain.settings().rdi());
        List<Nsap> unshared = new ArrayList<>(domain.confederations());
        unshared.removeAll(open.confederations());
        List<Nsap> identities = new ArrayList<>(open.confederations());
        identities.add(0, open.rdi());
        return new Peer(
                settings.net(),
                internal ? RouteRow.Origin.INTERNAL : RouteRow.Origin.EXTERNAL,
                List.copyOf(identities),
                List.copyOf(unshared),
                internal
                        ? RdPath.EMPTY
                        : RdPath.entering(unshared, domain.settings().rdi()),
                Link.of(settings, subnetworks),
                settings.imports(),
                settings.exports());
    }

    /** The source of routes that enter IDRP here: the BIS itself, or a system that does not speak it. */
    public static Peer outsideIdrp(Domain domain, Nsap net, RouteRow.Origin origin, Link link) {
        RdPath entering =
                RdPath.entering(domain.confederations(), domain.settings().rdi());
        return new Peer(
                net,
                origin,
                List.of(),
                domain.confederations(),
                entering,
                link,
                ImportPolicy.DEFAULT,
                ExportPolicy.DEFAULT);
    }

    public boolean isInternal() {
        return origin == RouteRow.Origin.INTERNAL;
    }

    public boolean isLocal() {
        return origin == RouteRow.Origin.LOCAL;
    }

    /** Whether it is an aircraft that this air/ground router serves. */
    public boolean isAircraftOf(Domain domain) {
        return link.isAirGround() && domain.settings().role() == Role.AIR_GROUND;
    }
}

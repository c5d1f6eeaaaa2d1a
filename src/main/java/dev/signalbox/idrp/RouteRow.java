package dev.signalbox.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.route.NextHop;
import dev.signalbox.idrp.route.PathAttributes;

/**
 * One prefix of one route, as management sees it.
 *
 * @param peer the system it came from, or for an advertised route went to; this BIS's NET for its own routes
 * @param origin what kind of system the peer is
 * @param preference the degree of preference; for an advertised route, what the UPDATE said
 */
public record RouteRow(
        Prefix prefix, Nsap peer, Origin origin, Status status, int preference, PathAttributes attributes) {
    public enum Origin {
        /** From this BIS's own internal systems. */
        LOCAL,
        /** From a BIS of this routing domain. */
        INTERNAL,
        /** From a BIS of another routing domain. */
        EXTERNAL,
        /** Through a system that does not speak IDRP. */
        DERIVED
    }

    public enum Status {
        /** In the Loc-RIB. Every advertised route has this status. */
        SELECTED,
        /** Usable, but another route is better. */
        ACCEPTED,
        /** Refused by policy, or because it has been here before. */
        REJECTED
    }

    /** The NET in the NEXT_HOP attribute, or else the peer's. */
    public Nsap nextHop() {
        NextHop named = attributes.nextHop();
        return named == null ? peer : named.net();
    }
}

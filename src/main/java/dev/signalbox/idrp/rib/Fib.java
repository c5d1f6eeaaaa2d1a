package dev.signalbox.idrp.rib;

import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.idrp.route.NextHop;
import dev.signalbox.idrp.route.Qos;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.route.SecurityTags;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Forwarding decisions (clause 8), read straight from the Loc-RIBs so that the two can never differ. */
final class Fib {
    private final LocRib locRib;
    private final Map<Nsap, Session> sessions;

    Fib(LocRib locRib, Map<Nsap, Session> sessions) {
        this.locRib = locRib;
        this.sessions = sessions;
    }

    @Nullable
    Nsap nextHop(Nsap address, Demand demand) {
        SecurityLabel label = demand.label();
        boolean labelled = !label.equals(SecurityLabel.GENERAL);
        List<Destination> matches = matches(address, demand, labelled);
        // The other RIB is no way round tags that bar this traffic: it serves only where the first knows nothing.
        if (matches.isEmpty()
                && SecurityTags.NONE.permits(label)
                && label.subnetworks().isEmpty()) {
            matches = matches(address, demand, !labelled);
        }
        for (Destination destination : matches) {
            Route route = choose(destination.selected, address, demand);
            if (route != null) {
                return nextHop(route, label);
            }
        }
        return null;
    }

    /** Longest prefix first within each RIB; the RIB that has all the packet's options, then those with fewer. */
    private List<Destination> matches(Nsap address, Demand demand, boolean secure) {
        Qos qos = switch (demand.metric()) {
            case NONE -> Qos.NONE;
            case TRANSIT_DELAY -> Qos.TRANSIT_DELAY;
            case RESIDUAL_ERROR -> Qos.RESIDUAL_ERROR;
            case EXPENSE -> Qos.EXPENSE;
        };
        boolean priority = demand.priority() > 0;
        Set<RibAtt> ribAtts = new LinkedHashSet<>(List.of(
                RibAtt.of(secure, priority, qos),
                RibAtt.of(secure, false, qos),
                RibAtt.of(secure, priority, Qos.NONE),
                RibAtt.of(secure, false, Qos.NONE)));
        List<Destination> matches = new ArrayList<>();
        for (RibAtt ribAtt : ribAtts) {
            int rib = locRib.domain.ribOf(ribAtt);
            if (rib > 0) {
                matches.addAll(locRib.destinations.covering(rib, address.octets(), address.length() * Byte.SIZE));
            }
        }
        return matches;
    }

    /** The best route that will do; but the order in which AOC traffic names its subnetworks comes first. */
    private static @Nullable Route choose(List<Route> routes, Nsap address, Demand demand) {
        Route chosen = null;
        int chosenRank = 0;
        for (Route route : routes) {
            int choice = demand.label().subnetworks().isEmpty() ? 0 : route.security.subnetworkChoice(demand.label());
            int rank = choice < 0 ? Integer.MAX_VALUE : choice;
            if ((chosen == null || rank < chosenRank) && serves(route, address, demand)) {
                chosen = route;
                chosenRank = rank;
            }
        }
        return chosen;
    }

    private static boolean serves(Route route, Nsap address, Demand demand) {
        return route.peer.isLocal()
                || (route.isFeasible()
                        && route.received().priority() <= demand.priority()
                        && route.security.permits(demand.label())
                        && route.peer.link().permits(demand.label())
                        // 7.16.3.1: what policy refuses from a neighbour must not reach it by a shorter prefix.
                        && route.peer.imports().filter().exclude().stream()
                                .noneMatch(refused -> refused.matches(address)));
    }

    private @Nullable Nsap nextHop(Route route, SecurityLabel label) {
        if (route.peer.isLocal()) {
            List<Nsap> intraIs = locRib.domain.settings().intraIs();
            return intraIs.isEmpty() ? null : intraIs.get(0);
        }
        NextHop named = route.received().nextHop();
        Session direct = named == null ? null : sessions.get(named.net());
        return direct != null && direct.peer().link().permits(label)
                ? direct.peer().net()
                : route.peer.net();
    }
}

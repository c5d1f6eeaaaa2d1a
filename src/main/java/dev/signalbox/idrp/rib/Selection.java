package dev.signalbox.idrp.rib;

import static java.util.Objects.requireNonNull;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.route.SecurityTags;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.wire.Octets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Picks among the routes to one destination (7.16.1, 7.16.2; ATN SARPs 5.8.3.2.5). */
final class Selection {
    /** The degree of preference, which the standard leaves to local policy. Best first. */
    private static final Comparator<Route> PREFERENCE = Comparator.<Route>comparingInt(route -> -route.preference)
            .thenComparingLong(route -> route.received().metric())
            .thenComparingInt(route -> route.received().hopCount());

    private static final Comparator<Nsap> AS_NUMBERS =
            Comparator.comparing(net -> net.octets().concat(Octets.copyOf(new byte[Nsap.MAX_OCTETS - net.length()])));
    private static final Comparator<Route> LOWEST_SENDER = Comparator.comparing(route -> route.peer.net(), AS_NUMBERS);
    private static final Comparator<Route> EXTERNAL_FIRST = Comparator.<Route, Boolean>comparing(
                    route -> route.peer.isInternal())
            .thenComparing(LOWEST_SENDER);
    private static final Comparator<Route> LOWEST_DISCRIMINATOR = Comparator.<Route>comparingInt(
                    route -> requireNonNull(route.received().multiExitDisc()))
            .thenComparing(LOWEST_SENDER);

    /** Routes that differ in these serve different traffic, so the best of each kind is kept. */
    private record Service(SecurityTags security, int priority) {}

    private Selection() {}

    /** Phase 1: what this BIS tells the others in its domain. */
    static List<Route> bestExternal(List<Route> candidates, BisSettings settings) {
        return select(
                candidates.stream().filter(route -> !route.peer.isInternal()).toList(), settings);
    }

    /** Phase 2. Best first. */
    static List<Route> select(List<Route> candidates, BisSettings settings) {
        if (candidates.isEmpty() || (candidates.size() == 1 && candidates.get(0).isFeasible())) {
            return candidates;
        }
        Map<Service, List<Route>> byService = new LinkedHashMap<>();
        for (Route route : candidates) {
            if (route.peer.isLocal()) {
                return List.of(route);
            }
            if (route.isFeasible() && !isSuperseded(route, candidates)) {
                var service = new Service(route.security, route.received().priority());
                byService.computeIfAbsent(service, unused -> new ArrayList<>()).add(route);
            }
        }
        return byService.values().stream()
                .map(routes -> best(routes, settings))
                .sorted(PREFERENCE.thenComparing(EXTERNAL_FIRST))
                .toList();
    }

    /** Where two routes from one neighbour share a prefix, its later word counts. */
    private static boolean isSuperseded(Route route, List<Route> candidates) {
        for (Route other : candidates) {
            if (other.serial > route.serial && other.isFeasible() && other.sameSourceAs(route)) {
                return true;
            }
        }
        return false;
    }

    private static Route best(List<Route> routes, BisSettings settings) {
        Route preferred = Collections.min(routes, PREFERENCE);
        List<Route> tied = routes.stream()
                .filter(route -> PREFERENCE.compare(route, preferred) == 0)
                .toList();
        return tied.size() == 1 ? preferred : Collections.min(tied, tieBreak(tied, settings));
    }

    /** 7.16.2.1. */
    private static Comparator<Route> tieBreak(List<Route> tied, BisSettings settings) {
        boolean alike = tied.stream()
                        .map(route -> route.attributes().toBuilder()
                                .nextHop(null)
                                .multiExitDisc(null)
                                .build())
                        .distinct()
                        .count()
                == 1;
        long discriminated = tied.stream()
                .filter(route -> route.received().multiExitDisc() != null)
                .count();
        if (alike && discriminated == tied.size()) {
            boolean differ = tied.stream()
                            .map(route -> route.received().multiExitDisc())
                            .distinct()
                            .count()
                    > 1;
            return settings.multiExit() && differ ? LOWEST_DISCRIMINATOR : EXTERNAL_FIRST;
        }
        if (alike && discriminated == 0) {
            return EXTERNAL_FIRST;
        }
        return Comparator.<Route, Nsap>comparing(
                        route -> route.peer.isInternal() ? route.peer.net() : settings.net(), AS_NUMBERS)
                .thenComparing(LOWEST_SENDER);
    }
}

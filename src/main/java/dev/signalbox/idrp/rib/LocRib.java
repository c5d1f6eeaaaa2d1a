package dev.signalbox.idrp.rib;

import static java.util.Objects.requireNonNull;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.idrp.rules.Domain;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.time.Scheduler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** The Loc-RIBs. Routes are offered and retracted, and then {@link #decide} settles the destinations they touched. */
final class LocRib {
    final DestinationTable destinations = new DestinationTable();
    final Unrest unrest = new Unrest();
    final Audiences audiences;
    final WorkQueue work;
    final Scheduler scheduler;
    Domain domain;
    /** The estimated heap that all Adj-RIBs-In take. */
    long weight;

    private final List<Destination> undecided = new ArrayList<>();
    private final AtomicInteger reachable = new AtomicInteger();
    /** For each prefix whose longer prefixes are being decided again, the last one done. */
    private final Map<RouteKey, RouteKey> sweeps = new HashMap<>();

    private long serial;
    /** While no route has a preference of its own, none can hide another, and overlaps need no look. */
    private int unusuallyPreferred;

    LocRib(Domain domain, Scheduler scheduler) {
        this.domain = domain;
        this.scheduler = scheduler;
        work = new WorkQueue(scheduler);
        audiences = new Audiences(destinations);
    }

    long nextSerial() {
        return ++serial;
    }

    int reachable() {
        return reachable.get();
    }

    void offer(Route route) {
        List<Destination> joined = new ArrayList<>(route.nlri.size());
        for (Prefix prefix : route.nlri) {
            if (route.accepts(prefix)) {
                Destination destination = destinations.getOrAdd(new RouteKey(route.rib, prefix));
                destination.add(route);
                joined.add(destination);
                touch(destination);
            }
        }
        route.destinations = List.copyOf(joined);
        unusuallyPreferred += isUnusuallyPreferred(route) ? 1 : 0;
    }

    /** Harmless for a route that is not on offer. */
    void retract(Route route) {
        List<Destination> joined = route.destinations;
        if (joined != null) {
            route.destinations = null;
            unusuallyPreferred -= isUnusuallyPreferred(route) ? 1 : 0;
            for (Destination destination : joined) {
                destination.remove(route);
                touch(destination);
            }
        }
    }

    void decide() {
        for (Destination destination : undecided) {
            destination.undecided = false;
            decide(destination);
        }
        undecided.clear();
    }

    void decideAllAgain() {
        work.begin(WorkQueue.Job.forEach(destinations.inOrder().keySet().iterator(), key -> {
            Destination destination = destinations.get(key);
            if (destination != null) {
                decide(destination);
            }
        }));
    }

    private void touch(Destination destination) {
        if (!destination.undecided) {
            destination.undecided = true;
            undecided.add(destination);
        }
    }

    private void decide(Destination destination) {
        List<Route> before = destination.selected;
        List<Route> after = Selection.select(destination.candidates, domain.settings());
        boolean secure = domain.ribAtt(destination.key.rib()).hasSecurity();
        if (secure && unusuallyPreferred > 0) {
            after = withoutHidden(destination.key, after);
        }
        boolean changed = !after.equals(before);
        if (changed) {
            destination.selected = after;
            reachable.addAndGet(Boolean.compare(before.isEmpty(), after.isEmpty()));
            unrest.note(
                    destination.key,
                    before,
                    after,
                    scheduler.nanos(),
                    domain.settings().timers().minRouteAdvertisement());
        }
        if (destination.candidates.isEmpty()) {
            destinations.remove(destination.key);
        }
        audiences.tell(destination, changed, domain);
        if (changed && secure && (unusuallyPreferred > 0 || anyUnusuallyPreferred(before))) {
            decideAllUnder(destination.key);
        }
    }

    /** ATN SARPs 5.8.3.2.5.2 (b): a preferred route to a shorter prefix hides one with other security information. */
    private List<Route> withoutHidden(RouteKey key, List<Route> routes) {
        List<Route> wider = destinations
                .covering(key.rib(), key.prefix().octets(), key.prefix().bits() - 1)
                .stream()
                .flatMap(destination -> destination.selected.stream())
                .filter(LocRib::takesPartInOverlaps)
                .toList();
        Predicate<Route> hidden = route -> takesPartInOverlaps(route)
                && wider.stream()
                        .anyMatch(
                                other -> other.preference > route.preference && !other.security.equals(route.security));
        return wider.isEmpty()
                ? routes
                : routes.stream().filter(hidden.negate()).toList();
    }

    /** A sweep that is already under way starts again, so a flapping prefix cannot pile them up. */
    private void decideAllUnder(RouteKey outer) {
        if (destinations.nextUnder(outer, outer) != null && sweeps.put(outer, outer) == null) {
            work.add(() -> sweepOne(outer));
        }
    }

    private boolean sweepOne(RouteKey outer) {
        Destination next = destinations.nextUnder(outer, requireNonNull(sweeps.remove(outer)));
        if (next != null) {
            sweeps.put(outer, next.key);
            decide(next);
        }
        return next != null;
    }

    private static boolean anyUnusuallyPreferred(List<Route> routes) {
        return !routes.isEmpty() && routes.stream().anyMatch(LocRib::isUnusuallyPreferred);
    }

    private static boolean isUnusuallyPreferred(Route route) {
        return route.preference != ImportPolicy.DEFAULT_PREFERENCE && takesPartInOverlaps(route);
    }

    private static boolean takesPartInOverlaps(Route route) {
        return !route.isOfThisDomain() && route.peer.origin() != RouteRow.Origin.DERIVED;
    }
}

package dev.signalbox.idrp.rib;

import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.RouteLookup;
import dev.signalbox.idrp.TimerReading;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.rules.Domain;
import dev.signalbox.idrp.rules.Peer;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.ExternalRoute;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.time.Scheduler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All the RIBs of a BIS, for as long as its identity and RIB-Atts stay the same. */
public final class Routing implements RouteLookup {
    private final LocRib locRib;
    private final ConcurrentSkipListMap<Nsap, Session> sessions = new ConcurrentSkipListMap<>();
    private final InjectedRoutes own;
    private final Map<Nsap, Derived> derived = new HashMap<>();
    private final Fib fib;
    private final RouteRows rows;

    private record Derived(InjectedRoutes injected, List<ExternalRoute> routes, List<Subnetwork> subnetworks) {}

    public Routing(BisSettings settings, Scheduler scheduler) {
        locRib = new LocRib(Domain.of(settings), scheduler);
        fib = new Fib(locRib, sessions);
        rows = new RouteRows(locRib.destinations.inOrder(), sessions);
        own = new InjectedRoutes(locRib);
        own.originate();
    }

    /** Whether going from one to the other needs new RIBs. */
    public static boolean differInIdentity(BisSettings one, BisSettings other) {
        return !one.net().equals(other.net())
                || !one.rdi().equals(other.rdi())
                || one.role() != other.role()
                || !one.confederations().equals(other.confederations())
                || !one.ribAtts().equals(other.ribAtts());
    }

    public Domain domain() {
        return locRib.domain;
    }

    /** For settings of the same identity. */
    public void configure(BisSettings settings) {
        BisSettings before = locRib.domain.settings();
        locRib.domain = Domain.of(settings);
        if (!settings.internalSystems().equals(before.internalSystems())) {
            own.originate();
        }
        if (settings.multiExit() != before.multiExit()) {
            locRib.decideAllAgain();
        }
        if (!settings.timers().equals(before.timers())) {
            sessions.values().forEach(session -> session.out.pacing.settingsChanged());
        }
        if (!settings.metrics().equals(before.metrics())
                || settings.routeServer() != before.routeServer()
                || !settings.localSnpas().equals(before.localSnpas())) {
            sessions.values().forEach(session -> session.out.review(session.peer()));
        }
    }

    /** Ends these RIBs, whose sessions must be closed, and makes new ones with the same derived routes. */
    public Routing rebuild(BisSettings settings) {
        shutDown();
        var successor = new Routing(settings, locRib.scheduler);
        derived.forEach((via, kept) -> successor.setExternalRoutes(via, kept.routes, kept.subnetworks));
        return successor;
    }

    public Session open(Peer peer, Open open, int maxPduSize, Outlet outlet) {
        var session = new Session(locRib, peer, open, maxPduSize, outlet);
        sessions.put(peer.net(), session);
        return session;
    }

    public void close(Session session) {
        sessions.remove(session.peer().net());
        session.out.close();
        session.in.close();
    }

    public void setExternalRoutes(Nsap via, List<ExternalRoute> routes, List<Subnetwork> subnetworks) {
        Derived before = derived.remove(via);
        InjectedRoutes injected = before == null ? new InjectedRoutes(locRib) : before.injected;
        injected.derive(via, routes, subnetworks);
        if (!routes.isEmpty()) {
            derived.put(via, new Derived(injected, List.copyOf(routes), List.copyOf(subnetworks)));
        }
    }

    /** Checks every Adj-RIB-In in the background, and names each neighbour whose routes had to be purged. */
    public void checkIntegrity(Consumer<Nsap> corrupt) {
        locRib.work.add(WorkQueue.Job.forEach(
                sessions.values().iterator(),
                session -> session.checkIntegrity(
                        () -> corrupt.accept(session.peer().net()))));
    }

    public void shutDown() {
        locRib.work.clear();
    }

    @Override
    public @Nullable Nsap nextHop(Nsap destination, Demand demand) {
        return fib.nextHop(destination, demand);
    }

    public RouteRows rows() {
        return rows;
    }

    public int destinationCount() {
        return locRib.reachable();
    }

    public TimerReading overloadTimer() {
        return locRib.work.overload();
    }
}

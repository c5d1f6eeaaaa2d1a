package dev.signalbox.mobile.sme;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.mobile.AircraftId;
import dev.signalbox.mobile.AircraftRow;
import dev.signalbox.mobile.Capacity;
import dev.signalbox.mobile.CircuitTimers;
import dev.signalbox.mobile.LeaveCause;
import dev.signalbox.mobile.LookupEntry;
import dev.signalbox.mobile.MobileEvent;
import dev.signalbox.mobile.Station;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import dev.signalbox.view.View;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a link's coming or going means for routing (route initiation 2.2.5, 2.3.5 and 2.4.4, and the leave event). */
final class Peers {
    private static final int SLICE = 50;

    private final Station station;
    private final Scheduler scheduler;
    private final Routing routing;
    private final Consumer<MobileEvent> events;
    private final NavigableMap<Nsap, Peer> mobile = new ConcurrentSkipListMap<>();
    private final Map<Nsap, Peer> ground = new HashMap<>();
    /** Those with an adjacentBIS but no link, the longest gone first. */
    private final Set<Peer> retained = new LinkedHashSet<>();

    private final Queue<Runnable> backlog = new ArrayDeque<>();
    private boolean deferring;
    private List<LookupEntry> lookup = List.of();
    private volatile Capacity capacity = Capacity.DEFAULT;
    private volatile int inContact;
    private volatile int retainedCount;

    Peers(Station station, Scheduler scheduler, Routing routing, Consumer<MobileEvent> events) {
        this.station = station;
        this.scheduler = scheduler;
        this.routing = routing;
        this.events = events;
    }

    /** Why that router may not have a link, whatever the policy says; null if it may. */
    @Nullable
    String objectionTo(Nsap net, boolean overMobile) {
        if (net.sameSystemAs(station.net())) {
            return "that is this router's own NET";
        }
        if ((overMobile ? ground : mobile).containsKey(net)) {
            return "no router is reached over both mobile and ground subnetworks";
        }
        if (!overMobile) {
            return routing.isConfigured(net) ? null : "it is not a configured neighbour";
        }
        return station.airborne() || AircraftId.fits(net) ? null : "an aircraft's NET has 20 octets";
    }

    /** Whether one more link to that router fits, once retained adjacencies have given way. */
    boolean makeRoom(Nsap net, boolean overMobile) {
        Peer known = find(net);
        if (known != null) {
            return known.circuits().size() < Capacity.MAX_LINKS_PER_ROUTER;
        }
        if (!overMobile) {
            return true;
        }
        if (inContact >= capacity.maxAircraft()) {
            return false;
        }
        if (inContact + retained.size() >= capacity.maxAircraft()) {
            forget(retained.iterator().next());
        }
        return true;
    }

    void attach(Circuit circuit, Nsap net) {
        Peer peer = Objects.requireNonNullElseGet(find(net), () -> new Peer(net, kindOf(circuit, net)));
        boolean first = peer.circuits().isEmpty();
        peer.add(circuit, uptime());
        routing.addLink(net, circuit);
        if (first) {
            onFirstLink(peer);
        } else {
            onFurtherLink(peer, circuit);
        }
        events.accept(new MobileEvent.Joined(circuit.key(), net, peer.circuits().size()));
    }

    void detach(Circuit circuit, Nsap net, LeaveCause cause) {
        runOrDefer(() -> {
            Peer peer = Objects.requireNonNull(find(net));
            peer.remove(circuit, uptime());
            routing.removeLink(net, circuit);
            if (peer.circuits().isEmpty()) {
                onLastLinkLost(peer);
            } else {
                updateRoutes(peer);
            }
            events.accept(
                    new MobileEvent.Left(circuit.key(), net, peer.circuits().size(), cause));
        });
    }

    void serviceChanged(Nsap net) {
        runOrDefer(() -> {
            Peer peer = find(net);
            if (peer != null && !peer.circuits().isEmpty()) {
                updateRoutes(peer);
            }
        });
    }

    private Peer.Kind kindOf(Circuit circuit, Nsap net) {
        if (circuit.service().type() == null) {
            return Peer.Kind.GROUND;
        }
        if (!station.idrp()) {
            return Peer.Kind.LOOKED_UP;
        }
        return !station.airborne() && net.selector() == AircraftId.WITHOUT_IDRP ? Peer.Kind.DERIVED : Peer.Kind.IDRP;
    }

    private void onFirstLink(Peer peer) {
        if (peer.kind() == Peer.Kind.GROUND) {
            ground.put(peer.net(), peer);
        } else {
            mobile.put(peer.net(), peer);
            peer.retain(Timer.STOPPED);
            retained.remove(peer);
            recount(1);
        }
        switch (peer.kind()) {
            case IDRP -> connect(peer);
            case GROUND -> {
                updateRoutes(peer);
                routing.linkGained(peer.net());
            }
            case DERIVED, LOOKED_UP -> updateRoutes(peer);
        }
    }

    /** One connection serves all links. If it exists, only the decision process is run again; if not, it is started. */
    private void onFurtherLink(Peer peer, Circuit circuit) {
        updateRoutes(peer);
        switch (peer.kind()) {
            case IDRP -> {
                routing.linkGained(peer.net());
                if (!circuit.outgoing()) {
                    routing.stopWaitingForOpen(peer.net());
                }
            }
            case GROUND -> routing.linkGained(peer.net());
            case DERIVED, LOOKED_UP -> {}
        }
    }

    private void onLastLinkLost(Peer peer) {
        peer.supervise(Timer.STOPPED);
        switch (peer.kind()) {
            case IDRP -> {
                routing.linksLost(peer.net());
                retained.add(peer);
                peer.retain(scheduler.schedule(capacity.retention(), () -> forget(peer)));
                recount(-1);
            }
            case GROUND -> {
                ground.remove(peer.net());
                routing.linksLost(peer.net());
            }
            case DERIVED, LOOKED_UP -> {
                mobile.remove(peer.net());
                routing.withdraw(peer.net());
                recount(-1);
            }
        }
    }

    private void updateRoutes(Peer peer) {
        switch (peer.kind()) {
            case IDRP, GROUND -> routing.setServices(peer.net(), peer.services());
            case DERIVED -> routing.derive(peer.net(), peer.services());
            case LOOKED_UP -> routing.lookUp(peer.net(), lookup, peer.services());
        }
    }

    private void connect(Peer peer) {
        routing.ensureAdjacency(peer.net(), peer.weAreActive());
        updateRoutes(peer);
        routing.linkGained(peer.net());
        if (!peer.weAreActive()) {
            // If we have restarted, the remote end still believes in its old connection, and so never sends an OPEN.
            Duration patience = peer.circuits().get(0).timers().callRetry().multipliedBy(CircuitTimers.CALL_ATTEMPTS);
            peer.supervise(scheduler.schedule(patience, () -> routing.stopWaitingForOpen(peer.net())));
        }
    }

    void onEstablished(Nsap net) {
        Peer peer = mobile.get(net);
        if (peer != null) {
            peer.supervise(Timer.STOPPED);
        }
    }

    /**
     * While a link stands, an aircraft is not left to sit out the close-wait delay. Our role stays as it is, whichever
     * links remain, since the remote end keeps its own.
     */
    void onConnectionLost(Nsap net) {
        Peer peer = mobile.get(net);
        if (peer != null && !peer.circuits().isEmpty()) {
            peer.supervise(
                    scheduler.schedule(peer.circuits().get(0).timers().pollInterval(), () -> routing.linkGained(net)));
        }
    }

    /** A manager or a reload has taken a configured neighbour away, and its links go with it. */
    void onNeighborRemoved(Nsap net) {
        Peer peer = find(net);
        if (peer != null) {
            peer.circuits().forEach(circuit -> circuit.clear(LeaveCause.LOCAL));
        }
    }

    private void forget(Peer peer) {
        peer.retain(Timer.STOPPED);
        retained.remove(peer);
        mobile.remove(peer.net());
        routing.removeAdjacency(peer.net());
        recount(0);
    }

    private void recount(int contactChange) {
        int before = inContact;
        inContact = before + contactChange;
        retainedCount = retained.size();
    }

    /** Runs work that touches many circuits at once. What it means for routing follows a slice at a time. */
    void inSlices(Runnable work) {
        boolean draining = !backlog.isEmpty();
        deferring = true;
        try {
            work.run();
        } finally {
            deferring = false;
        }
        if (!draining) {
            drain();
        }
    }

    private void runOrDefer(Runnable step) {
        if (deferring) {
            backlog.add(step);
        } else {
            step.run();
        }
    }

    private void drain() {
        for (int i = 0; i < SLICE && !backlog.isEmpty(); i++) {
            backlog.remove().run();
        }
        if (!backlog.isEmpty()) {
            scheduler.schedule(Duration.ZERO, this::drain);
        }
    }

    /** A lower limit turns newcomers away and drops what is retained; it never drops an aircraft in contact. */
    void setCapacity(Capacity next) {
        capacity = next;
        List<Peer> excess = retained.stream()
                .limit(Math.max(0, inContact + retained.size() - next.maxAircraft()))
                .toList();
        inSlices(() -> excess.forEach(peer -> runOrDefer(() -> {
            if (retained.contains(peer)) {
                forget(peer);
            }
        })));
    }

    void setLookup(List<LookupEntry> next) {
        lookup = List.copyOf(next);
        if (!station.idrp()) {
            mobile.values().forEach(this::updateRoutes);
        }
    }

    private @Nullable Peer find(Nsap net) {
        Peer peer = mobile.get(net);
        return peer != null ? peer : ground.get(net);
    }

    private Duration uptime() {
        return Duration.ofNanos(scheduler.nanos());
    }

    Routing routing() {
        return routing;
    }

    Capacity capacity() {
        return capacity;
    }

    View<Nsap, AircraftRow> view() {
        return View.of(mobile);
    }

    int inContact() {
        return inContact;
    }

    int retainedCount() {
        return retainedCount;
    }
}

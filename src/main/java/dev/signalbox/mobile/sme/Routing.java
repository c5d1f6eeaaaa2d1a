package dev.signalbox.mobile.sme;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.forward.Forwarder;
import dev.signalbox.clnp.forward.Link;
import dev.signalbox.clnp.pdu.ClnpPdu;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.settings.ExternalRoute;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.PrefixFilter;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.mobile.AircraftId;
import dev.signalbox.mobile.LookupEntry;
import dev.signalbox.mobile.Station;
import dev.signalbox.wire.MalformedPdu;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The IS-SME's dealings with the router's BIS and its CLNP forwarder. */
final class Routing {
    /** An aircraft is one small end domain, so it has few prefixes to announce. */
    private static final int MAX_ROUTES_PER_AIRCRAFT = 32;

    private final Station station;
    private final Bis bis;
    private final Forwarder forwarder;

    Routing(Station station, Bis bis, Forwarder forwarder) {
        this.station = station;
        this.bis = bis;
        this.forwarder = forwarder;
    }

    void deliver(byte[] npdu) {
        forwarder.receive(npdu);
    }

    /** An aircraft is an end domain (route initiation 2.4), so it relays nothing. This keeps it from posing as a BIS. */
    boolean isForged(byte[] npdu, Nsap aircraft) {
        try {
            Nsap source = ClnpPdu.sourceOf(npdu);
            return !AircraftId.of(aircraft).prefix().matches(source) && !isConfigured(aircraft);
        } catch (MalformedPdu leftForTheForwarderToCount) {
            return false;
        }
    }

    void addLink(Nsap net, Link link) {
        forwarder.addLink(net, link);
    }

    void removeLink(Nsap net, Link link) {
        forwarder.removeLink(net, link);
    }

    /** Whether the file or a manager made that neighbour. */
    boolean isConfigured(Nsap net) {
        Adjacency adjacency = bis.adjacencies().get(net);
        return adjacency != null && !adjacency.settings().dynamic();
    }

    /** Takes the active role, if the connection is started and no OPEN has come. */
    void stopWaitingForOpen(Nsap net) {
        Adjacency adjacency = bis.adjacencies().get(net);
        if (adjacency != null && adjacency.isStarted() && adjacency.state() == ConnectionState.CLOSED) {
            ensureAdjacency(net, true);
        }
    }

    /** A new adjacentBIS is started, but waits for {@link #linkGained}. One that a manager has stopped stays so. */
    void ensureAdjacency(Nsap net, boolean active) {
        Adjacency existing = bis.adjacencies().get(net);
        if (existing == null) {
            bis.putNeighbor(neighbor(net).passive(!active).build());
            bis.setReachable(net, false);
            bis.start(net);
        } else if (existing.settings().dynamic() && existing.settings().passive() == active) {
            bis.putNeighbor(existing.settings().toBuilder().passive(!active).build());
        }
    }

    private NeighborSettings.Builder neighbor(Nsap net) {
        if (station.airborne()) {
            // A ground router's NET need not follow the ATN's plan, so its RDI is a guess until its OPEN comes.
            Nsap guess = AircraftId.fits(net) ? AircraftId.of(net).rdi() : net;
            return NeighborSettings.builder(net, guess).dynamic(true).learnsRdi(true);
        }
        AircraftId id = AircraftId.of(net);
        return NeighborSettings.builder(net, id.rdi())
                .dynamic(true)
                .imports(new ImportPolicy(PrefixFilter.under(id.prefix()), null, MAX_ROUTES_PER_AIRCRAFT));
    }

    void removeAdjacency(Nsap net) {
        if (!isConfigured(net)) {
            bis.removeNeighbor(net);
        }
    }

    void linkGained(Nsap net) {
        bis.setReachable(net, true);
    }

    /** A configured neighbour may still have its own address, and then keeps its connection. */
    void linksLost(Nsap net) {
        if (!forwarder.hasLinkTo(net)) {
            bis.setReachable(net, false);
        }
        bis.setSubnetworks(net, List.of());
    }

    void setServices(Nsap net, List<Subnetwork> services) {
        bis.setSubnetworks(net, services);
    }

    /** Route initiation 2.4.4.1. */
    void derive(Nsap aircraft, List<Subnetwork> services) {
        bis.setExternalRoutes(
                aircraft, List.of(ExternalRoute.to(AircraftId.of(aircraft).prefix())), services);
    }

    /** Route initiation 2.4.4.2. Where lines give one router the same destination, the most preferred counts. */
    void lookUp(Nsap groundRouter, List<LookupEntry> table, List<Subnetwork> services) {
        Map<Prefix, ExternalRoute> routes = new TreeMap<>();
        table.stream()
                .filter(entry -> entry.routers().matches(groundRouter))
                .sorted(Comparator.comparingInt(LookupEntry::preference))
                .forEach(entry -> entry.destinations()
                        .forEach(to -> routes.put(to, new ExternalRoute(to, entry.preference(), entry.traffic()))));
        bis.setExternalRoutes(groundRouter, List.copyOf(routes.values()), services);
    }

    void withdraw(Nsap via) {
        bis.setExternalRoutes(via, List.of(), List.of());
    }
}

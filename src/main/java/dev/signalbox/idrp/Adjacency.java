package dev.signalbox.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.wire.Octets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One neighbour, live (the adjacentBIS managed object). Any thread may read it. */
public interface Adjacency {
    NeighborSettings settings();

    default Nsap net() {
        return settings().net();
    }

    /** The RDI in the neighbour's last good OPEN, or else the configured one. */
    Nsap rdi();

    /** Whether the neighbour is in this routing domain (InternalBIS) rather than another (ExternalBISNeighbor). */
    boolean isInternal();

    /** Whether the last of the start and stop events was a start. */
    boolean isStarted();

    /** Whether an OPEN would be answered in the closed state (listenForOPEN). */
    boolean listensForOpen();

    /** The last good OPEN: version, hold time, PDU size, confederations, RIB-Atts and authentication code. */
    @Nullable
    Open peerOpen();

    /** What the neighbour last announced for itself in a NEXT_HOP attribute. */
    List<Octets> peerSnpas();

    List<Subnetwork> subnetworks();

    ConnectionStatus connection();

    default ConnectionState state() {
        return connection().state();
    }

    /** Prefixes received and accepted, counted once for each RIB-Att. */
    int acceptedRoutes();

    /** Prefixes advertised, counted once for each RIB-Att. */
    int advertisedRoutes();

    /** Runs from the latest advertisement of a route learnt from another domain (minRouteSelectionTimer). */
    TimerReading routeAdvertisementTimer();

    /** Runs from the latest advertisement of a change in this domain (minRDOriginationTimer). */
    TimerReading originationTimer();
}

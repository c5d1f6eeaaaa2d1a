package dev.signalbox.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.RouteLookup;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.ExternalRoute;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.view.View;
import java.util.List;

/**
 * A boundary intermediate system. Commands and {@link #nextHop} belong to the scheduler's thread; any thread may read
 * the settings, views and timers. A command that names no neighbour of this BIS does nothing.
 */
public interface Bis extends RouteLookup {
    /** The one protocol version there is. */
    int VERSION = 1;

    /** Takes the data part of a CLNP packet that {@code source} sent to this BIS. */
    void receive(Nsap source, byte[] bispdu);

    /**
     * Applies new settings. A change of NET, RDI, role, confederations, RIB-Atts or password restarts every connection.
     * What an OPEN announces, such as the hold time, reaches each connection when it next opens.
     */
    void configure(BisSettings settings);

    /**
     * Adds a neighbour, stopped and reachable, or changes the one with that NET. Only a change of RDI or password
     * restarts its connection; new policy applies to the routes already exchanged.
     */
    void putNeighbor(NeighborSettings neighbor);

    /** Ceases the connection and forgets the neighbour, leaving no route or timer behind. */
    void removeNeighbor(Nsap net);

    /** The start event: connects or listens, and does so again whenever the connection closes, until stopped. */
    void start(Nsap net);

    /** The stop event. The neighbour stays down until started. */
    void stop(Nsap net);

    /**
     * Says whether any link leads to the neighbour. Losing the last one ends the connection and all retries. Having one
     * opens a started neighbour's connection now, without sitting out the close-wait delay; if the connection is open
     * or opening, nothing happens.
     */
    void setReachable(Nsap net, boolean reachable);

    /** Names the subnetworks under an adjacency. Its routes are tagged again, both ways, on the same connection. */
    void setSubnetworks(Nsap net, List<Subnetwork> subnetworks);

    /**
     * Replaces the routes that lead through {@code via}, a system that does not speak IDRP. They carry EXT_INFO, and the
     * tags of a route received over those subnetworks. With no routes, {@code via} is forgotten.
     */
    void setExternalRoutes(Nsap via, List<ExternalRoute> routes, List<Subnetwork> subnetworks);

    /** Asks the neighbour to send all its routes again (RIB REFRESH). */
    void refresh(Nsap net);

    /** Sets the number above which the neighbour's next connection starts (lastPriorSeqNo). */
    void setLastPriorSequence(Nsap net, long sequence);

    /** Ceases every connection and stops every timer, for good. */
    void close();

    BisSettings settings();

    View<Nsap, Adjacency> adjacencies();

    View<LocRibKey, RouteRow> locRib();

    /** The Adj-RIBs-In, with attributes as they arrived, routes that policy rejects included. */
    View<AdjRibKey, RouteRow> receivedRoutes();

    /** The Adj-RIBs-Out, with attributes as they were sent. */
    View<AdjRibKey, RouteRow> advertisedRoutes();

    /** How many pairs of RIB-Att and prefix the Loc-RIBs hold a route for. */
    int destinationCount();

    /** BISPDUs from systems that are not neighbours. */
    long packetBombs();

    /** Runs until the next check of the Adj-RIBs-In (maxRIBIntegrityTimer). */
    TimerReading integrityTimer();

    /** Runs while routing work has been queued without a break for over a second (maxCPUOverloadTimer). */
    TimerReading overloadTimer();
}

package dev.signalbox.node.idrp;

import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.RouteLookup;
import dev.signalbox.clnp.forward.Forwarder;
import dev.signalbox.clnp.forward.Link;
import dev.signalbox.clnp.pdu.ClnpPdu;
import dev.signalbox.clnp.pdu.PduType;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.engine.BisEngine;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.time.Scheduler;
import dev.signalbox.wire.Octets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A BIS joined to its CLNP forwarder. It has no socket or agent, so one process can run thousands. */
public final class Router {
    private static final Octets IDRP_PROTOCOL_ID = Octets.of(0x85);

    private final Forwarder forwarder;
    private final Bis bis;

    public Router(BisSettings settings, Scheduler scheduler, Consumer<IdrpEvent> events) {
        forwarder = new Forwarder(settings.net(), scheduler, new Routes(), this::deliver);
        bis = new BisEngine(settings, scheduler, forwarder::sendToNeighbor, events);
    }

    public Bis bis() {
        return bis;
    }

    public Forwarder forwarder() {
        return forwarder;
    }

    /** Adds a way to an adjacent system. If that is a started neighbour, its connection opens now. */
    public void addLink(Nsap system, Link link) {
        forwarder.addLink(system, link);
        bis.setReachable(system, true);
    }

    /** Takes a link away. If it was the last to a neighbour, it first carries the CEASE that ends the connection. */
    public void removeLink(Nsap system, Link link) {
        if (forwarder.isOnlyLink(system, link)) {
            bis.setReachable(system, false);
        }
        forwarder.removeLink(system, link);
    }

    /** Ceases every connection, and leaves no timer running. */
    public void close() {
        bis.close();
        forwarder.close();
    }

    private void deliver(ClnpPdu pdu) {
        if (pdu.header().type() == PduType.DATA && pdu.data().startsWith(IDRP_PROTOCOL_ID)) {
            bis.receive(pdu.header().source(), pdu.data().toArray());
        }
    }

    /** The forwarder is made before the BIS that it asks. */
    private final class Routes implements RouteLookup {
        @Override
        public @Nullable Nsap nextHop(Nsap destination, Demand demand) {
            return bis.nextHop(destination, demand);
        }

        @Override
        public int lowestPriority() {
            return bis.settings().metrics().priority();
        }
    }
}

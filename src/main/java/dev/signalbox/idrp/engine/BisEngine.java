package dev.signalbox.idrp.engine;

import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.AdjRibKey;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.BispduSender;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.LocRibKey;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.idrp.TimerReading;
import dev.signalbox.idrp.connection.Deadline;
import dev.signalbox.idrp.pdu.BispduType;
import dev.signalbox.idrp.pdu.Header;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.pdu.OpenCodec;
import dev.signalbox.idrp.rib.Routing;
import dev.signalbox.idrp.rib.Session;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.ExternalRoute;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.time.Scheduler;
import dev.signalbox.view.View;
import dev.signalbox.wire.MalformedPdu;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.logging.log4j.Level;
import org.jspecify.annotations.Nullable;

/** A BIS that runs on whatever scheduler and sender it is given. Make it on the scheduler's thread. */
public final class BisEngine implements Bis {
    private final Shared bis;
    private final EventLoop loop;
    private final ConcurrentSkipListMap<Nsap, Neighbor> neighbors = new ConcurrentSkipListMap<>();
    private final AtomicLong packetBombs = new AtomicLong();
    private final Deadline integrityCheck;
    private boolean closed;

    public BisEngine(BisSettings settings, Scheduler scheduler, BispduSender sender, Consumer<IdrpEvent> listener) {
        loop = new EventLoop(scheduler, listener);
        bis = new Shared(settings, loop, sender);
        integrityCheck = new Deadline(loop, this::checkIntegrity);
        integrityCheck.start(settings.timers().integrityCheck());
    }

    @Override
    public void receive(Nsap source, byte[] bispdu) {
        command(() -> {
            Neighbor neighbor = neighbors.get(source);
            if (neighbor == null) {
                packetBombs.incrementAndGet();
                loop.report(new IdrpEvent.PacketBomb(source, asOpen(bispdu)));
                bis.log(Level.DEBUG, source, "is no neighbour; BISPDU dropped");
            } else {
                neighbor.machine().receive(bispdu);
            }
        });
    }

    @Override
    public void configure(BisSettings settings) {
        command(() -> {
            BisSettings before = bis.settings;
            boolean newIdentity = Routing.differInIdentity(before, settings);
            if (newIdentity || !Objects.equals(before.password(), settings.password())) {
                neighbors.values().stream()
                        .filter(neighbor -> newIdentity || neighbor.settings().password() == null)
                        .forEach(neighbor -> neighbor.machine().closeNow());
            }
            bis.settings = settings;
            if (newIdentity) {
                bis.routing = bis.routing.rebuild(settings);
            } else {
                bis.routing.configure(settings);
            }
            if (!settings.timers().integrityCheck().equals(before.timers().integrityCheck())) {
                integrityCheck.start(settings.timers().integrityCheck());
            }
        });
    }

    @Override
    public void putNeighbor(NeighborSettings settings) {
        command(() -> {
            Neighbor existing = neighbors.get(settings.net());
            if (existing == null) {
                neighbors.put(settings.net(), new Neighbor(bis, settings));
                loop.report(new IdrpEvent.NeighborAdded(settings.net()));
            } else {
                existing.configure(settings);
            }
        });
    }

    @Override
    public void removeNeighbor(Nsap net) {
        command(net, neighbor -> {
            neighbor.shutDown();
            neighbors.remove(net);
            loop.report(new IdrpEvent.NeighborRemoved(net));
        });
    }

    @Override
    public void start(Nsap net) {
        command(net, Neighbor::start);
    }

    @Override
    public void stop(Nsap net) {
        command(net, Neighbor::stop);
    }

    @Override
    public void setReachable(Nsap net, boolean reachable) {
        command(net, neighbor -> neighbor.setReachable(reachable));
    }

    @Override
    public void setSubnetworks(Nsap net, List<Subnetwork> subnetworks) {
        command(net, neighbor -> neighbor.setSubnetworks(subnetworks));
    }

    @Override
    public void setExternalRoutes(Nsap via, List<ExternalRoute> routes, List<Subnetwork> subnetworks) {
        command(() -> bis.routing.setExternalRoutes(via, routes, subnetworks));
    }

    @Override
    public void refresh(Nsap net) {
        command(net, neighbor -> Optional.ofNullable(neighbor.session()).ifPresent(Session::requestRefresh));
    }

    @Override
    public void setLastPriorSequence(Nsap net, long sequence) {
        command(net, neighbor -> neighbor.machine().setLastPriorSequence(sequence));
    }

    @Override
    public void close() {
        command(() -> {
            closed = true;
            neighbors.values().forEach(Neighbor::shutDown);
            bis.routing.shutDown();
            integrityCheck.stop();
        });
    }

    @Override
    public @Nullable Nsap nextHop(Nsap destination, Demand demand) {
        return bis.routing.nextHop(destination, demand);
    }

    @Override
    public BisSettings settings() {
        return bis.settings;
    }

    @Override
    public View<Nsap, Adjacency> adjacencies() {
        return View.of(neighbors);
    }

    @Override
    public View<LocRibKey, RouteRow> locRib() {
        return new RowView<>(first -> bis.routing.rows().selected(first));
    }

    @Override
    public View<AdjRibKey, RouteRow> receivedRoutes() {
        return new RowView<>(first -> bis.routing.rows().received(first));
    }

    @Override
    public View<AdjRibKey, RouteRow> advertisedRoutes() {
        return new RowView<>(first -> bis.routing.rows().advertised(first));
    }

    @Override
    public int destinationCount() {
        return bis.routing.destinationCount();
    }

    @Override
    public long packetBombs() {
        return packetBombs.get();
    }

    @Override
    public TimerReading integrityTimer() {
        return integrityCheck.read();
    }

    @Override
    public TimerReading overloadTimer() {
        return bis.routing.overloadTimer();
    }

    private void checkIntegrity() {
        Duration interval = bis.settings.timers().integrityCheck();
        integrityCheck.start(interval);
        bis.routing.checkIntegrity(net -> {
            loop.report(new IdrpEvent.CorruptAdjRibIn(net, interval));
            bis.log(Level.ERROR, net, "its Adj-RIB-In was corrupt, and has been purged");
        });
    }

    private @Nullable Open asOpen(byte[] bispdu) {
        try {
            boolean isOpen = Header.decode(bispdu, bis.settings.maxPduSize()).type() == BispduType.OPEN;
            return isOpen ? OpenCodec.decode(Header.bodyOf(bispdu)) : null;
        } catch (MalformedPdu notAnOpen) {
            return null;
        }
    }

    private void command(Nsap net, Consumer<Neighbor> action) {
        Neighbor neighbor = neighbors.get(net);
        if (neighbor != null) {
            command(() -> action.accept(neighbor));
        }
    }

    private void command(Runnable action) {
        if (!closed) {
            loop.run(action);
        }
    }
}

package dev.signalbox.node.mobile;

import dev.signalbox.manage.Interface;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.mobile.fleet.FleetSettings;
import dev.signalbox.mobile.fleet.FlightPlan;
import dev.signalbox.mobile.fleet.GroundStation;
import dev.signalbox.mobile.pdu.CoverageEvent;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.node.idrp.GrePort;
import dev.signalbox.time.Timer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Flies a flight plan with real airborne routers, each on a UDP socket of its own and all on one loop. */
public final class Fleet implements AutoCloseable {
    /**
     * @param inContact aircraft with at least one link
     * @param connected those with an established BIS-BIS connection
     * @param joins links that have come up; {@code leaves} counts those that have ended
     * @param holdTimerExpiries connections lost to a hold timer, at either end
     */
    public record Progress(
            int inContact, int connected, long joins, long leaves, long handovers, long holdTimerExpiries) {}

    private static final Duration LIFETIME = Duration.ofMinutes(20);
    private static final int SOCKET_BUFFERS = 256 << 10;
    /** Thousands of clears at once would overflow the router's socket, and leave aircraft behind. */
    private static final int LANDINGS_PER_TICK = 20;

    private static final Duration TICK = Duration.ofMillis(10);

    private final FleetSettings settings;
    private final NodeLoop loop;
    private final FlightPlan plan;
    private final Tally tally = new Tally();
    private final List<Airframe> aircraft = new ArrayList<>();
    private final Map<GroundStation, Processor> processors = new HashMap<>();
    private Timer renewal = Timer.STOPPED;

    private Fleet(FleetSettings settings, NodeLoop loop) {
        this.settings = settings;
        this.loop = loop;
        plan = new FlightPlan(settings, loop, new FlightPlan.Sky() {
            @Override
            public void enter(int number, GroundStation station) {
                aircraft.get(number).enter(station);
                announce(aircraft.get(number), station);
            }

            @Override
            public void leave(int number, GroundStation station) {
                withdraw(aircraft.get(number), station);
            }
        });
    }

    /** Binds every aircraft's socket. Not for the loop's own thread, nor are the other public methods. */
    public static Fleet open(FleetSettings settings, NodeLoop loop) throws StartupFailure {
        var fleet = new Fleet(settings, loop);
        var traffic = new Interface.Traffic();
        var local = new InetSocketAddress(ownAddress(settings.stations()), 0);
        try {
            for (int number = 0; number < settings.aircraft(); number++) {
                Airframe airframe = fleet.build(number);
                airframe.fit(
                        GrePort.bind(loop.eventLoop(), local, SOCKET_BUFFERS, traffic, traffic, airframe::receive));
                fleet.aircraft.add(airframe);
            }
        } catch (IOException failure) {
            loop.await(() -> fleet.aircraft.forEach(Airframe::close));
            throw new StartupFailure(
                    "cannot open a socket for aircraft " + (fleet.aircraft.size() + 1) + " of " + settings.aircraft()
                            + " (each needs one; see ulimit -n): " + failure.getMessage(),
                    failure);
        }
        return fleet;
    }

    private Airframe build(int number) {
        return CompletableFuture.supplyAsync(
                        () -> new Airframe(settings.id(number), settings.usesIdrp(number), loop, tally), loop)
                .join();
    }

    public void takeOff() {
        loop.await(() -> {
            for (GroundStation station : settings.stations()) {
                if (station.groundInitiated()) {
                    var processor = new Processor(loop, station.address(), () -> announceAll(station));
                    processors.put(station, processor);
                    processor.connect();
                }
            }
            renewLater();
            plan.start();
        });
    }

    public Progress progress() {
        return CompletableFuture.supplyAsync(() -> tally.progress(plan.handovers()), loop)
                .join();
    }

    /** Has every aircraft leave, and waits until they have. */
    @Override
    public void close() {
        var landed = new CompletableFuture<Void>();
        loop.execute(() -> {
            plan.stop();
            renewal.cancel();
            land(0, landed);
        });
        landed.join();
    }

    private void land(int first, CompletableFuture<Void> landed) {
        int end = Math.min(aircraft.size(), first + LANDINGS_PER_TICK);
        try {
            for (Airframe airframe : aircraft.subList(first, end)) {
                airframe.stations().forEach(station -> withdraw(airframe, station));
                airframe.close();
            }
        } finally {
            if (end < aircraft.size()) {
                loop.schedule(TICK, () -> land(end, landed));
            } else {
                processors.values().forEach(Processor::close);
                landed.complete(null);
            }
        }
    }

    /** The join event goes to the end that makes the call. */
    private void announce(Airframe airframe, GroundStation station) {
        Processor processor = processors.get(station);
        if (processor != null) {
            processor.report(CoverageEvent.join(LIFETIME, airframe.address()));
        } else {
            airframe.report(station, CoverageEvent.join(LIFETIME, station.address()));
        }
    }

    private void withdraw(Airframe airframe, GroundStation station) {
        Processor processor = processors.get(station);
        if (processor != null) {
            processor.report(CoverageEvent.leave(airframe.address()));
        }
        airframe.leave(station);
    }

    private void announceAll(GroundStation station) {
        aircraft.stream().filter(each -> each.stations().contains(station)).forEach(each -> announce(each, station));
    }

    /** A processor issues its join events again before their lifetime ends. */
    private void renewLater() {
        renewal = loop.schedule(LIFETIME.dividedBy(2), () -> {
            settings.stations().forEach(this::announceAll);
            renewLater();
        });
    }

    /** An aircraft has one socket, and a join event must name it, so one address has to reach every station. */
    private static InetAddress ownAddress(List<GroundStation> stations) throws StartupFailure {
        Set<InetAddress> own = new HashSet<>();
        for (GroundStation station : stations) {
            // Connecting only asks the host's routing table. Nothing is sent.
            try (var probe = new DatagramSocket()) {
                probe.connect(station.address().address());
                own.add(probe.getLocalAddress());
            } catch (IOException | UncheckedIOException unreachable) {
                throw new StartupFailure("this host has no route to " + station.address(), unreachable);
            }
        }
        if (own.size() > 1) {
            throw new StartupFailure("a fleet's stations must all be reached from one address of this host", null);
        }
        return own.iterator().next();
    }
}

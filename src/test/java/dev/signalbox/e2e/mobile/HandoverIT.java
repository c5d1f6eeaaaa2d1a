package dev.signalbox.e2e.mobile;

import static dev.signalbox.testing.Patience.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.idrp.LocRibKey;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.manage.Interface;
import dev.signalbox.mobile.AircraftId;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.node.idrp.GrePort;
import dev.signalbox.node.idrp.Router;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * An aircraft, two air/ground routers and a transit router, each in its own process. The distant router beyond them runs
 * in this one, so that its Loc-RIB can be looked at after everything that it does, not just sampled.
 */
class HandoverIT {
    private static final AircraftId AIRCRAFT = AircraftId.of("LOT", 0x489527);
    private static final int TRANSIT = 3;
    private static final int DISTANT = 4;

    private final Path folder = Scratch.folder("handover");
    private final int[] bisPort =
            IntStream.rangeClosed(0, DISTANT).map(unused -> Ports.free()).toArray();
    /** The aircraft's, then those of the two air/ground routers. */
    private final int[] vdlPort = {Ports.free(), Ports.free(), Ports.free()};

    private final int transitSnmp = Ports.free();
    private final List<Program> processes = new ArrayList<>();
    private final NodeLoop loop = new NodeLoop("distant");
    private final AtomicInteger losses = new AtomicInteger();
    private volatile RouteRow route;
    private Router distant;

    @AfterEach
    void stop() {
        processes.forEach(Program::close);
        loop.close();
    }

    @Test
    void theDistantRouterNeverLosesItsRoute() throws IOException {
        launch("aircraft", Ports.free(), bis(AIRCRAFT.routerNet(), "airborne", 0) + vdl(0));
        launch("air-ground-1", Ports.free(), bis(net(1), "air-ground", 1) + neighbor(TRANSIT) + vdl(1));
        launch("air-ground-2", Ports.free(), bis(net(2), "air-ground", 2) + neighbor(TRANSIT) + vdl(2));
        launch(
                "transit",
                transitSnmp,
                bis(net(TRANSIT), "ground", TRANSIT) + neighbor(1) + neighbor(2) + neighbor(DISTANT));
        processes.forEach(process -> process.awaitOutput("ready"));
        startDistantRouter();

        Radio.report(vdlPort[0], Radio.join(vdlPort[1]));
        awaitRouteThrough(1);
        for (int to : new int[] {2, 1, 2}) {
            Radio.report(vdlPort[0], Radio.join(vdlPort[to]));
            awaitRouteAtTransitFrom(to);
            Radio.report(vdlPort[0], Radio.leave(vdlPort[3 - to]));
            awaitRouteThrough(to);
        }
        assertThat(losses).hasValue(0);

        // This shows that a loss would have been seen.
        processes.get(0).stop();
        eventually(() -> assertThat(losses).hasValue(1));
    }

    private void awaitRouteThrough(int airGround) {
        eventually(() -> assertThat(route)
                .isNotNull()
                .extracting(row -> row.attributes().path().toString())
                .asString()
                .contains(AircraftId.of(net(airGround)).rdi().toString()));
    }

    private void awaitRouteAtTransitFrom(int airGround) {
        String from = Radio.index(net(airGround).octets().toHex());
        String toAircraft = ".11.71.0.39.65.76.79.84.0.72.149.39.88";
        eventually(() -> assertThat(NetSnmp.v2c(transitSnmp).walk("idrpAdjRibInStatus" + from))
                .filteredOn(line -> line.contains(toAircraft))
                .hasSize(2));
    }

    private void startDistantRouter() throws IOException {
        Scheduler watched = new Scheduler() {
            @Override
            public long nanos() {
                return loop.nanos();
            }

            @Override
            public Timer schedule(Duration delay, Runnable expiry) {
                return loop.schedule(delay, () -> {
                    expiry.run();
                    look();
                });
            }
        };
        Nsap own = net(DISTANT);
        distant = new Router(BisSettings.builder(own, AircraftId.of(own).rdi()).build(), watched, event -> {});
        var traffic = new Interface.Traffic();
        GrePort port = GrePort.bind(loop.eventLoop(), address(DISTANT), 1 << 16, traffic, traffic, (from, npdu) -> {
            distant.forwarder().receive(npdu);
            look();
        });
        loop.await(() -> {
            Nsap transit = net(TRANSIT);
            distant.bis()
                    .putNeighbor(NeighborSettings.builder(
                                    transit, AircraftId.of(transit).rdi())
                            .build());
            distant.addLink(transit, npdu -> port.send(new Snpa(address(TRANSIT)), npdu));
            distant.bis().start(transit);
        });
    }

    private void look() {
        RouteRow now = distant.bis().locRib().get(new LocRibKey(2, AIRCRAFT.prefix(), 1));
        if (now == null && route != null) {
            losses.incrementAndGet();
        }
        route = now;
    }

    private void launch(String name, int snmpPort, String sections) {
        Path file = Scratch.write(folder.resolve(name + ".ini"), Agent.basics(name, snmpPort) + sections);
        processes.add(Agent.launch(folder.resolve("state"), file));
    }

    private InetSocketAddress address(int router) {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), bisPort[router]);
    }

    private static Nsap net(int router) {
        return Nsap.parse("47.0027.81.835a5a.00.%06x.0001.000000000001.00".formatted(router));
    }

    /** The air/ground routers pass a new route on at once, to save time; the transit router keeps its default pause. */
    private String bis(Nsap net, String role, int router) {
        Nsap rdi = AircraftId.of(net).rdi();
        return "[bis]\nnet = %s\nrdi = %s\ninternal-systems = %s\nrole = %s\nlisten = 127.0.0.1:%d\n%s"
                .formatted(
                        net,
                        rdi,
                        rdi,
                        role,
                        bisPort[router],
                        router == TRANSIT ? "" : "min-route-advertisement-interval = 0s\n");
    }

    private String neighbor(int router) {
        return "[neighbor n%d]\nnet = %s\nrdi = %s\naddress = 127.0.0.1:%d\n"
                .formatted(router, net(router), AircraftId.of(net(router)).rdi(), bisPort[router]);
    }

    private String vdl(int router) {
        return "[subnetwork vdl]\ntype = vdl\nlisten = 127.0.0.1:" + vdlPort[router] + "\n";
    }
}

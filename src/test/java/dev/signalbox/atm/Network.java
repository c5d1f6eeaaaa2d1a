package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.settings.Filter;
import dev.signalbox.atm.settings.SoftPvc;
import dev.signalbox.atm.settings.SwitchSettings;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.Failure;
import dev.signalbox.atm.status.Totals;
import dev.signalbox.atm.status.UserCall;
import dev.signalbox.testing.ManualClock;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Real switches and end systems, joined by cables in memory, on a manual clock. */
final class Network {
    static final Endpoint FIRST = new Endpoint(Layout.UNI, 0, 100);

    final ManualClock clock = new ManualClock();
    private final Random random;
    private final LongSupplier latency;
    private final Map<String, Node> nodes = new TreeMap<>();
    private final Map<String, Cable> cables = new LinkedHashMap<>();

    /** An end system, and what it has been told. */
    record User(EndSystem system, List<EndSystem.Event> events) {
        List<UserCall> calls() {
            return Stream.concat(system.channels().rows(), system.paths().rows())
                    .map(UserCall.class::cast)
                    .toList();
        }

        List<Failure> failures() {
            return events.stream()
                    .filter(EndSystem.Event.Cleared.class::isInstance)
                    .map(event -> ((EndSystem.Event.Cleared) event).failure())
                    .toList();
        }
    }

    private final class Node {
        final Map<Integer, Consumer<byte[]>> outlets = new HashMap<>();
        final List<AtmEvent> events = new ArrayList<>();
        AtmSwitch engine;
        int life;

        /** The timers of an earlier life never run. */
        void boot(SwitchSettings settings) {
            int born = ++life;
            Scheduler scheduler = new Scheduler() {
                @Override
                public long nanos() {
                    return clock.nanos();
                }

                @Override
                public Timer schedule(Duration delay, Runnable expiry) {
                    return clock.schedule(delay, () -> {
                        if (born == life) {
                            expiry.run();
                        }
                    });
                }
            };
            engine = new AtmSwitch(
                    settings,
                    scheduler,
                    random,
                    (index, bytes) -> outlets.get(index).accept(bytes),
                    events::add);
        }
    }

    /** Each layout is a routing domain. Messages take a millisecond. */
    Network(Layout... layouts) {
        this(new Random(1), () -> 1_000_000, layouts);
    }

    Network(Random random, LongSupplier latency, Layout... layouts) {
        this.random = random;
        this.latency = latency;
        for (Layout layout : layouts) {
            Topology topology = layout.topology();
            for (Topology.Switch each : topology.switches()) {
                var node = new Node();
                node.boot(layout.settings(each.name()));
                nodes.put(each.name(), node);
            }
            topology.links().forEach(link -> join(link.name(), link.a(), link.b()));
        }
    }

    Network joinByAini(String a, String b) {
        join(a + "-" + b, new Topology.End(a, Layout.AINI), new Topology.End(b, Layout.AINI));
        return this;
    }

    private void join(String name, Topology.End a, Topology.End b) {
        var cable = new Cable(clock, latency, plug(a), plug(b));
        nodes.get(a.switchName()).outlets.put(a.ifIndex(), bytes -> cable.send(0, bytes));
        nodes.get(b.switchName()).outlets.put(b.ifIndex(), bytes -> cable.send(1, bytes));
        cables.put(name, cable);
        cable.restore();
    }

    private Cable.Plug plug(Topology.End end) {
        String name = end.switchName();
        return new Cable.Plug(
                name,
                bytes -> at(name).receive(end.ifIndex(), bytes),
                () -> at(name).linkUp(end.ifIndex()),
                () -> at(name).linkDown(end.ifIndex()));
    }

    /** Its cable is named after the switch, and it goes by "user" there. */
    User attachUser(String name) {
        List<EndSystem.Event> events = new ArrayList<>();
        var system = new EndSystem(
                1,
                Layout.userAt(name),
                Timers.DEFAULT,
                clock,
                bytes -> cable(name).send(1, bytes),
                events::add);
        var cable = new Cable(
                clock,
                latency,
                plug(new Topology.End(name, Layout.UNI)),
                new Cable.Plug("user", system::receive, system::linkUp, system::linkDown));
        nodes.get(name).outlets.put(Layout.UNI, bytes -> cable.send(0, bytes));
        cables.put(name, cable);
        cable.restore();
        return new User(system, events);
    }

    /** Its cables are cut, and it comes back with only its settings. */
    void reboot(String name) {
        nodes.get(name).boot(at(name).settings());
        cablesAt(name).forEach(Cable::cut);
    }

    AtmSwitch at(String name) {
        return nodes.get(name).engine;
    }

    List<String> names() {
        return List.copyOf(nodes.keySet());
    }

    List<AtmEvent> events(String name) {
        return nodes.get(name).events;
    }

    Cable cable(String name) {
        return cables.get(name);
    }

    List<Cable> cables() {
        return List.copyOf(cables.values());
    }

    List<Cable> cablesAt(String name) {
        return cables.values().stream().filter(cable -> cable.touches(name)).toList();
    }

    Network requesting(String name, HardService hard, SoftService soft) {
        at(name).setFilters(List.of(Filter.requesting(1, hard, soft)));
        return this;
    }

    Network protecting(String name) {
        return requesting(name, HardService.INTRA_DOMAIN, SoftService.SYMMETRIC);
    }

    /** Sets up soft PVCs from {@link #FIRST} onwards. */
    Network softPvcs(String from, String to, int count, Contract contract) {
        at(from).putSoftPvc(new SoftPvc("test", FIRST, count, Layout.userAt(to), contract));
        return settle();
    }

    Network softPvc(String from, String to) {
        return softPvcs(from, to, 1, Contract.BEST_EFFORT);
    }

    /** Long enough for messages to stop and events to be told, but not for a soft PVC to try again. */
    Network settle() {
        return after(Duration.ofMillis(600));
    }

    Network after(Duration time) {
        clock.advance(time);
        return this;
    }

    List<CallStatus> calls(String name) {
        return Stream.concat(at(name).channels().rows(), at(name).paths().rows())
                .toList();
    }

    CallStatus onlyCall(String name) {
        assertThat(calls(name)).as("calls at %s", name).hasSize(1);
        return calls(name).get(0);
    }

    String route(String name) {
        return String.valueOf(onlyCall(name).route());
    }

    long count(String name, Totals.Count count) {
        return at(name).totals().get(count);
    }

    /** Removes every soft PVC, waits out every timer, and checks that nothing at all is left. */
    void assertNothingLeaks() {
        for (String name : names()) {
            at(name).setReturnToBestPath(Duration.ZERO);
            at(name).softPvcRuns()
                    .rows()
                    .toList()
                    .forEach(run -> at(name).removeSoftPvc(run.settings().name()));
        }
        after(Duration.ofSeconds(2));
        for (String name : names()) {
            assertThat(calls(name)).as("calls at %s", name).isEmpty();
            assertThat(Stream.of(
                            Totals.Count.CALLS,
                            Totals.Count.ENDPOINT_KEYS,
                            Totals.Count.HARD_REROUTES_IN_PROGRESS,
                            Totals.Count.SOFT_PVCS,
                            Totals.Count.SOFT_PVCS_CONNECTED))
                    .allSatisfy(gauge -> assertThat(count(name, gauge))
                            .as("%s at %s", gauge, name)
                            .isZero());
            assertThat(at(name).interfaces().rows())
                    .allSatisfy(link -> assertThat(List.of(
                                    (long) link.connections(),
                                    link.reservedIn(),
                                    link.reservedOut(),
                                    link.protocolErrors()))
                            .as("connections, bandwidth in and out, and errors at %s:%d", name, link.ifIndex())
                            .containsOnly(0L));
        }
        assertThat(clock.runningTimers()).as("timers").isZero();
    }
}

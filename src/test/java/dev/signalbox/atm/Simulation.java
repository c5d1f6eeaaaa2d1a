package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.NodeRole;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.settings.Filter;
import dev.signalbox.atm.settings.SoftPvc;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.InterfaceStatus;
import dev.signalbox.atm.status.SoftPvcStatus;
import dev.signalbox.atm.status.Totals;
import dev.signalbox.atm.status.UserCall;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random network under random trouble, with its own idea of which calls ought to survive. */
final class Simulation {
    private static final int RUNS = 10;
    private static final int CALLS_IN_RUN = 60;

    /** One seed in six has enough calls to fill a switch's window of SETUPs. */
    private static final int CALLS_IN_LARGE_RUN = 300;

    private static final int FAULTS_IN_ROUND = 30;

    private final Random random;
    private final Topology topology;
    private final Network network;
    private final boolean oneDomain;
    private final List<String> edges;
    private final Map<String, Filter> filters = new TreeMap<>();
    private final Map<SoftPvc, String> runs = new LinkedHashMap<>();
    private final Map<String, Network.User> users = new TreeMap<>();
    /** The links and switches that have been touched in this round. */
    private final Set<String> disturbed = new HashSet<>();

    private int owed;
    private int placedCalls;

    /** A call that had hard rerouting when the round began. */
    private record Protected(String from, String to, Duration maxDelay, String name, BooleanSupplier stillUp) {}

    Simulation(long seed) {
        random = new Random(seed);
        List<String> names = IntStream.range(0, 5 + random.nextInt(5))
                .mapToObj(i -> Character.toString('a' + i))
                .toList();
        Layout layout = randomLayout(names);
        oneDomain = seed % 4 != 0;
        edges = oneDomain ? names.subList(1, names.size()) : names;
        if (!oneDomain) {
            layout.domain("east", String.join("", names.subList(0, names.size() / 2)));
        } else if (random.nextBoolean()) {
            layout.supporting("a");
        }
        if (seed % 8 == 0) {
            layout.timers(Timers.DEFAULT
                    .withSoftPvcs(Duration.ofSeconds(1), Duration.ZERO)
                    .withT309(Duration.ofSeconds(10)));
        }
        topology = layout.topology();
        network = new Network(
                random,
                () -> 1000L * (random.nextInt(50) == 0 ? random.nextInt(60_000) : random.nextInt(2000)),
                layout);
        for (String name : edges) {
            HardService hard = random.nextInt(6) == 0
                    ? HardService.NONE
                    : pick(List.of(HardService.INTER_DOMAIN, HardService.INTRA_DOMAIN));
            filters.put(name, Filter.requesting(1, hard, pick(List.of(SoftService.values()))));
            users.put(name, network.attachUser(name));
        }
        int count = seed % 6 == 0 ? CALLS_IN_LARGE_RUN : CALLS_IN_RUN;
        for (int run = 1; run <= RUNS; run++) {
            boolean path = run == RUNS;
            Endpoint first = path ? Endpoint.path(Layout.UNI, 100) : new Endpoint(Layout.UNI, run, 32);
            runs.put(
                    new SoftPvc("run" + run, first, count, Layout.userAt(pick(edges)), randomContract(true)),
                    pick(edges));
        }
        network.cables().forEach(Cable::stopRecording);
        edges.forEach(this::provision);
    }

    /** A ring with chords. Some links are too narrow for all that would like to use them. */
    private Layout randomLayout(List<String> names) {
        Layout layout = Layout.of("a");
        for (int i = 0; i < names.size(); i++) {
            for (int j = i + 1; j < names.size(); j++) {
                if (j == i + 1 || j - i == names.size() - 1 || random.nextInt(3) == 0) {
                    long capacity = random.nextInt(4) == 0 ? 2000 + random.nextInt(8000) : Topology.UNLIMITED;
                    layout.link(
                            names.get(i) + "-" + names.get(j),
                            1 + random.nextInt(20),
                            capacity,
                            random.nextInt(1000),
                            0);
                }
            }
        }
        return layout;
    }

    private Contract randomContract(boolean bounded) {
        ServiceCategory category = pick(List.of(ServiceCategory.values()).subList(0, 6));
        var contract = new Contract(
                category, new Contract.Rates(100, 50, 10, 20), new Contract.Rates(40, 10, 10, 5), null, null);
        return bounded && category == ServiceCategory.CBR
                ? contract.within(Duration.ofNanos(1000L * (1000 + random.nextInt(2000))), null)
                : contract;
    }

    private void provision(String name) {
        network.at(name).setFilters(List.of(filters.get(name)));
        network.at(name).setReturnToBestPath(Duration.ofSeconds(random.nextInt(3) == 0 ? 7 : 0));
        runs.forEach((run, from) -> {
            if (from.equals(name)) {
                network.at(name).putSoftPvc(run);
            }
        });
    }

    /** Calls are placed, trouble comes and goes, and what is left is checked. */
    void round() {
        for (int i = 0; i < 100; i++) {
            placeCall();
        }
        network.after(Duration.ofSeconds(2));
        List<Protected> watched = protectedCalls();
        disturbed.clear();
        for (int i = 0; i < FAULTS_IN_ROUND; i++) {
            trouble();
            network.after(Duration.ofNanos(1000L * random.nextInt(random.nextInt(4) == 0 ? 300_000 : 6000)));
        }
        network.after(Duration.ofSeconds(random.nextInt(20)));
        network.cables().forEach(Cable::restore);
        topology.links()
                .forEach(link ->
                        network.at(link.a().switchName()).setDraining(link.a().ifIndex(), false));
        network.after(Duration.ofSeconds(40));
        for (Protected call : watched) {
            if (oneDomain && !call.stillUp().getAsBoolean()) {
                assertThat(hadPathThroughout(call))
                        .as("%s was lost although it had a path", call)
                        .isFalse();
            } else if (oneDomain && hadPathThroughout(call)) {
                owed++;
            }
        }
        assertThat(network.clock.advanceUntil(this::isAtRest, Duration.ofMinutes(1)))
                .as("comes to rest")
                .isTrue();
        assertEdgesAgree();
    }

    private void trouble() {
        Topology.Link link = pick(topology.links());
        switch (random.nextInt(30)) {
            case 0, 1, 2 -> {
                disturbed.add(link.name());
                network.cable(link.name()).cut(noticing(), noticing());
            }
            case 3, 4, 5, 6 -> network.cable(link.name()).restore();
            case 7 -> reboot(pick(network.names()));
            case 8 -> {
                disturbed.add(link.name());
                network.at(link.a().switchName()).setDraining(link.a().ifIndex(), true);
            }
            case 9 -> {
                disturbed.add(link.name());
                network.at(link.b().switchName()).restart(link.b().ifIndex());
            }
            case 10 -> network.at(link.a().switchName()).audit(link.a().ifIndex());
            case 11, 12 -> IntStream.range(0, 10).forEach(unused -> placeCall());
            case 13, 14 -> {
                Network.User user = users.get(pick(edges));
                user.calls().stream().filter(call -> random.nextInt(4) == 0).forEach(user.system()::release);
            }
            default -> triggerAtBothEdges();
        }
    }

    private Duration noticing() {
        return Duration.ofMillis(random.nextBoolean() ? 0 : random.nextInt(random.nextBoolean() ? 10 : 2000));
    }

    private void reboot(String name) {
        disturbed.add(name);
        network.reboot(name);
        if (edges.contains(name)) {
            provision(name);
        }
    }

    /** A soft PVC has the same endpoint at both edges, so both choose it. */
    private void triggerAtBothEdges() {
        int chosen = random.nextInt(7);
        for (String name : network.names()) {
            for (CallStatus call : network.calls(name)) {
                if ((call.endpoint().vpi() + call.endpoint().vci()) % 7 == chosen && random.nextInt(4) > 0) {
                    network.at(name).softReroute(call.endpoint());
                }
            }
        }
    }

    /** The selector tells a call from others between the same two users. */
    private void placeCall() {
        EndSystem caller = users.get(pick(edges)).system();
        Octets called = Layout.userAt(pick(edges)).octets().slice(0, 19).concat(Octets.of(placedCalls++));
        caller.place(new AtmAddress(called), false, randomContract(false));
    }

    private List<Protected> protectedCalls() {
        List<Protected> calls = new ArrayList<>();
        for (String name : edges) {
            for (CallStatus call : network.calls(name)) {
                if (call.role() == NodeRole.SOURCE && call.hard() != HardService.NONE && call.route() != null) {
                    calls.add(watch(name, call));
                }
            }
        }
        return calls;
    }

    private Protected watch(String from, CallStatus call) {
        List<Topology.Switch> switches = call.route().switches();
        String to = switches.get(switches.size() - 1).name();
        AtmSwitch source = network.at(from);
        SoftPvcStatus soft = (call.endpoint().isPath() ? source.softPvps() : source.softPvcs()).get(call.endpoint());
        Duration bound = soft == null ? null : soft.settings().contract().maxDelay();
        BooleanSupplier stillUp = () -> call.state() != ReroutingState.NULL;
        if (soft == null) {
            Network.User user = users.get(from);
            var atUser = new Endpoint(1, call.endpoint().vpi(), call.endpoint().vci());
            var placed = (UserCall) user.system().channels().get(atUser);
            int far = users.get(to).events().size();
            // The far user's hanging up may cross a failure, and then reaches the caller under another cause.
            stillUp = () -> call.state() != ReroutingState.NULL
                    || hungUp(user.events().stream(), cleared -> cleared.equals(placed))
                    || hungUp(
                            users.get(to).events().stream().skip(far),
                            cleared -> cleared.calling().equals(placed.calling())
                                    && cleared.called().equals(placed.called()));
        }
        return new Protected(
                from,
                to,
                Objects.requireNonNullElse(bound, Duration.ofDays(1)),
                call.endpoint().toString(),
                stillUp);
    }

    private static boolean hungUp(Stream<EndSystem.Event> events, Predicate<UserCall> which) {
        return events.anyMatch(event -> event instanceof EndSystem.Event.Cleared cleared
                && cleared.failure().cause() == CauseCode.NORMAL_CLEARING.value()
                && which.test(cleared.call()));
    }

    /** Bellman-Ford on delay, over the links that were never touched and can never be full. */
    private boolean hadPathThroughout(Protected call) {
        Map<String, Duration> delayTo = new HashMap<>(Map.of(call.from(), Duration.ZERO));
        for (int pass = 0; pass < topology.switches().size(); pass++) {
            for (Topology.Link link : topology.links()) {
                List<String> ends = List.of(link.a().switchName(), link.b().switchName());
                if (link.capacity() == Topology.UNLIMITED
                        && !disturbed.contains(link.name())
                        && Collections.disjoint(disturbed, ends)) {
                    ends.stream()
                            .filter(delayTo::containsKey)
                            .forEach(near -> delayTo.merge(
                                    link.endAwayFrom(near).switchName(),
                                    delayTo.get(near).plus(link.delay()),
                                    (one, other) -> one.compareTo(other) < 0 ? one : other));
                }
            }
        }
        return delayTo.containsKey(call.to()) && delayTo.get(call.to()).compareTo(call.maxDelay()) <= 0;
    }

    /** Soft PVCs that do not fit, and scouts, keep trying: this finds a moment between their attempts. */
    private boolean isAtRest() {
        return topology.links().stream().allMatch(link -> {
                    InterfaceStatus a = end(link.a());
                    InterfaceStatus b = end(link.b());
                    return network.cable(link.name()).isEmpty() && a.connections() == b.connections();
                })
                && network.names().stream()
                        .flatMap(name -> network.calls(name).stream())
                        .allMatch(call -> call.state().phase() == ReroutingState.Phase.IDLE);
    }

    private void assertEdgesAgree() {
        List<CallStatus> all = network.names().stream()
                .flatMap(name -> network.calls(name).stream())
                .toList();
        assertThat(tally(all, NodeRole.DESTINATION))
                .as("what destinations hold, against sources")
                .isEqualTo(tally(all, NodeRole.SOURCE));
        for (Topology.Link link : topology.links()) {
            InterfaceStatus a = end(link.a());
            InterfaceStatus b = end(link.b());
            long routed = all.stream()
                    .filter(call -> call.role() == NodeRole.SOURCE
                            && call.route().links().contains(link))
                    .count();
            assertThat(a.isInterDomain() || a.connections() == routed)
                    .as("%d connections on %s for %d calls", a.connections(), link.name(), routed)
                    .isTrue();
            assertThat(List.of(a.reservedOut(), a.reservedIn()))
                    .containsExactly(b.reservedIn(), b.reservedOut())
                    .allMatch(rate -> rate <= link.capacity());
        }
        runs.forEach((run, from) -> {
            Duration bound = run.contract().maxDelay();
            CallStatus first = network.at(from).channels().get(run.first());
            if (bound != null && first != null && first.route() != null) {
                assertThat(first.route().delay()).isLessThanOrEqualTo(bound);
            }
        });
    }

    private static Map<String, Long> tally(List<CallStatus> calls, NodeRole role) {
        return calls.stream()
                .filter(call -> call.role() == role)
                .map(call -> Arrays.asList(
                                call.route(), call.category(), call.hard(), call.soft(), call.weights(), call.state())
                        .toString())
                .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()));
    }

    /** Gives how many times a call was owed survival, and so had it. */
    int finish() {
        users.values().forEach(user -> user.system().releaseAll());
        network.assertNothingLeaks();
        return owed;
    }

    long count(Totals.Count count) {
        return network.names().stream()
                .mapToLong(name -> network.count(name, count))
                .sum();
    }

    private InterfaceStatus end(Topology.End end) {
        return network.at(end.switchName()).interfaces().get(end.ifIndex());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

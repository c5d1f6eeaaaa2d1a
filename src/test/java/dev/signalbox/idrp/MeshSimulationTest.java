package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.domainOf;
import static dev.signalbox.idrp.testing.Domains.neighbor;
import static dev.signalbox.idrp.testing.Domains.net;
import static dev.signalbox.idrp.testing.Domains.rdi;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.idrp.settings.Timers;
import dev.signalbox.idrp.testing.Domains;
import dev.signalbox.idrp.testing.Network;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random meshes under loss, duplication, reordering and crashes, held to a plain search of the same graph. */
class MeshSimulationTest {
    private static final int DOMAINS = 24;
    private static final Nsap OUTER = rdi(901);
    private static final Nsap INNER = rdi(902);
    private static final Nsap APART = rdi(903);
    private static final List<AtscClass> CLASSES =
            Arrays.asList(AtscClass.A, AtscClass.A, AtscClass.C, AtscClass.F, null);

    private record Edge(int low, int high) {
        static Edge of(int one, int other) {
            return new Edge(Math.min(one, other), Math.max(one, other));
        }

        boolean touches(int domain) {
            return low == domain || high == domain;
        }

        int otherThan(int domain) {
            return low == domain ? high : low;
        }
    }

    /** Each link's class; null if it is not approved for ATSC. */
    private final Map<Edge, AtscClass> links = new LinkedHashMap<>();

    private final Set<Integer> alive = new TreeSet<>();
    private Network network;
    private Random random;

    /** More seeds with -Dsignalbox.seeds=N. */
    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("signalbox.seeds", 2));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void convergesToTheReachabilityOfTheGraph(long seed) {
        random = new Random(seed);
        network = new Network(seed);
        network.impair(0.2, 0.1, Duration.ofMillis(300));
        layOutLinks();
        IntStream.rangeClosed(1, DOMAINS).forEach(this::boot);
        for (int i = 0; i < 5; i++) {
            network.clock.advance(Duration.ofSeconds(5 + random.nextInt(40)));
            boot(1 + random.nextInt(DOMAINS));
        }
        // These never come back. They are outside the confederations, which may not be partitioned.
        for (int i = 0; i < 3; i++) {
            int lost = 12 + random.nextInt(DOMAINS - 11);
            alive.remove(lost);
            network.crash(net(lost));
        }

        assertThat(fallsQuiet()).as("seed %d converges", seed).isTrue();

        for (int from : alive) {
            Set<Integer> reachable = reachableFrom(from);
            assertThat(network.router(net(from))
                            .locRib()
                            .rows()
                            .map(RouteRow::prefix)
                            .distinct())
                    .as("seed %d: the prefixes known to %d", seed, from)
                    .containsExactlyInAnyOrderElementsOf(
                            reachable.stream().map(Domains::prefix).toList());
            for (int to : reachable) {
                checkPaths(from, to, "seed %d, from %d to %d".formatted(seed, from, to));
            }
        }
    }

    private void checkPaths(int from, int to, String what) {
        for (SecurityLabel label : List.of(SecurityLabel.GENERAL, SecurityLabel.of(TrafficType.AOC))) {
            assertThat(network.trace(net(from), net(to, 7), Demand.of(label)))
                    .as(what)
                    .doesNotHaveDuplicates()
                    .endsWith(net(to));
        }
        for (AtscClass wanted : List.of(AtscClass.A, AtscClass.C, AtscClass.H)) {
            List<Nsap> hops = network.trace(net(from), net(to, 7), Demand.of(SecurityLabel.atsc(wanted)));
            if (hops.size() > 1) {
                assertThat(hops)
                        .as("%s, class %s", what, wanted)
                        .doesNotHaveDuplicates()
                        .endsWith(net(to));
            }
            for (int i = 1; i < hops.size(); i++) {
                assertThat(links.get(Edge.of(domainOf(hops.get(i - 1)), domainOf(hops.get(i)))))
                        .as("%s, class %s", what, wanted)
                        .isNotNull()
                        .isLessThanOrEqualTo(wanted);
            }
            AtscClass direct = links.get(Edge.of(from, to));
            if (direct != null && direct.satisfies(wanted)) {
                assertThat(hops).as("%s, class %s", what, wanted).endsWith(net(to));
            }
        }
    }

    /** Domains 1 to 7 are in OUTER, and 1 to 3 in INNER too; 8 to 11 are in APART. Each of those holds together. */
    private void layOutLinks() {
        for (int domain = 2; domain <= DOMAINS; domain++) {
            int first = domain > 8 && domain <= 11 ? 8 : 1;
            link(domain, first + random.nextInt(domain - first));
        }
        while (links.size() < DOMAINS * 3 / 2) {
            link(1 + random.nextInt(DOMAINS), 1 + random.nextInt(DOMAINS));
        }
    }

    private void link(int one, int other) {
        if (one != other) {
            links.put(Edge.of(one, other), CLASSES.get(random.nextInt(CLASSES.size())));
        }
    }

    private void boot(int domain) {
        List<Nsap> chain = domain <= 3
                ? List.of(OUTER, INNER)
                : domain <= 7 ? List.of(OUTER) : domain <= 11 ? List.of(APART) : List.of();
        Bis bis = network.add(
                Domains.router(domain).timers(Timers.DEFAULT).confederations(new Confederations(List.of(chain))));
        alive.add(domain);
        links.forEach((edge, atscClass) -> {
            if (edge.touches(domain)) {
                int other = edge.otherThan(domain);
                bis.putNeighbor(neighbor(other)
                        .atscClass(atscClass)
                        .passive(domain > other && other % 3 == 0)
                        .build());
                bis.start(net(other));
            }
        });
    }

    /** Whether there comes a time, longer than the hold time, when all that can be is connected and nothing is sent. */
    private boolean fallsQuiet() {
        for (int round = 0; round < 30; round++) {
            long before = activity();
            network.clock.advance(Duration.ofSeconds(100));
            if (activity() == before
                    && adjacencies()
                            .allMatch(each -> (each.state() == ConnectionState.ESTABLISHED)
                                    == alive.contains(domainOf(each.net())))) {
                return true;
            }
            // Three KEEPALIVEs lost in a row end a connection, so at 20% loss a mesh of this size is never still.
            if (round == 2) {
                network.impair(0, 0.1, Duration.ofMillis(300));
            }
        }
        return false;
    }

    private long activity() {
        return adjacencies()
                .mapToLong(each ->
                        each.connection().updatesOut() + each.connection().establishments())
                .sum();
    }

    private Stream<Adjacency> adjacencies() {
        return alive.stream()
                .flatMap(domain -> network.router(net(domain)).adjacencies().rows());
    }

    private Set<Integer> reachableFrom(int start) {
        Set<Integer> found = new TreeSet<>(Set.of(start));
        Deque<Integer> frontier = new ArrayDeque<>(found);
        while (!frontier.isEmpty()) {
            int at = frontier.remove();
            links.keySet().stream()
                    .filter(edge -> edge.touches(at))
                    .map(edge -> edge.otherThan(at))
                    .filter(next -> alive.contains(next) && found.add(next))
                    .forEach(frontier::add);
        }
        return found;
    }
}

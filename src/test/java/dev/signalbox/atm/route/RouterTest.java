package dev.signalbox.atm.route;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.TransitList;
import dev.signalbox.atm.settings.Topology;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouterTest {
    /** Against every simple path of small random networks, parallel links included. */
    @Test
    void findsTheLightestPathWithinItsBounds() {
        for (int seed = 0; seed < 300; seed++) {
            var random = new Random(seed);
            Topology topology = randomTopology(random);
            var router = new Router(topology, topology.switches().get(0));
            var bounds = new Delays(random.nextInt(30), random.nextInt(30), Delays.ANY);
            PathQuery query = PathQuery.unconstrained(Set.of("s5"), false)
                    .needing(2, bounds)
                    .alsoAvoiding(Set.of("l0"));
            List<Long> costs = new ArrayList<>();
            explore(topology, query, new ArrayList<>(List.of("s0")), 0, Delays.ZERO, costs);
            Collections.sort(costs);

            Path best = router.find(query);
            Path second = best == null ? null : router.find(query.otherThan(best.links()));

            assertThat(Stream.of(best, second).filter(Objects::nonNull).map(Path::cost))
                    .as("seed %d", seed)
                    .containsExactlyElementsOf(costs.subList(0, Math.min(2, costs.size())));
        }
    }

    @ParameterizedTest
    @CsvSource({"20, true", "21, false"})
    void aPathMustFitOneTransitList(int switches, boolean found) {
        List<Topology.Link> chain = IntStream.range(1, switches)
                .mapToObj(i ->
                        new Topology.Link("l" + i, new Topology.End("s" + (i - 1), 2), new Topology.End("s" + i, 1), 1))
                .toList();
        var topology = new Topology(switches(switches), chain);

        Path path = new Router(topology, topology.switches().get(0))
                .find(PathQuery.unconstrained(Set.of("s" + (switches - 1)), false));

        assertThat(path != null && path.transitList().as(TransitList.TYPE) != null)
                .isEqualTo(found);
    }

    private static List<Topology.Switch> switches(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Topology.Switch("s" + i, AtmAddress.parse("39%036x00".formatted(i))))
                .toList();
    }

    private static Topology randomTopology(Random random) {
        List<Topology.Link> links = new ArrayList<>();
        for (int i = 0; i < 14; i++) {
            int a = random.nextInt(6);
            int b = (a + 1 + random.nextInt(5)) % 6;
            links.add(new Topology.Link(
                    "l" + i,
                    new Topology.End("s" + a, i + 1),
                    new Topology.End("s" + b, i + 1),
                    1 + random.nextInt(20),
                    random.nextInt(12),
                    Duration.ofNanos(1000L * random.nextInt(10)),
                    Duration.ofNanos(1000L * random.nextInt(10))));
        }
        return new Topology(switches(6), links);
    }

    private static void explore(
            Topology topology, PathQuery query, List<String> visited, long cost, Delays used, List<Long> costs) {
        String here = visited.get(visited.size() - 1);
        if (used.transit() > query.delay() || used.forwardVariation() > query.variation()) {
            return;
        }
        if (query.targets().contains(here)) {
            costs.add(cost);
            return;
        }
        for (Topology.Link link : topology.linksAt(here)) {
            String next = link.endAwayFrom(here).switchName();
            if (!visited.contains(next)
                    && link.capacity() >= query.rate()
                    && !query.avoid().contains(link.name())) {
                visited.add(next);
                explore(
                        topology,
                        query,
                        visited,
                        cost + link.weight(),
                        used.plus(Delays.of(link.delay(), link.delayVariation())),
                        costs);
                visited.remove(next);
            }
        }
    }
}

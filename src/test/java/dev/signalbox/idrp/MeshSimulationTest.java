package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.domainOf;
import static dev.signalbox.idrp.testing.Domains.net;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.idrp.settings.ExportPolicy;
import dev.signalbox.idrp.testing.Domains;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random meshes under loss, duplication, reordering and crashes, held to a plain search of the same graph. */
class MeshSimulationTest {
    private static final List<AtscClass> CLASSES = List.of(AtscClass.A, AtscClass.C, AtscClass.H);

    /** More seeds with -Dsignalbox.seeds=N. */
    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("signalbox.seeds", 1));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void convergesToTheReachabilityOfTheGraph(long seed) {
        converged(new Mesh(seed, true, ExportPolicy.DEFAULT));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void withoutRedundantRoutesOrConfederationsEachAtscClassGoesWhereverApprovedLinksLead(long seed) {
        Mesh mesh = converged(new Mesh(
                -seed, false, ExportPolicy.builder().redundantRoutes(false).build()));

        for (Nsap from : mesh.alive) {
            for (AtscClass wanted : CLASSES) {
                for (int to : mesh.reachableFrom(from, link -> link != null && link.satisfies(wanted))) {
                    assertArrives(trace(mesh, from, to, SecurityLabel.atsc(wanted)), to, wanted);
                }
            }
        }
    }

    private static Mesh converged(Mesh mesh) {
        mesh.upset();
        assertThat(mesh.fallsStill()).as("converges").isTrue();
        for (Nsap from : mesh.alive) {
            Set<Integer> reachable = mesh.reachableFrom(from, link -> true);
            assertThat(mesh.network
                            .router(from)
                            .locRib()
                            .rows()
                            .map(RouteRow::prefix)
                            .distinct())
                    .as("the prefixes known to %s", from)
                    .containsExactlyInAnyOrderElementsOf(
                            reachable.stream().map(Domains::prefix).toList());
            reachable.forEach(to -> checkPaths(mesh, from, to));
        }
        return mesh;
    }

    private static void checkPaths(Mesh mesh, Nsap from, int to) {
        for (TrafficType traffic : List.of(TrafficType.GENERAL, TrafficType.AOC)) {
            assertArrives(trace(mesh, from, to, SecurityLabel.of(traffic)), to, traffic);
        }
        for (AtscClass wanted : CLASSES) {
            List<Nsap> hops = trace(mesh, from, to, SecurityLabel.atsc(wanted));
            AtscClass direct = mesh.classOf(from, net(to));
            if (hops.size() > 1 || (direct != null && direct.satisfies(wanted))) {
                assertArrives(hops, to, wanted);
            }
            for (int i = 1; i < hops.size(); i++) {
                assertThat(mesh.classOf(hops.get(i - 1), hops.get(i)))
                        .as("link %d of %s", i, hops)
                        .isNotNull()
                        .isLessThanOrEqualTo(wanted);
            }
        }
    }

    private static List<Nsap> trace(Mesh mesh, Nsap from, int to, SecurityLabel label) {
        return mesh.network.trace(from, net(to, 7), Demand.of(label));
    }

    private static void assertArrives(List<Nsap> hops, int to, Enum<?> traffic) {
        assertThat(hops).as("%s to domain %d", traffic, to).doesNotHaveDuplicates();
        assertThat(domainOf(hops.get(hops.size() - 1)))
                .as("%s by %s", traffic, hops)
                .isEqualTo(to);
    }
}

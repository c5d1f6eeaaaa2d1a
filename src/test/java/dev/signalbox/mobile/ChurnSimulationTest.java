package dev.signalbox.mobile;

import static dev.signalbox.mobile.Airspace.subnetwork;
import static dev.signalbox.mobile.Airspace.wiredNeighbor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.LocRibKey;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.mobile.SubnetworkRow.Count;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChurnSimulationTest {
    private static final long SEED = 5;
    private static final int AIRCRAFT = 120;
    private static final int ROOM = 100;
    private static final int EVENTS = 100_000;
    private static final int VDL = 100;
    private static final int MODE_S = 101;

    private final Airspace sky = new Airspace();
    private final Random random = new Random(SEED);

    @Test
    void aHundredThousandJoinsAndLeavesOverLossyLinksLeaveNothingBehind() {
        sky.stopRecording();
        TestRouter distant = sky.ground(2, "ground", wiredNeighbor(1));
        TestRouter ground = sky.airGround(
                1,
                wiredNeighbor(2) + "[mobile]\nmax-aircraft = " + ROOM + "\n" + subnetwork("vdl", VDL, "atsc-class = A")
                        + subnetwork("mode-s", MODE_S));
        List<TestRouter> fleet =
                IntStream.range(0, AIRCRAFT).mapToObj(this::aircraft).toList();
        sky.run(1000);
        int timersBefore = sky.clock.runningTimers();
        List<LocRibKey> routesBefore = routes(distant);

        sky.lose(datagram -> datagram.to().address().getPort() >= VDL && random.nextInt(100) < 2);
        long mostRoutes = 0;
        int mostAircraft = 0;
        while (total(ground, Count.JOINS) + total(ground, Count.LEAVES) < EVENTS) {
            int number = random.nextInt(AIRCRAFT);
            move(ground, fleet.get(number), number);
            sky.clock.advance(Duration.ofMillis(15));
            mostRoutes = Math.max(mostRoutes, distant.bis.destinationCount());
            mostAircraft = Math.max(mostAircraft, ground.sme.inContact() + ground.sme.retained());
        }
        assertThat(mostAircraft).as("seed %d", SEED).isEqualTo(ROOM);
        assertThat(mostRoutes).as("routes that reached the distant router").isGreaterThan(AIRCRAFT / 2);
        // No more events: lifetimes, holding times, watchdogs and retention must clean up by themselves.
        sky.run(2000);

        assertThat(total(ground, Count.LEAVES)).as("seed %d", SEED).isEqualTo(total(ground, Count.JOINS));
        assertThat(ground.bis.adjacencies().rows().map(Adjacency::net)).containsExactly(distant.net);
        assertThat(ground.sme.aircraft().rows()).isEmpty();
        assertThat(ground.circuitStates()).isEmpty();
        assertThat(routes(ground)).isEqualTo(routesBefore);
        assertThat(routes(distant)).isEqualTo(routesBefore);
        assertThat(ground.bis.receivedRoutes().rows().map(RouteRow::prefix)).containsOnly(distant.prefix());
        assertThat(ground.bis.advertisedRoutes().rows().map(RouteRow::prefix)).containsOnly(ground.prefix());
        assertThat(fleet).allSatisfy(aircraft -> {
            assertThat(aircraft.bis.adjacencies().rows()).isEmpty();
            assertThat(aircraft.circuitStates()).isEmpty();
            assertThat(routes(aircraft)).extracting(LocRibKey::prefix).containsOnly(aircraft.prefix());
        });
        assertThat(sky.clock.runningTimers()).as("timers, seed %d", SEED).isEqualTo(timersBefore);
    }

    private TestRouter aircraft(int number) {
        String idrp = number % 3 != 0 ? "[mobile]\nidrp = no\n[lookup all]\ndestinations = 47002781\n" : "";
        return sky.aircraft(number, idrp + subnetwork("vdl", 1000 + number) + subnetwork("mode-s", 2000 + number));
    }

    private void move(TestRouter ground, TestRouter aircraft, int number) {
        boolean modeS = random.nextInt(4) == 0;
        int port = (modeS ? 2000 : 1000) + number;
        int station = modeS ? MODE_S : VDL;
        boolean linked = aircraft.subnetwork(port).circuitCount() > 0;
        if (linked && random.nextBoolean()) {
            ground.leave(station, port);
        } else if (linked) {
            aircraft.leave(port, station);
        } else {
            int lifetime = 1 + random.nextInt(60);
            ground.join(station, lifetime, port);
            aircraft.join(port, lifetime, station);
        }
    }

    private static long total(TestRouter ground, Count count) {
        return ground.count(VDL, count) + ground.count(MODE_S, count);
    }

    private static List<LocRibKey> routes(TestRouter router) {
        List<LocRibKey> keys = new ArrayList<>();
        router.bis.locRib().all().forEachRemaining(row -> keys.add(row.getKey()));
        return keys;
    }
}

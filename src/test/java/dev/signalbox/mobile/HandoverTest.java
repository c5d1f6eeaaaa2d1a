package dev.signalbox.mobile;

import static dev.signalbox.mobile.Airspace.subnetwork;
import static dev.signalbox.mobile.Airspace.wiredNeighbor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.mobile.fleet.FleetSettings;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandoverTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "[mobile]\nidrp = no\n[lookup all]\ndestinations = default\n"})
    void aDistantRouterHasARouteAtEveryInstant(String onBoard) {
        var sky = new Airspace();
        TestRouter distant = sky.ground(4, "ground", wiredNeighbor(3));
        sky.ground(3, "ground", wiredNeighbor(1) + wiredNeighbor(2) + wiredNeighbor(4));
        sky.airGround(1, wiredNeighbor(3) + subnetwork("vdl", 101, "atsc-class = A"));
        sky.airGround(2, wiredNeighbor(3) + subnetwork("amss", 102, "atsc-class = C"));
        TestRouter aircraft = sky.aircraft(1, onBoard + subnetwork("vdl", 201) + subnetwork("amss", 202));
        aircraft.join(201, 0, 101);
        sky.run(30);
        BooleanSupplier lost =
                () -> distant.routeTo(aircraft) == null || distant.nextHop(aircraft.net, SecurityLabel.GENERAL) == null;

        for (int handover = 0; handover < 6; handover++) {
            int from = 1 + handover % 2;
            int to = 3 - from;
            aircraft.join(200 + to, 0, 100 + to);
            assertThat(sky.clock.advanceUntil(lost, FleetSettings.DEFAULT_OVERLAP))
                    .isFalse();
            aircraft.leave(200 + from, 100 + from);
            assertThat(sky.clock.advanceUntil(lost, Duration.ofSeconds(1 + 2L * handover)))
                    .isFalse();
            assertThat(distant.pings(aircraft, SecurityLabel.GENERAL)).isTrue();
        }
    }
}

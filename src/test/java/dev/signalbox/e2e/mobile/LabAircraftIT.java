package dev.signalbox.e2e.mobile;

import static dev.signalbox.testing.Patience.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Lab;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LabAircraftIT {
    @Test
    void theLabsAircraftConnectAndBeginToHandOver() {
        var lab = new Lab();
        try (Program nodes = lab.run("air-ground-1", "air-ground-2", "aircraft")) {
            NetSnmp aircraft = NetSnmp.v2c(lab.snmpPort("aircraft"));
            List<NetSnmp> ground = Stream.of("air-ground-1", "air-ground-2")
                    .map(node -> NetSnmp.v2c(lab.snmpPort(node)))
                    .toList();

            eventually(() -> assertThat(aircraft.walk("idrpAdjBisState"))
                    .hasSize(2)
                    .allMatch(line -> line.endsWith("established")));
            // Six links are there from the start: two of the polling aircraft, and one for each of the fleet.
            eventually(() -> assertThat(ground.stream().flatMap(router -> router.walk("sbAtnCircuitState").stream()))
                    .hasSizeGreaterThan(6));
            assertThat(nodes.stop().all()).doesNotContain("ERROR");
        }
    }
}

package dev.signalbox.e2e.atm;

import static dev.signalbox.e2e.atm.Ring.BOTH_SERVICES;
import static dev.signalbox.e2e.atm.Ring.NO_INSTANCE;
import static dev.signalbox.e2e.atm.Ring.awaitValue;
import static dev.signalbox.e2e.atm.Ring.createSoftPvc;
import static dev.signalbox.e2e.atm.Ring.softPvc;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class AtmReloadIT {
    private static final String KEPT = BOTH_SERVICES + softPvc("kept", 100, "");

    private final Ring ring = new Ring().configure("a", KEPT + softPvc("dropped", 200, "") + softPvc("moved", 300, ""));
    private final NetSnmp a = ring.snmp("a");

    @Test
    void reloadChangesWhatTheFilesChangeAndKeepsOtherCalls() throws IOException {
        try (Program switches = ring.runAll()) {
            awaitValue(a, "sbAtmSoftPvcsConnected.0", "3");
            String upSince = a.get("atmVclLastChange.10.0.100");

            ring.configure(
                    "a",
                    "hard-rerouting-time = 9s\n" + KEPT + softPvc("added", 300, "") + softPvc("moved", 400, "")
                            + "[port 12]\nlisten = " + ring.uni("a", 12));
            Scratch.write(
                    ring.topologyFile(),
                    ring.topology().replace("d:1, a:2", "d:1, a:4") + "[link a-c]\nends = a:3, c:3\nweight = 1\n");
            switches.signal("HUP");

            for (int ifIndex : List.of(3, 4)) {
                awaitValue(a, "ifOperStatus." + ifIndex, "up");
            }
            awaitValue(a, "sbAtmSoftPvcsConnected.0", "3");
            assertThat(a.walk("sbAtmSoftVcName"))
                    .containsExactly(
                            "sbAtmSoftVcName.10.0.100 = kept",
                            "sbAtmSoftVcName.10.0.300 = added",
                            "sbAtmSoftVcName.10.0.400 = moved");
            assertThat(a.get("ifOperStatus.2")).isEqualTo(NO_INSTANCE);
            assertThat(a.get("reroutingHardReroutingTime.0")).isEqualTo("9000");
            assertThat(a.get("atmVclLastChange.10.0.100")).isEqualTo(upSince);
            assertThat(a.get("sbAtmVcPath.10.0.100")).isEqualTo("a b c");
            try (var user = new Peer(ring.uniPort("a", 12))) {
                user.send("09 03 000001 75 80 0000");
                assertThat(user.receive().get(5)).isEqualTo(0x7d);
            }
            a.set("sbAtmVcReroute.10.0.100", "i", "1");
            awaitValue(a, "sbAtmVcPath.10.0.100", "a c");

            refusedReloadsChangeNothing(switches);
        }
    }

    private void refusedReloadsChangeNothing(Program switches) {
        createSoftPvc(a, "by-manager", 0, 500);
        ring.configure("a", softPvc("clash", 500, ""));
        switches.signal("HUP");
        switches.awaitOutput("overlap at 10:0/500");

        ring.configure("a", "[port 13]\nlisten = " + ring.uni("b", 10));
        switches.signal("HUP");
        switches.awaitOutput("cannot listen on " + ring.uni("b", 10) + " ([port 13] listen)");

        awaitValue(a, "sbAtmSoftPvcsConnected.0", "4");
        assertThat(a.get("reroutingHardReroutingTime.0")).isEqualTo("9000");
    }
}

package dev.signalbox.e2e.atm;

import static dev.signalbox.e2e.atm.Ring.BOTH_SERVICES;
import static dev.signalbox.e2e.atm.Ring.awaitValue;
import static dev.signalbox.e2e.atm.Ring.softPvc;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Program;
import org.junit.jupiter.api.Test;

/** A transit switch in a process of its own dies, or hangs. */
class TransitFailureIT {
    @Test
    void callsRecoverWhenItIsKilledAndAgainWhenItIsFrozen() {
        var ring = new Ring()
                .configure("a", "link-timeout = 2s\n" + BOTH_SERVICES + softPvc("run", 100, "count = 50"))
                .configure("c", "link-timeout = 2s\n");
        NetSnmp a = ring.snmp("a");
        try (Program others = ring.run("a", "c", "d")) {
            try (Program b = ring.run("b")) {
                ring.awaitLinks();
                moveAllTo(a, "a b c");
                long before = a.getNumber("sbAtmHardReroutes.0");

                b.kill();

                assertRecovered(ring, before + 50);
            }
            try (Program b = ring.run("b")) {
                ring.awaitLinks();
                moveAllTo(a, "a b c");
                long before = a.getNumber("sbAtmHardReroutes.0");

                b.signal("STOP");

                assertRecovered(ring, before + 50);
                assertThat(others.out() + others.err()).contains("a-b is not connected: the peer fell silent");
                b.signal("CONT");
                ring.awaitLinks();
                awaitValue(ring.snmp("b"), "sbAtmCalls.0", "0");
            }
        }
    }

    private static void moveAllTo(NetSnmp source, String path) {
        source.set("sbAtmReturnToBestPath.0", "u", "200");
        awaitPath(source, path);
        source.set("sbAtmReturnToBestPath.0", "u", "0");
    }

    private static void assertRecovered(Ring ring, long hardReroutes) {
        awaitPath(ring.snmp("a"), "a d c");
        awaitPath(ring.snmp("c"), "a d c");
        assertThat(ring.snmp("a").getNumber("sbAtmHardReroutes.0")).isEqualTo(hardReroutes);
        assertThat(ring.snmp("a").get("ifOperStatus.1")).isEqualTo("down");
        assertThat(ring.snmp("a").get("sbAtmCallsLost.0")).isEqualTo("0");
    }

    private static void awaitPath(NetSnmp edge, String path) {
        Patience.eventually(
                () -> assertThat(edge.walk("sbAtmVcPath")).hasSize(50).allMatch(row -> row.endsWith(path)));
    }
}

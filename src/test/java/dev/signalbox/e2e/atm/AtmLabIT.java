package dev.signalbox.e2e.atm;

import static dev.signalbox.e2e.atm.Ring.awaitValue;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Lab;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Program;
import org.junit.jupiter.api.Test;

class AtmLabIT {
    @Test
    void labsCallsComeUpAndEachSurvivesTheLossOfItsFirstLink() {
        var lab = new Lab();
        NetSnmp a = NetSnmp.v2c(lab.snmpPort("switch-a"));
        NetSnmp host = NetSnmp.v2c(lab.snmpPort("host-1"));
        try (Program nodes = lab.run("switch-a", "switch-b", "switch-c", "switch-d", "switch-e", "host-1", "host-2")) {
            awaitValue(a, "sbAtmSoftPvcsConnected.0", "6");
            Patience.eventually(() -> assertThat(host.walk("reroutingVcHardReroutingServiceActivated"))
                    .singleElement()
                    .asString()
                    .endsWith("dbrInterDomainHardRerouting"));
            assertThat(host.walk("atmVclConnKind")).singleElement().asString().endsWith("svcOutgoing");
            assertThat(NetSnmp.v2c(lab.snmpPort("switch-c")).get("sbAtmIfInterDomain.3"))
                    .isEqualTo("true");

            a.set("ifAdminStatus.1", "i", "2");

            Patience.eventually(
                    () -> assertThat(a.walk("sbAtmVcPath")).hasSize(5).allMatch(row -> row.endsWith("a d c")));
            awaitValue(a, "sbAtmVpPath.10.5", "a d c");
            assertThat(a.get("sbAtmCallsLost.0")).isEqualTo("0");
            assertThat(nodes.stop().exit()).isZero();
        }
    }
}

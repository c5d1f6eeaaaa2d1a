package dev.signalbox.config.mobile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.manage.Interfaces;
import dev.signalbox.mobile.Initiator;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Configs;
import java.net.InetAddress;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MobileConfigTest {
    private static final String VDL = "[subnetwork vdl]\ntype = vdl\nlisten = 127.0.0.1:4760\n";

    private static String node(String role, String more) {
        return Agent.basics("n", 16161) + "[bis]\nnet = 47.0027.81.835a5a.00.000001.0001.000000000001.00\n"
                + "rdi = 47.0027.81.835a5a.00.000001\nrole = " + role + "\n" + more;
    }

    @Test
    void aSubnetworkNeedsOnlyItsTypeAndAddress() throws InvalidConfig {
        SubnetworkConfig vdl = Configs.read(node("air-ground", VDL), Map.of())
                .mobile()
                .orElseThrow()
                .subnetworks()
                .get(0);

        assertThat(vdl.index()).isEqualTo(Interfaces.BIS_INDEX + 4760);
        assertThat(vdl.events()).contains(vdl.listen());
        assertThat(vdl.eventsFrom()).allMatch(InetAddress::isLoopbackAddress);
        assertThat(vdl.settings().initiator()).isEqualTo(Initiator.AIR);
        assertThat(vdl.settings().service())
                .isEqualTo(new Subnetwork(SubnetworkType.VDL, Subnetwork.ALL_TRAFFIC, null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ground | | needs [bis] role = air-ground",
                "air-ground | poll = 127.0.0.1:1 | cannot poll",
                "air-ground | traffic = none | at least one traffic type",
                "air-ground | traffic = aoc; atsc-class = A | has no ATSC class",
                "air-ground | watchdog = 0s | or none",
                "air-ground | events-from = anywhere | expected an IP address",
                "air-ground | wachdog = 1m | watchdog",
                "air-ground | [mobile]; retention = 59s | from 1m to 5h",
                "air-ground | [mobile]; retention = 301m | from 1m to 5h",
                "air-ground | [mobile]; idrp = no | role = airborne",
                "air-ground | [subnetwork b]; type = hf; listen = 127.0.0.2:4760 | already has ifIndex",
                "air-ground | [subnetwork b]; type = x25; listen = 127.0.0.1:4761 | hf, or ground",
                "airborne | [subnetwork b]; type = ground; listen = 127.0.0.1:4761 | no ground subnetwork",
                "airborne | [lookup a]; destinations = 47 | idrp = no",
                "airborne | [fleet]; stations = 127.0.0.1:4760 | TYPE:HOST:PORT",
                "airborne | [fleet]; stations = vdl:127.0.0.1:4760; first-address = ffffff | fit 24 bits"
            })
    void eachFaultIsNamed(String role, String lines, String complaint) {
        String more = lines == null ? "" : lines.replace("; ", "\n");

        assertThat(Configs.faults(node(role, VDL + more), Map.of()))
                .singleElement()
                .asString()
                .contains(complaint);
    }

    @Test
    void aSubnetworkNeedsARouter() {
        assertThat(Configs.faults(Agent.basics("n", 16161) + VDL, Map.of()))
                .singleElement()
                .asString()
                .contains("needs [bis]");
    }
}

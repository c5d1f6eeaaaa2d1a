package dev.signalbox.e2e.mobile;

import static dev.signalbox.testing.Patience.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Agent;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.TrapReceiver;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** One air/ground router, as net-snmp, aircraft and subnetwork processors see it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AirGroundIT {
    private final int snmpPort = Ports.free();
    private final int vdl = Ports.free();
    private final int modeS = Ports.free();
    private final Path folder = Scratch.folder("air-ground");
    private final NetSnmp snmp = NetSnmp.v2c(snmpPort);
    private TrapReceiver traps;
    private Program router;

    @BeforeAll
    void start() {
        traps = new TrapReceiver();
        router = Agent.run(folder.resolve("state"), write(""));
    }

    @AfterAll
    void stop() {
        router.close();
        traps.close();
    }

    private Path write(String more) {
        return Scratch.write(
                folder.resolve("node.ini"),
                Agent.basics("air-ground", snmpPort) + traps.section() + """
                [bis]
                net = 47.0027.81.835a5a.00.000011.0001.000000000001.00
                rdi = 47.0027.81.835a5a.00.000011
                internal-systems = 47.0027.81.835a5a.00.000011
                role = air-ground
                [subnetwork vdl]
                type = vdl
                listen = 127.0.0.1:%d
                atsc-class = A
                [subnetwork mode-s]
                type = mode-s
                listen = 127.0.0.1:%d
                """.formatted(vdl, modeS) + more);
    }

    private static String ifIndex(int port) {
        return "." + (1_000_000 + port);
    }

    @Test
    void anAircraftShowsInTheTablesAndItsJoinAndLeaveAreNotified() throws IOException {
        try (var radio = new Radio("489527")) {
            radio.sendIsh(vdl, 600);
            assertThat(radio.awaitIsh()).endsWith("8102ff01");
            traps.await("sbAtnJoin", "sbAtnCircuitRemoteNet" + radio.circuit(vdl), "sbAtnEventLinks.0 = 1");

            assertThat(snmp.get("sbAtnAircraftAddress" + radio.index())).contains("48 95 27");
            assertThat(snmp.get("sbAtnAircraftOperator" + radio.index())).isEqualTo("LOT");
            assertThat(snmp.get("sbAtnAircraftUsesIdrp" + radio.index())).isEqualTo("false");
            assertThat(snmp.get("sbAtnAircraftSubnetworks" + radio.index())).contains("40");
            assertThat(snmp.get("sbAtnCircuitState" + radio.circuit(vdl))).isEqualTo("open");
            assertThat(snmp.walk("signalboxAtnMIB")).isNotEmpty().noneMatch(line -> line.contains("Wrong Type"));

            radio.sendIsh(vdl, 0);
            traps.await("sbAtnLeave", radio.circuit(vdl), "sbAtnEventLinks.0 = 0", "sbAtnEventCause.0 = cleared");
            assertThat(snmp.get("sbAtnAircraftLinks" + radio.index())).startsWith("No Such Instance");
        }
    }

    @Test
    void aJoinEventOverTcpMakesTheGroundCallAndMalformedInputIsOnlyCounted() throws IOException {
        try (var radio = new Radio("000002")) {
            radio.send(modeS, "821e0100");
            Radio.report(modeS, "0105020258" + Radio.join(radio.port()) + "0100");
            radio.awaitIsh();
            radio.sendIsh(modeS, 600);
            traps.await("sbAtnJoin", radio.circuit(modeS));
            Radio.report(modeS, Radio.leave(radio.port()) + "010d01");
            radio.awaitClear();

            traps.await("sbAtnLeave", radio.circuit(modeS), "leaveEvent");
            assertThat(snmp.getNumber("sbAtnSubnetworkMalformedIshs" + ifIndex(modeS)))
                    .isOne();
            eventually(() -> assertThat(snmp.getNumber("sbAtnSubnetworkMalformedEvents" + ifIndex(modeS)))
                    .isEqualTo(3));
        }
    }

    @Test
    void aManagerClearsACircuitOrTakesItsSubnetworkDown() throws IOException {
        try (var radio = new Radio("000003")) {
            radio.sendIsh(vdl, 600);
            radio.awaitIsh();
            snmp.set("sbAtnCircuitAction" + radio.circuit(vdl), "i", "clear");
            radio.awaitClear();

            radio.sendIsh(vdl, 600);
            radio.awaitIsh();
            snmp.set("ifAdminStatus" + ifIndex(vdl), "i", "down");
            radio.awaitClear();
            assertThat(snmp.get("ifOperStatus" + ifIndex(vdl))).isEqualTo("down");
            assertThat(snmp.getNumber("sbAtnSubnetworkCircuits" + ifIndex(vdl))).isZero();
        } finally {
            snmp.set("ifAdminStatus" + ifIndex(vdl), "i", "up");
        }
    }

    @Test
    void aReloadAddsAndRemovesASubnetworkWithoutDisturbingAnother() throws IOException {
        int hf = Ports.free();
        try (var staying = new Radio("000004");
                var passing = new Radio("000005")) {
            staying.sendIsh(vdl, 600);
            staying.awaitIsh();
            write("[subnetwork hf]\ntype = hf\nlisten = 127.0.0.1:" + passing.port());
            router.signal("HUP");
            router.awaitOutput("cannot listen on 127.0.0.1:" + passing.port() + " ([subnetwork hf] listen)");

            write("[subnetwork hf]\ntype = hf\nevents-from = 127.0.0.2\nlisten = 127.0.0.1:" + hf);
            router.signal("HUP");
            eventually(() -> assertThat(snmp.get("ifOperStatus" + ifIndex(hf))).isEqualTo("up"));
            passing.sendIsh(hf, 600);
            passing.awaitIsh();
            Radio.report(hf, Radio.leave(passing.port()));
            router.awaitOutput("127.0.0.1 is not in events-from");
            assertThat(snmp.get("sbAtnCircuitState" + passing.circuit(hf))).isEqualTo("open");

            write("");
            router.signal("HUP");
            passing.awaitClear();
            assertThat(snmp.get("sbAtnCircuitState" + staying.circuit(vdl))).isEqualTo("open");
            staying.sendIsh(vdl, 0);
        }
    }

    @Test
    void aFleetsAdjacenciesAppearInTheIdrpTableButOnlySettingsAreStored() {
        String[] stations = {"vdl:127.0.0.1:" + vdl, "mode-s:127.0.0.1:" + modeS};
        try (Program fleet = Agent.start("fleet", "-n", "20", "--rate", "0", stations[0], stations[1])) {
            eventually(() -> assertThat(snmp.walk("idrpAdjBisState"))
                    .hasSize(15)
                    .allMatch(line -> line.endsWith("established")));
            eventually(() -> assertThat(snmp.walk("sbAtnAircraftOperator"))
                    .filteredOn(line -> line.endsWith("SBX"))
                    .hasSize(20));
            assertThat(fleet.stop().ok()).contains("landed: 20 joins, 20 leaves");
        }
        eventually(() -> assertThat(snmp.getNumber("sbAtnRetained.0")).isEqualTo(15));
        assertThat(snmp.trySet("sbAtnRetentionTime.0", "u", "59").all()).contains("wrongValue");
        snmp.set("sbAtnMaxAircraft.0", "u", "77");

        router.kill();
        router = Agent.run(folder.resolve("state"), write(""));
        assertThat(snmp.walk("idrpAdjBisState")).noneMatch(line -> line.contains("idrpAdjBisState.20"));
        assertThat(snmp.getNumber("sbAtnMaxAircraft.0")).isEqualTo(77);
    }

    @Test
    void aFleetThatNobodyAnswersSaysWhatToCheck() throws IOException {
        try (var deaf = new Radio("000006")) {
            Program.Result result =
                    Agent.command("fleet", "-n", "1", "--duration", "200ms", "vdl:127.0.0.1:" + deaf.port());

            assertThat(result.exit()).isOne();
            assertThat(result.err()).contains("no aircraft made contact");
        }
    }
}

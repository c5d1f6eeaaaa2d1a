package dev.signalbox.e2e.atm;

import static dev.signalbox.e2e.atm.Ring.BOTH_SERVICES;
import static dev.signalbox.e2e.atm.Ring.assertRefused;
import static dev.signalbox.e2e.atm.Ring.awaitValue;
import static dev.signalbox.e2e.atm.Ring.createSoftPvc;
import static dev.signalbox.e2e.atm.Ring.softPvc;
import static dev.signalbox.e2e.atm.Ring.trySetFilter;
import static dev.signalbox.e2e.atm.Ring.trySetSoftPvc;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** reroutingFilterTable, judged by what new calls negotiate. */
class FilterIT {
    private static final String HARD = "dbrIntraDomainHardRerouting";
    private static final Ring RING = new Ring();
    private static final NetSnmp A = RING.snmp("a");
    private static final NetSnmp C = RING.snmp("c");
    private static Program switches;
    private static int nextVci = 100;

    @BeforeAll
    static void start() {
        Scratch.write(
                RING.file("a"), Scratch.read(RING.file("a")).replace("[port 11]", "[port 11]\nreaches = default"));
        switches = RING.runAll();
    }

    @AfterAll
    static void stop() {
        if (switches != null) {
            switches.close();
        }
    }

    @AfterEach
    void destroyFilters() {
        A.set("reroutingFilterRowStatus.1", "i", "6", "reroutingFilterRowStatus.2", "i", "6");
        C.set("reroutingFilterRowStatus.1", "i", "6");
    }

    /** The call is a UBR soft PVC from a:10 to c:10. Each criterion is tried with a value that misses, then one that hits. */
    @ParameterizedTest(name = "at {0}: {1} misses {2} and matches {3}")
    @CsvSource(delimiter = '|', textBlock = """
            a | Interface i 10     | IfDirection i 2      | IfDirection i 1
            c | Interface i 10     | IfDirection i 1      | IfDirection i 2
            a | IfDirection i 3    | Interface i 11       | Interface i 10
            c | Interface i 11     | IfDirection i 3      | IfDirection i 0
            a | IfDirection i 0    | ConnKind x D8        | ConnKind x 20
            c | IfDirection i 0    | ConnKind x 40        | ConnKind x 20
            a | IfDirection i 0    | ServiceCategory x F6 | ServiceCategory x 08
            a | CallingPartyLength i 152 | CallingPartyPrefix x 3900000000000000000000000a000a0000000b00 | CallingPartyPrefix x 3900000000000000000000000a000a0000000aff
            a | CallingPartyPrefix x 3900000000000000000000000b00000000000000 | CallingPartyLength i 104 | CallingPartyLength i 103
            c | CalledPartyLength i 104 | CalledPartyPrefix x 3900000000000000000000000a00000000000000 | CalledPartyPrefix x 3900000000000000000000000c00000000000000
            a | CalledPartyPrefix x 3900000000000000000000000e00000000000000 | CalledPartyLength i 103 | CalledPartyLength i 102
            a | IfDirection i 0    | NetworkServicesAvailable x 60 | NetworkServicesAvailable x 80
            """)
    void eachCriterionDecides(String node, String fixed, String miss, String hit) {
        NetSnmp edge = RING.snmp(node);
        trySetFilter(edge, 1, "RowStatus i 4", "HardReroutingServiceRequest i 3", fixed, miss)
                .ok();
        String earlier = newCall();
        assertThat(hardServiceOf(earlier)).isEqualTo("none");

        trySetFilter(edge, 1, hit).ok();

        assertThat(hardServiceOf(newCall())).isEqualTo(HARD);
        assertThat(hardServiceOf(earlier)).isEqualTo("none");
    }

    /** Filters hold the digits as BCD with zeros in front, and SETUPs hold them as ASCII. */
    @Test
    void e164PrefixesMatchTheNumbersThatEndSystemsSignal() throws IOException {
        trySetFilter(
                        A,
                        1,
                        "RowStatus i 4",
                        "HardReroutingServiceRequest i 2",
                        "CallingPartyPrefix x 0000441234000000",
                        "CallingPartyLength i 40",
                        "CalledPartyPrefix x 0000012025550143")
                .ok();
        try (var caller = new Peer(RING.uniPort("a", 10));
                var called = new Peer(RING.uniPort("a", 11))) {
            awaitValue(A, "sbAtmIfSignallingUp.11", "true");
            caller.send(setup(1, "441234567890", "12025550143"));
            caller.send(setup(2, "441235567890", "12025550143"));
            caller.send(setup(3, "44123456789", "12025550143"));
            caller.send(setup(4, "441234567890", "12025550142"));
            caller.send(setup(5, "441234999999", "12025550143"));

            List<Boolean> askedForHard = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                askedForHard.add(called.receive().toHex().contains("f2f1000401000000"));
            }
            assertThat(askedForHard).containsExactly(true, false, false, false, true);
        }
    }

    @Test
    void lowestActiveIndexDecidesAlone() {
        trySetFilter(A, 2, "HardReroutingServiceRequest i 2", "RowStatus i 4").ok();
        trySetFilter(A, 1, "SoftReroutingServiceRequest i 3", "RowStatus i 4").ok();
        assertThat(hardServiceOf(newCall())).isEqualTo("none");

        trySetFilter(A, 1, "RowStatus i 2").ok();

        assertThat(hardServiceOf(newCall())).isEqualTo("dbrInterDomainHardRerouting");
    }

    @Test
    void farEdgeCanWithholdAService() {
        trySetFilter(A, 1, "HardReroutingServiceRequest i 3", "SoftReroutingServiceRequest i 3", "RowStatus i 4")
                .ok();
        trySetFilter(C, 1, "NetworkServicesAvailable x 20", "RowStatus i 4").ok();

        String call = newCall();

        assertThat(hardServiceOf(call)).isEqualTo("none");
        assertThat(A.get("reroutingVcSoftReroutingServiceActivated." + call))
                .isEqualTo("dbrIntraDomainSymmetricSoftRerouting");
    }

    @Test
    void newRowHasItsDefaultsAndIsNotReadyOnlyWhileADirectionLacksAnInterface() {
        trySetFilter(A, 1, "RowStatus i 5").ok();
        assertThat(A.run("snmpbulkwalk -Oqve", "reroutingFilterTable")
                        .ok()
                        .lines()
                        .map(String::strip))
                .containsExactly("0", "\"F8 \"", "\"FE \"", "", "152", "", "152", "\"E0 \"", "1", "1", "2");

        trySetFilter(A, 1, "IfDirection i 1").ok();
        assertThat(A.get("reroutingFilterRowStatus.1")).isEqualTo("notReady");
        assertRefused(trySetFilter(A, 1, "RowStatus i 1"), "inconsistentValue", "reroutingFilterRowStatus.1");

        trySetFilter(A, 1, "RowStatus i 1", "Interface i 10").ok();
        assertThat(A.get("reroutingFilterRowStatus.1")).isEqualTo("active");
    }

    @ParameterizedTest(name = "{0} = {2} gives {3}")
    @CsvSource({
        "reroutingFilterCalledPartyLength.1, i, 161, wrongValue",
        "reroutingFilterCalledPartyPrefix.1, x, 390000, wrongLength",
        "reroutingFilterInterface.1, i, 0, wrongValue",
        "reroutingFilterIfDirection.1, s, in, wrongType",
        "reroutingFilterSoftReroutingServiceRequest.1, i, 4, wrongValue",
        "reroutingFilterRowStatus.2, i, 1, inconsistentValue",
        "reroutingFilterRowStatus.65536, i, 4, noCreation",
        "reroutingVersion.0, i, 2, notWritable",
        "sbAtmReturnToBestPath.0, u, 99, wrongValue"
    })
    void oneBadVarbindChangesNothing(String object, String type, String value, String error) {
        Program.Result result = A.trySet(
                "reroutingHardReroutingTime.0", "u", "1", "reroutingFilterRowStatus.1", "i", "4", object, type, value);

        assertRefused(result, error, object);
        assertThat(A.get("reroutingHardReroutingTime.0")).isEqualTo("15000");
        assertThat(A.walk("reroutingFilterTable")).isEmpty();
    }

    @Test
    void whatManagersSetSurvivesAKill() {
        var ring = new Ring().configure("a", BOTH_SERVICES + softPvc("gone", 100, ""));
        NetSnmp agent = ring.snmp("a");
        List<String> tables = List.of(
                "reroutingBaseGroup",
                "reroutingFilterTable",
                "sbAtmSoftPvcVci",
                "sbAtmSoftPvcRowStatus",
                "sbAtmIfDrain",
                "sbAtmSwitch");
        List<List<String>> before;
        try (Program first = ring.run("a")) {
            trySetFilter(
                            agent,
                            7,
                            "RowStatus i 4",
                            "IfDirection i 2",
                            "Interface i 11",
                            "ServiceCategory x 80",
                            "CalledPartyPrefix x 0000441234000000",
                            "HardReroutingServiceRequest i 2")
                    .ok();
            trySetFilter(agent, 8, "RowStatus i 5", "IfDirection i 1").ok();
            trySetFilter(agent, 100, "SoftReroutingServiceRequest i 1").ok();
            trySetSoftPvc(agent, "gone", "RowStatus i 6").ok();
            createSoftPvc(agent, "made", 0, 100);
            agent.set(
                    "reroutingHardReroutingTime.0",
                    "u",
                    "4294967295",
                    "sbAtmIfDrain.2",
                    "i",
                    "1",
                    "sbAtmReturnToBestPath.0",
                    "u",
                    "60000");
            before = tables.stream().map(agent::walk).toList();
            first.kill();
        }

        try (Program second = ring.run("a")) {
            assertThat(tables.stream().map(agent::walk)).containsExactlyElementsOf(before);
            assertThat(agent.walk("reroutingFilterRowStatus"))
                    .containsExactly(
                            "reroutingFilterRowStatus.7 = active",
                            "reroutingFilterRowStatus.8 = notReady",
                            "reroutingFilterRowStatus.100 = active");
            assertThat(agent.get("sbAtmSoftVcName.10.0.100")).isEqualTo("made");
            assertThat(second.out() + second.err())
                    .contains("overrides [filter 100] soft", "overrides [atm] hard-rerouting-time");
        }
    }

    /** For a UBR call between two international numbers. */
    private static byte[] setup(int reference, String calling, String called) {
        return new WireWriter()
                .u16(0x0903)
                .u24(reference)
                .u16(0x0580)
                .withLength16(body -> {
                    body.octets(Octets.hex("59 80 0009 84 0003e8 85 0003e8 be 5e 80 0002 90 80"));
                    body.u16(0x7080).withLength16(number -> number.u8(0x91).octets(Octets.utf8(called)));
                    body.u16(0x6c80).withLength16(number -> number.u8(0x91).octets(Octets.utf8(calling)));
                })
                .toArray();
    }

    private static String newCall() {
        int vci = nextVci++;
        createSoftPvc(A, "pvc" + vci, 0, vci);
        awaitValue(A, "sbAtmSoftVcState.10.0." + vci, "connected");
        return "10.0." + vci;
    }

    private static String hardServiceOf(String call) {
        return A.get("reroutingVcHardReroutingServiceActivated." + call);
    }
}

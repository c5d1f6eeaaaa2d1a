package dev.signalbox.e2e.idrp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Agent;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.wire.Octets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What managers and reloads change on a router, while its neighbours run in another process. */
class ManagementIT {
    private static final Site ROUTER = Site.numbered(1);
    private static final Site STEADY = Site.numbered(2);
    private static final Site CREATED = Site.numbered(3);
    private static final Site RELOADED = Site.numbered(4);
    private static final Path FOLDER = Scratch.folder("idrp-management");

    private static Program router;
    private static Program neighbors;

    private final NetSnmp snmp = ROUTER.snmp();

    @BeforeAll
    static void start() {
        neighbors = Agent.launch(
                FOLDER,
                Stream.of(STEADY, CREATED, RELOADED)
                        .map(site -> site.write(FOLDER, ROUTER.asNeighbor("atsc-class = B")))
                        .toArray(Path[]::new));
        router = Agent.run(FOLDER, ROUTER.write(FOLDER, STEADY.asNeighbor()));
        neighbors.awaitOutput("ready");
    }

    @BeforeEach
    void theFilesNeighbourIsUp() {
        ROUTER.awaitEstablished(STEADY);
    }

    @AfterAll
    static void stop() {
        router.close();
        neighbors.close();
    }

    @Test
    void whatAManagerSetsWorksAtOnceAndSurvivesKill9() {
        Site stopped = Site.numbered(0x10);
        Site draft = Site.numbered(0x11);
        String prefix = Site.index(Octets.hex("4980")) + ".9";
        snmp.set(
                CREATED.in("idrpAdjBisRowStatus"),
                "=",
                "createAndGo",
                CREATED.in("idrpAdjBisRdi"),
                "x",
                CREATED.rdi().octets().toHex(),
                CREATED.in("idrpAdjBisAddress"),
                "s",
                CREATED.address(),
                CREATED.in("idrpAdjBisAtscClass"),
                "=",
                "d",
                "idrpInternalSystemRowStatus" + prefix,
                "=",
                "createAndGo",
                "idrpCapacity.0",
                "u",
                "9");
        CREATED.awaitValue("idrpLocRibAtscClass.2" + prefix + ".1", "d");
        CREATED.awaitValue("idrpLocRibCapacity.2" + prefix + ".1", "9");
        snmp.set(stopped.in("idrpAdjBisRdi"), "x", "49", stopped.in("idrpAdjBisRowStatus"), "=", "createAndGo");
        snmp.set(stopped.in("idrpAdjBisAction"), "=", "stopEvent");
        snmp.set(draft.in("idrpAdjBisRowStatus"), "=", "createAndWait");

        router.kill();
        router = Agent.run(FOLDER, FOLDER.resolve("site-1.ini"));

        ROUTER.awaitEstablished(CREATED);
        assertThat(snmp.get(stopped.in("idrpAdjBisStarted"))).isEqualTo("false");
        assertThat(snmp.get(draft.in("idrpAdjBisRowStatus"))).isEqualTo("notReady");
        assertThat(snmp.get("idrpLocRibDestination.1" + prefix + ".1")).isEqualTo("49.80/9");
        assertThat(router.err() + router.out()).contains("stored state overrides [bis] capacity");

        CREATED.awaitValue("idrpLocRibOrigin.1" + prefix + ".1", "external");
        snmp.set("idrpInternalSystemRowStatus" + prefix, "=", "destroy");
        Patience.eventually(
                () -> assertThat(CREATED.snmp().walk("idrpLocRibDestination")).noneMatch(row -> row.contains("49.80")));
        snmp.set(CREATED.in("idrpAdjBisRowStatus"), "=", "destroy");
        CREATED.awaitValue(ROUTER.in("idrpAdjBisAcceptedRoutes"), "0");
        assertThat(snmp.get(CREATED.in("idrpAdjBisState"))).startsWith("No Such Instance");
    }

    @Test
    void aRowIsBuiltInStepsAndRunsOnlyWhileActive() {
        Site row = Site.numbered(0x12);
        String status = row.in("idrpAdjBisRowStatus");
        snmp.set(status, "=", "createAndWait");
        assertThat(snmp.trySet(status, "=", "active").err()).contains("inconsistentValue");
        assertThat(snmp.trySet(row.in("idrpAdjBisAction"), "=", "startEvent").err())
                .contains("inconsistentValue");

        snmp.set(
                row.in("idrpAdjBisRdi"),
                "x",
                row.rdi().octets().toHex(),
                row.in("idrpAdjBisAddress"),
                "s",
                row.address());
        assertThat(snmp.get(status)).isEqualTo("notInService");
        snmp.set(status, "=", "active");
        ROUTER.awaitValue(row.in("idrpAdjBisState"), "openSent");
        snmp.set(status, "=", "notInService");

        assertThat(snmp.get(row.in("idrpAdjBisState"))).isEqualTo("closed");
        assertThat(snmp.get(row.in("idrpExternalBisNet"))).startsWith("No Such Instance");
    }

    @ParameterizedTest
    @CsvSource({
        "idrpAdjBisAtscClass, i, 9, wrongValue",
        "idrpAdjBisAddress, s, nowhere, wrongValue",
        "idrpAdjBisAddress, s, [::1]:4754, inconsistentValue",
        "idrpAdjBisAtscOnly, i, 1, inconsistentValue",
        "idrpAdjBisRdi, s, twenty-one characters, wrongLength",
        "idrpAdjBisAction, s, stop, wrongType",
        "idrpAdjBisState, i, 0, notWritable",
        "idrpAdjBisRowStatus, i, 4, inconsistentValue"
    })
    void oneBadVarbindIsNamedAndChangesNothing(String column, String type, String value, String error) {
        Site other = Site.numbered(0x13);
        Program.Result result = snmp.trySet(
                "idrpLocExpense.0",
                "u",
                "77",
                other.in("idrpAdjBisRowStatus"),
                "i",
                "5",
                STEADY.in("idrpAdjBisName"),
                "s",
                "changed",
                STEADY.in(column),
                type,
                value);

        assertThat(result.err()).contains("Reason: " + error, "Failed object: " + STEADY.in(column));
        assertThat(snmp.run("snmpget -Oqv", "idrpLocExpense.0", other.in("idrpAdjBisName"), STEADY.in("idrpAdjBisName"))
                        .ok())
                .isEqualTo("1\nNo Such Instance currently exists at this OID\nsite-2\n");
    }

    @Test
    void aNewRowWithAnUnusableAddressBlamesThatAddress() {
        Site row = Site.numbered(0x14);
        Program.Result result = snmp.trySet(
                row.in("idrpAdjBisRowStatus"), "i", "5", row.in("idrpAdjBisAddress"), "s", ROUTER.address());

        assertThat(result.err()).contains("inconsistentValue", "Failed object: " + row.in("idrpAdjBisAddress"));
    }

    @Test
    void ifAdminStatusFailsTheLinkAtBothEnds() {
        snmp.set("ifAdminStatus.1000000", "=", "down");

        assertThat(snmp.get("ifOperStatus.1000000")).isEqualTo("down");
        assertThat(snmp.get(STEADY.in("idrpAdjBisState"))).isNotEqualTo("established");
        STEADY.awaitValue(ROUTER.in("idrpAdjBisState"), "openSent");
        Patience.eventually(
                () -> assertThat(snmp.getNumber("ifInDiscards.1000000")).isPositive());

        snmp.set("ifAdminStatus.1000000", "=", "up");
        STEADY.awaitEstablished(ROUTER);
    }

    @Test
    void aReloadAppliesTheFileAndLeavesOtherAdjacenciesStanding() {
        long establishments = STEADY.snmp().getNumber(ROUTER.in("idrpAdjBisEstablishments"));
        String learntThroughRouter = "idrpLocRibAtscClass.2" + RELOADED.prefixIndex() + ".1";

        ROUTER.write(FOLDER, STEADY.asNeighbor("atsc-class = E"), RELOADED.asNeighbor());
        router.signal("HUP");
        STEADY.awaitValue(learntThroughRouter, "e");

        Path file = ROUTER.write(FOLDER, STEADY.asNeighbor());
        Scratch.write(
                file, Scratch.read(file).replace("listen = " + ROUTER.address(), "listen = 127.0.0.1:" + Ports.free()));
        router.signal("HUP");
        router.awaitOutput("[bis] listen cannot change without a restart");
        assertThat(STEADY.snmp().get(learntThroughRouter)).isEqualTo("e");

        ROUTER.write(FOLDER, STEADY.asNeighbor());
        router.signal("HUP");
        Patience.eventually(
                () -> assertThat(STEADY.snmp().get(learntThroughRouter)).startsWith("No Such Instance"));
        assertThat(STEADY.snmp().get(ROUTER.in("idrpAdjBisState"))).isEqualTo("established");
        assertThat(STEADY.snmp().getNumber(ROUTER.in("idrpAdjBisEstablishments")))
                .isEqualTo(establishments);
    }
}

package dev.signalbox.e2e.atm;

import static dev.signalbox.e2e.atm.Ring.NO_INSTANCE;
import static dev.signalbox.e2e.atm.Ring.assertRefused;
import static dev.signalbox.e2e.atm.Ring.awaitValue;
import static dev.signalbox.e2e.atm.Ring.createSoftPvc;
import static dev.signalbox.e2e.atm.Ring.implied;
import static dev.signalbox.e2e.atm.Ring.trySetFilter;
import static dev.signalbox.e2e.atm.Ring.trySetSoftPvc;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.TrapReceiver;
import dev.signalbox.wire.Octets;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Calls under failures and triggers, as a manager causes and sees them. */
class ReroutingIT {
    private static final Ring RING = new Ring();
    private static final NetSnmp A = RING.snmp("a");
    private static final NetSnmp B = RING.snmp("b");
    private static final NetSnmp C = RING.snmp("c");
    private static TrapReceiver traps;
    private static Program switches;

    @BeforeAll
    static void start() {
        traps = new TrapReceiver();
        switches = RING.configure("a", "t316 = 150ms\n" + traps.section()).runAll();
    }

    @AfterAll
    static void stop() {
        if (switches != null) {
            switches.close();
            traps.close();
        }
    }

    @AfterEach
    void restore() {
        A.set(
                "sbAtmSoftPvcRowStatus." + implied("pvc"),
                "i",
                "6",
                "reroutingFilterRowStatus.1",
                "i",
                "6",
                "sbAtmReturnToBestPath.0",
                "u",
                "0",
                "reroutingHardReroutingTime.0",
                "u",
                "15000",
                "ifAdminStatus.1",
                "i",
                "1",
                "ifAdminStatus.2",
                "i",
                "1",
                "ifAdminStatus.10",
                "i",
                "1");
        B.set("ifAdminStatus.1", "i", "1", "sbAtmIfDrain.1", "i", "2");
        RING.awaitLinks();
        awaitValue(A, "sbAtmCalls.0", "0");
    }

    @Test
    void callRecoversFromAFailedLinkAndClearsWhenNoPathIsLeft() {
        request("HardReroutingServiceRequest i 3", "SoftReroutingServiceRequest i 2");
        connect(100);
        assertThat(A.get("reroutingVcHardReroutingServiceActivated.10.0.100")).isEqualTo("dbrIntraDomainHardRerouting");
        assertThat(C.get("reroutingVcSoftReroutingServiceActivated.10.0.100"))
                .isEqualTo("dbrIntraDomainAsymmetricSoftRerouting");

        A.set("ifAdminStatus.1", "i", "2");

        awaitValue(A, "sbAtmVcPath.10.0.100", "a d c");
        assertThat(B.get("ifOperStatus.2")).isEqualTo("down");
        assertThat(A.get("sbAtmVcLinks.10.0.100")).isEqualTo("d-a c-d");
        assertThat(A.get("reroutingVcReroutingOperationSuccessCounter.10.0.100"))
                .isEqualTo("1");
        assertThat(C.get("reroutingVcReroutingOperationSuccessCounter.10.0.100"))
                .isEqualTo("0");
        assertThat(C.get("reroutingVcRemoteIncarnationNumber.10.0.100")).isEqualTo("1");
        assertThat(A.getNumber("sbAtmHardRerouteTimeLast.0")).isPositive();
        traps.await(
                "sbAtmRerouted",
                "sbAtmEventKind.10.0.100 = hard",
                "sbAtmEventPath.10.0.100 = a d c",
                "sbAtmEventCost.10.0.100 = 400");

        A.set("reroutingHardReroutingTime.0", "u", "300", "ifAdminStatus.2", "i", "2");

        awaitValue(A, "reroutingVcNodeRole.10.0.100", NO_INSTANCE);
        traps.await("sbAtmRerouteFailed", "sbAtmEventKind.10.0.100 = hard");
        traps.await("sbAtmSoftPvcDown", "sbAtmEventSoftPvcName.10.0.100 = pvc");
        assertThat(A.get("atmVclOperStatus.10.0.100")).isEqualTo("down");
        assertThat(A.getNumber("sbAtmSoftVcCause.10.0.100")).isPositive();
        assertThat(A.walk("sbAtmClearedVci")).anyMatch(row -> row.endsWith("= 100"));

        A.set("ifAdminStatus.1", "i", "1");

        traps.await("sbAtmSoftPvcRestored", "sbAtmEventSoftPvcName.10.0.100 = pvc");
        assertThat(A.get("atmVclOperStatus.10.0.100")).isEqualTo("up");
    }

    @Test
    void tablesShowEachEdgeAndOmitTheIncarnationNumberThatItLacks() {
        request("SoftReroutingServiceRequest i 2");
        connect(110);

        assertThat(A.walk("reroutingVcTable"))
                .containsExactly(
                        "reroutingVcNodeRole.10.0.110 = sourceNode",
                        "reroutingVcRemoteNodeAddress.10.0.110 = " + Ring.address("c"),
                        "reroutingVcHardReroutingServiceActivated.10.0.110 = none",
                        "reroutingVcSoftReroutingServiceActivated.10.0.110 = dbrIntraDomainAsymmetricSoftRerouting",
                        "reroutingVcReroutingState.10.0.110 = idle",
                        "reroutingVcReroutingOperationSuccessCounter.10.0.110 = 0",
                        "reroutingVcReroutingOperationFailuresCounter.10.0.110 = 0",
                        "reroutingVcLocalIncarnationNumber.10.0.110 = 0",
                        "reroutingVcExtendedReroutingState.10.0.110 = reroutingIdle");
        assertThat(C.get("reroutingVcNodeRole.10.0.110")).isEqualTo("destinationNode");
        assertThat(C.get("reroutingVcLocalIncarnationNumber.10.0.110")).isEqualTo(NO_INSTANCE);
        assertThat(C.get("reroutingVcRemoteIncarnationNumber.10.0.110")).isEqualTo("0");
        assertThat(A.get("atmVclConnKind.10.0.110")).isEqualTo("spvcInitiator");
        assertThat(C.get("atmVclConnKind.10.0.110")).isEqualTo("spvcTarget");
        assertThat(B.walk("reroutingVcTable")).isEmpty();
        assertRefused(C.trySet("sbAtmVcReroute.10.0.110", "i", "1"), "inconsistentValue", "sbAtmVcReroute.10.0.110");
        assertRefused(A.trySet("sbAtmVcReroute.10.0.111", "i", "1"), "noCreation", "sbAtmVcReroute.10.0.111");
    }

    @Test
    void softRerouteFromEitherEndMovesAPathWithNoBreak() {
        requestBothServices();
        createSoftPvc(A, "pvc", 7, 0);
        awaitValue(A, "sbAtmVpPath.10.7", "a b c");
        String upSince = A.get("atmVplLastChange.10.7");

        A.set("sbAtmVpReroute.10.7", "i", "1");
        awaitValue(C, "sbAtmVpPath.10.7", "a d c");
        C.set("sbAtmVpReroute.10.7", "i", "1");
        awaitValue(A, "sbAtmVpPath.10.7", "a b c");

        for (NetSnmp edge : List.of(A, C)) {
            assertThat(edge.get("reroutingVpReroutingOperationSuccessCounter.10.7"))
                    .isEqualTo("1");
            assertThat(edge.get("reroutingVpLocalIncarnationNumber.10.7")).isEqualTo("1");
            assertThat(edge.get("reroutingVpRemoteIncarnationNumber.10.7")).isEqualTo("1");
        }
        assertThat(A.get("atmVplLastChange.10.7")).isEqualTo(upSince);
        traps.await("sbAtmRerouted", "sbAtmEventKind.10.7.0 = soft");
    }

    @Test
    void softRerouteThatCannotKeepTheDelayBoundLeavesTheCallWhereItIs() {
        requestBothServices();
        connect(120, "Category i 1", "PeakRate i 1000", "MaxDelay i 3000");
        assertThat(A.get("sbAtmIfReservedOut.1")).isEqualTo("1000");
        assertThat(A.get("sbAtmVcDelay.10.0.120")).isEqualTo("2000");

        A.set("sbAtmVcReroute.10.0.120", "i", "1");

        awaitValue(A, "reroutingVcReroutingOperationFailuresCounter.10.0.120", "1");
        assertThat(A.get("sbAtmVcPath.10.0.120")).isEqualTo("a b c");
        traps.await("sbAtmRerouteFailed", "sbAtmEventKind.10.0.120 = soft");
    }

    @Test
    void drainingATransitLinkEmptiesItAndCallsReturnAfterwards() {
        requestBothServices();
        connect(130, "Count i 5");
        awaitValue(B, "sbAtmIfConnections.1", "5");
        long hardReroutes = A.getNumber("sbAtmHardReroutes.0");

        B.set("sbAtmIfDrain.1", "i", "1");
        awaitValue(B, "sbAtmIfConnections.1", "0");
        assertThat(A.walk("sbAtmVcPath")).hasSize(5).allMatch(row -> row.endsWith("= a d c"));

        B.set("sbAtmIfDrain.1", "i", "2");
        A.set("sbAtmReturnToBestPath.0", "u", "200");
        Patience.eventually(
                () -> assertThat(A.walk("sbAtmVcPath")).hasSize(5).allMatch(row -> row.endsWith("= a b c")));
        assertThat(A.getNumber("sbAtmHardReroutes.0")).isEqualTo(hardReroutes);
        assertRefused(
                A.trySet("sbAtmIfAction.1", "i", "0", "sbAtmIfDrain.10", "i", "1"),
                "inconsistentValue",
                "sbAtmIfDrain.10");
    }

    @Test
    void massFailureIsReportedInSummary() {
        requestBothServices();
        connect(1000, "Count i 2000");
        awaitValue(A, "sbAtmSoftPvcConnected." + implied("pvc"), "2000");
        long before = A.getNumber("sbAtmHardReroutes.0");
        int single = traps.received("sbAtmRerouted").size();

        B.set("ifAdminStatus.1", "i", "2");

        awaitValue(A, "sbAtmHardReroutes.0", String.valueOf(before + 2000));
        Patience.eventually(() -> assertThat(hardReroutesReported()).isEqualTo(before + 2000));
        assertThat(traps.received("sbAtmRerouted")).hasSizeLessThan(single + 50);
        assertThat(C.get("sbAtmIfConnections.1")).isEqualTo("2000");
    }

    @Test
    void softPvcSaysWhyItIsDownAndConnectsOnceThatIsMended() {
        createSoftPvc(A, "pvc", 0, 140, "Category i 1", "PeakRate i 100001");
        Patience.eventually(() ->
                assertThat(A.getNumber("sbAtmSoftVcFailedAttempts.10.0.140")).isGreaterThan(1));
        assertThat(A.get("sbAtmSoftVcReason.10.0.140")).contains("cell rate");

        trySetSoftPvc(A, "pvc", "PeakRate i 100000", "ToVci i 141").ok();
        awaitValue(C, "reroutingVcNodeRole.10.0.141", "destinationNode");

        A.set("ifAdminStatus.10", "i", "2");
        awaitValue(A, "sbAtmSoftVcState.10.0.140", "portDown");
        awaitValue(C, "reroutingVcNodeRole.10.0.141", NO_INSTANCE);
    }

    @Test
    void linkTableHasEachSoftPvcOnceWhetherUpOrDown() {
        // Each way round the ring has room for one.
        connect(170, "Count i 3", "Category i 1", "PeakRate i 60000");

        Patience.eventually(() -> assertThat(A.walk("atmVclOperStatus"))
                .containsExactly(
                        "atmVclOperStatus.10.0.170 = up",
                        "atmVclOperStatus.10.0.171 = up",
                        "atmVclOperStatus.10.0.172 = down"));
        assertThat(A.walk("reroutingVcNodeRole")).hasSize(2);
    }

    @Test
    void softPvcRowIsCheckedAsAWhole() {
        String status = "sbAtmSoftPvcRowStatus." + implied("pvc");
        trySetSoftPvc(A, "pvc", "RowStatus i 5", "Port i 10").ok();
        assertThat(A.get(status)).isEqualTo("notReady");
        assertRefused(trySetSoftPvc(A, "pvc", "Vci i 31"), "wrongValue", "sbAtmSoftPvcVci");
        assertRefused(trySetSoftPvc(A, "pvc", "To s nowhere"), "wrongValue", "sbAtmSoftPvcTo");
        trySetSoftPvc(A, "pvc", "Vci i 150", "To s z:10").ok();
        assertThat(A.get(status)).isEqualTo("notInService");
        assertRefused(trySetSoftPvc(A, "pvc", "RowStatus i 1"), "inconsistentValue", status);

        trySetSoftPvc(A, "pvc", "To s " + Ring.portAddress("c", 10), "RowStatus i 1")
                .ok();

        awaitValue(A, "sbAtmSoftVcState.10.0.150", "connected");
        String[] same = {"Port i 10", "Vci i 150", "To s c:11", "RowStatus i 4"};
        assertRefused(trySetSoftPvc(A, "twin", same), "inconsistentValue", "sbAtmSoftPvcRowStatus");
        assertRefused(trySetSoftPvc(A, "no good", same), "noCreation", "sbAtmSoftPvcRowStatus");
        trySetSoftPvc(A, "pvc", "RowStatus i 2").ok();
        awaitValue(C, "reroutingVcNodeRole.10.0.150", NO_INSTANCE);
    }

    @Test
    void restartingALinkClearsItsConnectionsAndAnAuditClearsNone() {
        requestBothServices();
        connect(160);
        long received = A.getNumber("ifInUcastPkts.1");

        A.set("sbAtmIfAction.1", "i", "2");
        awaitValue(A, "ifInUcastPkts.1", String.valueOf(received + 1));
        assertThat(A.get("reroutingVcLocalIncarnationNumber.10.0.160")).isEqualTo("0");

        A.set("sbAtmIfAction.1", "i", "1");
        awaitValue(A, "reroutingVcReroutingOperationSuccessCounter.10.0.160", "1");
    }

    @Test
    void endSystemThatIgnoresTwoRestartsIsReported() throws IOException {
        try (var user = new Peer(RING.uniPort("a", 11))) {
            awaitValue(A, "sbAtmIfSignallingUp.11", "true");

            A.set("sbAtmIfAction.11", "i", "1");

            assertThat(List.of(user.receive(), user.receive()))
                    .containsOnly(Octets.hex("09 03 000000 46 80 0005 79 80 0001 82"));
            traps.await("sbAtmRestartUnanswered", "sbAtmIfConnections.11 = 0");
        }
    }

    @Test
    void drainTriesAgainWhenItIsSetAgain() {
        requestBothServices();
        connect(180);
        A.set("ifAdminStatus.2", "i", "2");
        B.set("sbAtmIfDrain.1", "i", "1");
        traps.await("sbAtmRerouteFailed", "sbAtmEventKind.10.0.180 = soft");

        // Far more often than a drain tries by itself.
        Patience.eventually(() -> {
            B.set("sbAtmIfDrain.1", "i", "1");
            assertThat(A.getNumber("reroutingVcReroutingOperationFailuresCounter.10.0.180"))
                    .isGreaterThan(2);
        });
    }

    private static long hardReroutesReported() {
        return traps.received("sbAtmRerouted", "= hard").size()
                + traps.received("sbAtmSummary").stream()
                        .mapToLong(summary ->
                                Long.parseLong(summary.replaceAll(".*sbAtmSummaryHardReroutes.0 = (\\d+).*", "$1")))
                        .sum();
    }

    private static void requestBothServices() {
        request("HardReroutingServiceRequest i 3", "SoftReroutingServiceRequest i 3");
    }

    private static void request(String... columns) {
        trySetFilter(
                        A,
                        1,
                        Stream.concat(Stream.of(columns), Stream.of("RowStatus i 4"))
                                .toArray(String[]::new))
                .ok();
    }

    private static void connect(int vci, String... columns) {
        createSoftPvc(A, "pvc", 0, vci, columns);
        awaitValue(A, "sbAtmVcPath.10.0." + vci, "a b c");
    }
}

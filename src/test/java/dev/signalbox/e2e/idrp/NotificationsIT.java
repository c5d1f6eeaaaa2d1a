package dev.signalbox.e2e.idrp;

import static dev.signalbox.e2e.idrp.ScriptedPeer.CEASE;
import static dev.signalbox.e2e.idrp.ScriptedPeer.ERROR;
import static dev.signalbox.e2e.idrp.ScriptedPeer.KEEPALIVE;
import static dev.signalbox.e2e.idrp.ScriptedPeer.OPEN;
import static dev.signalbox.e2e.idrp.ScriptedPeer.UPDATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.TrapReceiver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** One router with a real neighbour to stop and start, a real one that must notice nothing, and scripted ones. */
class NotificationsIT {
    private static final Site ROUTER = Site.numbered(1);
    private static final Site TOGGLED = Site.numbered(2);
    private static final Site BYSTANDER = Site.numbered(3);
    private static final Site MALFORMED = Site.numbered(4);
    private static final Site ENDLESS = Site.numbered(5);
    private static final Site COMPLAINING = Site.numbered(6);
    private static final Site INTERNAL = Site.numbered(7);
    private static final Site FAILING = Site.numbered(8);

    private static TrapReceiver traps;
    private static Program agent;

    @BeforeAll
    static void start() {
        Path folder = Scratch.folder("idrp-notifications");
        traps = new TrapReceiver();
        agent = Agent.run(
                folder,
                ROUTER.write(
                        folder,
                        "confederations = 49.aa",
                        TOGGLED.asNeighbor(),
                        BYSTANDER.asNeighbor(),
                        ScriptedPeer.section(MALFORMED),
                        ScriptedPeer.section(ENDLESS, "max-routes = 100"),
                        ScriptedPeer.section(COMPLAINING),
                        INTERNAL.asNeighbor("start = manual")
                                .replace("rdi = " + INTERNAL.rdi(), "rdi = " + ROUTER.rdi()),
                        ScriptedPeer.section(FAILING),
                        traps.section()),
                TOGGLED.write(folder, ROUTER.asNeighbor()),
                BYSTANDER.write(folder, "confederations = 49.aa > 49.bb", ROUTER.asNeighbor("next-hop = yes")));
        ROUTER.awaitEstablished(TOGGLED);
        ROUTER.awaitEstablished(BYSTANDER);
    }

    @AfterEach
    void theBystanderNoticesNothing() {
        assertThat(ROUTER.snmp().get(BYSTANDER.in("idrpAdjBisState"))).isEqualTo("established");
        assertThat(ROUTER.snmp().getNumber(BYSTANDER.in("idrpAdjBisEstablishments")))
                .isOne();
    }

    @AfterAll
    static void stop() {
        agent.close();
        traps.close();
    }

    @Test
    void stopEventAndStartEventTakeAnAdjacencyDownAndUp() {
        String state = TOGGLED.in("idrpAdjBisState");
        ROUTER.snmp().set(TOGGLED.in("idrpAdjBisAction"), "=", "stopEvent");
        traps.await("idrpFsmStateChange", state + " = closeWait", "idrpEventPreviousState.0 = established");
        ROUTER.awaitValue(state, "closed");
        TOGGLED.awaitValue(ROUTER.in("idrpAdjBisState"), "openSent");
        assertThat(ROUTER.snmp().get(state)).isEqualTo("closed");
        assertThat(ROUTER.snmp().get(TOGGLED.in("idrpAdjBisAction"))).isEqualTo("none");

        ROUTER.snmp().set(TOGGLED.in("idrpAdjBisAction"), "=", "startEvent");

        Patience.eventually(
                () -> assertThat(traps.received(state + " = established")).hasSize(2));
        assertThat(traps.received("idrpEnterFsmState", TOGGLED.in("idrpAdjBisNet")))
                .hasSize(2);
    }

    @Test
    void aWalkShowsTheSetValuedAttributesInOrder() {
        String bystanderSnpa = "7f:0:0:1:%x:%x".formatted(BYSTANDER.bisPort() >> 8, BYSTANDER.bisPort() & 0xff);
        ROUTER.awaitValue(BYSTANDER.in("idrpAdjBisSnpaAddress") + ".1", bystanderSnpa);
        ROUTER.snmp().set("idrpIntraIsRowStatus.2.73.9", "=", "createAndGo");

        assertThat(ROUTER.snmp().walk("signalboxIdrpMIB"))
                .noneMatch(line -> line.contains("Wrong Type"))
                .containsSubsequence(
                        "idrpHoldTime.0 = 90",
                        "idrpIntraIsRowStatus.2.73.9 = active",
                        "idrpInternalSystemRowStatus" + ROUTER.prefixIndex() + " = active",
                        "idrpRdcRdi.1.1 = 49:aa",
                        "idrpRibAttName.2 = security",
                        BYSTANDER.in("idrpAdjBisAuthenticationType") + " = integrityOnly",
                        BYSTANDER.in("idrpAdjBisRdcRdi") + ".1 = 49:aa",
                        BYSTANDER.in("idrpAdjBisRdcRdi") + ".2 = 49:bb");
    }

    @Test
    void aMalformedUpdateGetsItsErrorAndIsReported() throws IOException {
        try (var peer = new ScriptedPeer(MALFORMED, ROUTER)) {
            peer.establish();
            peer.send(UPDATE, peer.update(1, IntStream.of(1)).replace("400d000101", "4063000107"));

            assertThat(peer.await(ERROR)).isEqualTo("0202" + "63000107");
        }
        traps.await(
                "idrpErrorBispduSent",
                MALFORMED.in("idrpAdjBisNet"),
                "ErrorCode.0 = 2",
                "Subcode.0 = 2",
                "63 00 01 07");
        assertThat(ROUTER.snmp().get(MALFORMED.in("idrpAdjBisLastErrorSent"))).isEqualTo("2/2");
    }

    @Test
    void endlessUpdatesMeetTheRouteLimit() throws IOException {
        try (var peer = new ScriptedPeer(ENDLESS, ROUTER)) {
            peer.establish();
            peer.send(UPDATE, peer.update(1, IntStream.range(0, 100)));
            ROUTER.awaitValue(ENDLESS.in("idrpAdjBisAcceptedRoutes"), "100");
            for (int route = 2; route < 50; route++) {
                peer.send(UPDATE, peer.update(route, IntStream.range(route * 100, route * 100 + 100)));
            }

            assertThat(peer.await(CEASE)).isEmpty();
        }
        traps.await("idrpRouteLimitExceeded", ENDLESS.in("idrpAdjBisNet"));
        ROUTER.awaitValue(ENDLESS.in("idrpAdjBisAcceptedRoutes"), "0");
    }

    @Test
    void aPeersErrorIsReportedWithItsWireCodesAndTheStartOfItsData() throws IOException {
        try (var peer = new ScriptedPeer(COMPLAINING, ROUTER)) {
            peer.establish();
            peer.send(ERROR, "020d" + "ee".repeat(200));
        }

        assertThat(traps.await("idrpErrorBispduConnectionClose", "ErrorCode.0 = 2", "Subcode.0 = 13"))
                .contains(COMPLAINING.in("idrpAdjBisNet"), "EE ".repeat(50))
                .doesNotContain("EE ".repeat(51));
    }

    @Test
    void anInternalNeighbourInOtherConfederationsIsReportedWithBothLists() throws IOException {
        try (var peer = new ScriptedPeer(INTERNAL, ROUTER)) {
            ROUTER.snmp().set(INTERNAL.in("idrpAdjBisAction"), "=", "startEvent");
            peer.await(OPEN);
            peer.send(OPEN, ScriptedPeer.open(ROUTER.rdi(), "01 0249bb"));

            assertThat(peer.await(ERROR)).startsWith("0107");
        }
        traps.await("idrpOpenBispduRdcError", "RemoteRdcConfig.0 = 2:49:bb", "LocalRdcConfig.0 = 2:49:aa");
        assertThat(ROUTER.snmp().walk("idrpInternalBisNet"))
                .singleElement()
                .asString()
                .startsWith(INTERNAL.in("idrpInternalBisNet"));
    }

    @Test
    void bispdusFromAStrangerAreCountedButReportedSparingly() throws IOException {
        try (var peer = new ScriptedPeer(Site.numbered(0x99), ROUTER)) {
            for (int sent = 0; sent < 50; sent++) {
                peer.send(KEEPALIVE, "");
            }
        }

        ROUTER.awaitValue("idrpPacketBombs.0", "50");
        traps.await("idrpPacketBomb", "idrpEventSourceBis.0 = 47:0:27:81:83:5a:5a:0:0:0:99:");
        assertThat(traps.received("idrpPacketBomb")).hasSizeLessThan(5);
    }

    @Test
    void aNeighbourThatKeepsFailingTheSameWayIsReportedOnce() throws IOException {
        for (int attempt = 0; attempt < 3; attempt++) {
            try (var peer = new ScriptedPeer(FAILING, ROUTER)) {
                peer.send(OPEN, ScriptedPeer.open(FAILING.rdi(), "00"));
                peer.await(OPEN);
                peer.send(ERROR, "0103");
                peer.await(CEASE);
            }
            ROUTER.awaitValue(FAILING.in("idrpAdjBisState"), "closed");
        }
        ROUTER.snmp().set(FAILING.in("idrpAdjBisAction"), "=", "stopEvent");
        ROUTER.snmp().set(FAILING.in("idrpAdjBisAction"), "=", "startEvent");

        // Traps keep their order, so whatever was sent of the failures has arrived before this one.
        Patience.eventually(() -> assertThat(traps.received("idrpEnterFsmState", FAILING.in("idrpAdjBisNet")))
                .hasSize(2));
        assertThat(traps.received("idrpErrorBispduConnectionClose", FAILING.in("idrpAdjBisNet")))
                .hasSize(1);
        assertThat(traps.received(FAILING.in("idrpAdjBisState") + " = openRecv"))
                .hasSize(1);
    }
}

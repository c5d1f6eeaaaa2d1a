package dev.signalbox.mobile;

import static dev.signalbox.mobile.Airspace.at;
import static dev.signalbox.mobile.Airspace.subnetwork;
import static dev.signalbox.mobile.Airspace.wiredNeighbor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.mobile.CircuitRow.State;
import dev.signalbox.mobile.SubnetworkRow.Count;
import dev.signalbox.mobile.pdu.Ish;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Route termination: the leave event and all else that ends a link. */
class LeaveTest {
    /** So that no keepalive disturbs a test of silence. */
    private static final String QUIET = "hold-time = 18h\n";

    private final Airspace sky = new Airspace();
    private TestRouter ground;
    private TestRouter aircraft;

    private void connect(String bisKeys, String... subnetworkKeys) {
        ground = sky.airGround(1, bisKeys + subnetwork("vdl", 100, subnetworkKeys));
        aircraft = sky.aircraft(1, bisKeys + subnetwork("vdl", 200, subnetworkKeys));
        aircraft.join(200, 0, 100);
        sky.run(1);
        assertThat(ground.isConnectedTo(aircraft)).isTrue();
    }

    @Test
    void aLeaveEventClearsTheCircuitStopsTheConnectionAndWithdrawsTheRoutes() {
        connect("");
        ground.leave(100, 200);
        sky.run(1);

        assertThat(ground.leaveCauses()).containsExactly(LeaveCause.LEAVE_EVENT);
        assertThat(aircraft.leaveCauses()).containsExactly(LeaveCause.CLEARED);
        assertThat(ground.isConnectedTo(aircraft) || aircraft.isConnectedTo(ground))
                .isFalse();
        assertThat(ground.routeTo(aircraft)).isNull();
        assertThat(aircraft.routeTo(ground)).isNull();

        sky.sent.clear();
        sky.run(600);
        assertThat(sky.sent).isEmpty();
    }

    @Test
    void losingOneOfTwoLinksAdvertisesTheRoutesAgainAtOnce() {
        TestRouter distant = sky.ground(2, "ground", wiredNeighbor(1));
        ground = sky.airGround(
                1,
                wiredNeighbor(2)
                        + subnetwork("vdl", 100, "atsc-class = A")
                        + subnetwork("amss", 101, "atsc-class = D"));
        aircraft = sky.aircraft(1, subnetwork("vdl", 200) + subnetwork("amss", 201));
        aircraft.join(200, 0, 100);
        aircraft.join(201, 0, 101);
        sky.run(3600);
        assertThat(ground.leaveCauses())
                .as("the spare link survives the watchdog")
                .isEmpty();

        ground.leave(100, 200);
        sky.run(1);
        assertThat(distant.tagsTo(aircraft)).isEqualTo("01050203ff" + "01060108");
        assertThat(aircraft.tagsTo(ground)).startsWith("010502037f");
        assertThat(ground.adjacency(aircraft).connection().establishments()).isOne();
        assertThat(distant.pings(aircraft, SecurityLabel.GENERAL)).isTrue();
    }

    @Test
    void theWatchdogClearsACircuitThatFallsSilent() {
        connect(QUIET, "watchdog = 60s");
        sky.run(600);
        sky.cut(200);
        sky.run(35);
        assertThat(ground.leaveCauses()).isEmpty();

        sky.run(26);
        assertThat(ground.leaveCauses()).containsExactly(LeaveCause.WATCHDOG);
        assertThat(ground.routeTo(aircraft)).isNull();
    }

    @Test
    void aBusyCircuitCarriesNoPeriodicIsh() {
        connect("");
        sky.run(3600);

        assertThat(sky.ishsFrom(100)).hasSize(1);
        assertThat(sky.ishsFrom(200)).hasSize(1);
    }

    @Test
    void anIshThatRunsOutEndsTheLinkThoughDataStillFlows() {
        connect("", "holding-time = 120s");
        sky.lose(datagram -> datagram.ish() != null);
        sky.run(118);
        assertThat(ground.isConnectedTo(aircraft)).isTrue();

        sky.run(2);
        assertThat(ground.leaveCauses()).containsExactly(LeaveCause.HOLDING_TIME);
        assertThat(ground.isConnectedTo(aircraft)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anIdleCircuitIsNoLeaveAndEitherEndReopensIt(boolean fromTheGround) {
        connect(QUIET, "idle-time = 40s");
        sky.run(600);
        assertThat(ground.circuitStates()).containsExactly(State.IDLE);
        assertThat(aircraft.circuitStates()).containsExactly(State.IDLE);

        TestRouter sender = fromTheGround ? ground : aircraft;
        assertThat(sender.pings(fromTheGround ? aircraft : ground, SecurityLabel.GENERAL))
                .isTrue();
        assertThat(ground.circuitStates()).containsExactly(State.OPEN);
        assertThat(ground.events).hasSize(1);
        assertThat(aircraft.events).hasSize(1);
    }

    @Test
    void anIdleCircuitThatCannotBeReopenedIsALeave() {
        connect(QUIET, "idle-time = 40s");
        sky.run(60);
        sky.cut(200);
        assertThat(ground.pings(aircraft, SecurityLabel.GENERAL)).isFalse();
        sky.run(10);

        assertThat(ground.leaveCauses()).containsExactly(LeaveCause.NOT_REOPENED);
        assertThat(ground.routeTo(aircraft)).isNull();
    }

    @Test
    void anIdleCircuitIsReopenedToRenewItsIsh() {
        connect(QUIET, "idle-time = 10s", "holding-time = 120s");
        sky.run(3600);

        assertThat(ground.leaveCauses()).isEmpty();
        assertThat(aircraft.leaveCauses()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 300})
    void theAdjacencyIsDeletedAfterTheRetentionPeriod(int minutes) {
        connect("[mobile]\nretention = " + minutes + "m\n");
        ground.leave(100, 200);
        sky.run(minutes * 60 - 1);
        assertThat(ground.adjacency(aircraft)).isNotNull();
        assertThat(ground.sme.aircraft().get(aircraft.net).retentionLeft()).hasSeconds(1);

        sky.run(2);
        assertThat(ground.adjacency(aircraft)).isNull();
        assertThat(aircraft.adjacency(ground)).isNull();
        assertThat(ground.sme.aircraft().rows()).isEmpty();
    }

    @Test
    void theLongestGoneMakesRoomButAnAircraftInContactNeverDoes() {
        ground = sky.airGround(1, "[mobile]\nmax-aircraft = 2\n" + subnetwork("vdl", 100));
        List<TestRouter> fleet = IntStream.range(0, 3)
                .mapToObj(i -> sky.aircraft(i, subnetwork("vdl", 200 + i)))
                .toList();
        IntStream.range(0, 3).forEach(i -> fleet.get(i).join(200 + i, 600, 100));
        sky.run(1);
        assertThat(ground.count(100, Count.REFUSED_FOR_ROOM)).isOne();

        fleet.get(1).leave(201, 100);
        fleet.get(0).leave(200, 100);
        sky.run(11);
        assertThat(ground.isConnectedTo(fleet.get(2))).isTrue();
        assertThat(ground.adjacency(fleet.get(1))).isNull();
        assertThat(ground.adjacency(fleet.get(0))).isNotNull();

        ground.sme.setCapacity(new Capacity(1, Duration.ofMinutes(1)));
        assertThat(ground.bis.adjacencies().rows()).hasSize(1);
    }

    @Test
    void oneAircraftHasABoundedNumberOfLinks() {
        ground = sky.airGround(1, subnetwork("vdl", 100));
        byte[] call = new Ish(Duration.ofSeconds(30), AircraftId.of("LOT", 1).routerNet(), null, false).encode();
        IntStream.range(200, 220).forEach(port -> ground.subnetwork(100).receive(at(port), call));

        assertThat(ground.circuitStates()).hasSize(Capacity.MAX_LINKS_PER_ROUTER);
    }

    @Test
    void anAircraftThatComesStraightBackDoesNotSitOutTheCloseWaitDelay() {
        connect("[mobile]\nretention = 1m\n");
        aircraft.leave(200, 100);
        aircraft.join(200, 0, 100);
        sky.run(1);
        assertThat(ground.adjacency(aircraft).connection().establishments()).isEqualTo(2);
        assertThat(ground.routeTo(aircraft)).isNotNull();

        sky.run(600);
        assertThat(ground.isConnectedTo(aircraft)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 201})
    void anAircraftThatRestartsUnseenIsConnectedAgainWithinSecondsFromAnyAddress(int port) {
        connect("");
        aircraft.crash();
        aircraft = sky.aircraft(1, subnetwork("vdl", port));
        aircraft.join(port, 0, 100);
        sky.run(13);

        assertThat(aircraft.isConnectedTo(ground)).isTrue();
        assertThat(aircraft.leaveCauses()).isEmpty();
    }

    @Test
    void aNewLinkStartsAConnectionThatIsWaitingToClose() {
        connect("", "poll-interval = 1h");
        sky.cut(200);
        sky.run(95);
        assertThat(ground.adjacency(aircraft).state()).isEqualTo(ConnectionState.CLOSE_WAIT);

        aircraft = sky.aircraft(1, subnetwork("vdl", 201));
        aircraft.join(201, 0, 100);
        sky.run(1);
        assertThat(ground.isConnectedTo(aircraft)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"vdl, mode-s, 100", "vdl, mode-s, 200", "mode-s, vdl, 100", "mode-s, vdl, 200"})
    void oneEndIsStillActiveAfterAMoveToASubnetworkWithTheOtherInitiator(String from, String to, int failing) {
        ground = sky.airGround(1, (failing == 100 ? "" : QUIET) + subnetwork(from, 101) + subnetwork(to, 100));
        aircraft = sky.aircraft(1, (failing == 200 ? "" : QUIET) + subnetwork(from, 201) + subnetwork(to, 200));
        for (int i : new int[] {1, 0}) {
            ground.join(100 + i, 0, 200 + i);
            aircraft.join(200 + i, 0, 100 + i);
            sky.run(1);
        }
        ground.leave(101, 201);
        sky.run(1);
        // The other end hears of the failure, and so closes without waiting.
        sky.lose(datagram -> datagram.to().equals(at(failing)) && datagram.ish() == null);
        sky.run(105);
        sky.mend();
        sky.run(60);

        assertThat(ground.isConnectedTo(aircraft)).isTrue();
        assertThat(ground.adjacency(aircraft).connection().establishments()).isEqualTo(2);
    }

    @Test
    void removingAnAircraftsAdjacencyClearsItsLinks() {
        connect("");
        ground.bis.removeNeighbor(aircraft.net);
        sky.run(1);

        assertThat(ground.leaveCauses()).containsExactly(LeaveCause.LOCAL);
        assertThat(aircraft.circuitStates()).isEmpty();
    }

    @Test
    void aGroundRouterThatRestartsIsCalledAgain() {
        connect("");
        aircraft.join(200, 600, 100);
        ground.crash();
        ground = sky.airGround(1, subnetwork("vdl", 100));
        sky.run(45);

        assertThat(ground.isConnectedTo(aircraft)).isTrue();
    }

    @Test
    void aConnectionThatFailsOverAStandingLinkIsOpenedAgainSoon() {
        connect("");
        sky.lose(datagram -> datagram.ish() == null);
        sky.run(92);
        assertThat(ground.isConnectedTo(aircraft)).isFalse();
        sky.mend();
        sky.run(20);

        assertThat(ground.isConnectedTo(aircraft)).isTrue();
    }

    @Test
    void anAircraftThatAManagerStoppedStaysStoppedWhenItReturns() {
        connect("");
        ground.bis.stop(aircraft.net);
        aircraft.leave(200, 100);
        aircraft.join(200, 0, 100);
        sky.run(600);

        assertThat(ground.isConnectedTo(aircraft)).isFalse();
        assertThat(ground.count(100, Count.JOINS))
                .as("it does not keep calling")
                .isLessThanOrEqualTo(3);
    }

    @Test
    void anotherAircraftAtTheSameAddressReplacesTheFirst() {
        connect("");
        aircraft.crash();
        TestRouter next = sky.aircraft(2, subnetwork("vdl", 200));
        next.join(200, 0, 100);
        sky.run(1);

        assertThat(ground.leaveCauses()).containsExactly(LeaveCause.REPLACED);
        assertThat(ground.routeTo(aircraft)).isNull();
        assertThat(ground.routeTo(next)).isNotNull();
    }

    @Test
    void changedSettingsRetagTheRoutesAndDropOnlyWhomThePolicyNowBars() {
        connect("");
        TestRouter barred = sky.aircraft(2, subnetwork("vdl", 202));
        barred.join(202, 0, 100);
        sky.run(1);
        SubnetworkSettings old = ground.subnetwork(100).settings();
        var service = new Subnetwork(SubnetworkType.VDL, Subnetwork.ALL_TRAFFIC, AtscClass.B);
        var admission = new Admission(old.admission().allow(), List.of(barred.prefix()));
        ground.subnetwork(100)
                .reconfigure(new SubnetworkSettings(
                        old.index(), old.name(), service, old.initiator(), admission, old.polling(), old.timers()));
        sky.run(10);

        assertThat(ground.routeTo(barred)).isNull();
        assertThat(ground.pings(aircraft, SecurityLabel.atsc(AtscClass.B))).isTrue();
        assertThat(ground.adjacency(aircraft).connection().establishments()).isOne();
    }

    @Test
    void aSubnetworkThatGoesDownLetsGoOfItsAircraftInSlices() {
        ground = sky.airGround(1, subnetwork("vdl", 100));
        for (int i = 0; i < 500; i++) {
            Nsap net = AircraftId.of("LOT", i).routerNet().withSelector(AircraftId.WITHOUT_IDRP);
            ground.subnetwork(100).receive(at(1000 + i), new Ish(Duration.ofSeconds(30), net, null, false).encode());
        }
        ground.subnetwork(100).setEnabled(false);
        assertThat(ground.circuitStates()).isEmpty();
        assertThat(ground.sme.inContact()).isPositive();

        sky.run(1);
        assertThat(ground.sme.inContact()).isZero();
        assertThat(ground.leaveCauses()).hasSize(500).containsOnly(LeaveCause.LOCAL);
    }
}

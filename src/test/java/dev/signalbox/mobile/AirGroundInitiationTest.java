package dev.signalbox.mobile;

import static dev.signalbox.mobile.Airspace.at;
import static dev.signalbox.mobile.Airspace.subnetwork;
import static dev.signalbox.mobile.Airspace.wiredNeighbor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.mobile.SubnetworkRow.Count;
import dev.signalbox.mobile.pdu.CoverageEvent;
import dev.signalbox.mobile.pdu.Ish;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Route initiation 2.3. Ports from 100 are the ground's, and from 200 the aircraft's. */
class AirGroundInitiationTest {
    private final Airspace sky = new Airspace();

    @ParameterizedTest
    @ValueSource(strings = {"vdl", "amss", "gatelink", "hf"})
    void onAnAirInitiatedSubnetworkTheAircraftCallsAndTheGroundOpens(String type) {
        TestRouter ground = sky.airGround(1, subnetwork(type, 100));
        TestRouter aircraft = sky.aircraft(1, subnetwork(type, 200));

        ground.join(100, 600, 200);
        sky.run(1);
        assertThat(sky.sent).isEmpty();
        assertThat(ground.count(100, Count.IGNORED_EVENTS)).isOne();

        aircraft.join(200, 600, 100);
        sky.run(1);
        assertThat(sky.sent.get(0).ish().net()).isEqualTo(aircraft.net);
        assertThat(sky.sent.get(1).ish().net()).isEqualTo(ground.net);
        assertThat(sky.firstToOpen()).isEqualTo(100);
        assertThat(aircraft.adjacency(ground).settings().passive()).isTrue();
        assertThat(ground.adjacency(aircraft).settings().dynamic()).isTrue();
        assertThat(ground.pings(aircraft, SecurityLabel.GENERAL)).isTrue();
        assertThat(ground.routeTo(aircraft).attributes().extInfo()).isFalse();
        assertThat(aircraft.routeTo(ground)).isNotNull();
    }

    @Test
    void onModeSTheGroundCallsAndTheAircraftOpens() {
        TestRouter ground = sky.airGround(1, subnetwork("mode-s", 100));
        TestRouter aircraft = sky.aircraft(1, subnetwork("mode-s", 200));

        aircraft.join(200, 600, 100);
        sky.run(1);
        assertThat(sky.sent).isEmpty();

        ground.join(100, 600, 200);
        sky.run(1);
        assertThat(sky.firstToOpen()).isEqualTo(200);
        assertThat(ground.adjacency(aircraft).settings().passive()).isTrue();
        assertThat(ground.isConnectedTo(aircraft)).isTrue();
    }

    @Test
    void aCallFromTheWrongEndIsCleared() {
        TestRouter ground = sky.airGround(1, subnetwork("mode-s", 100));
        TestRouter aircraft = sky.aircraft(1, subnetwork("mode-s", 200, "initiator = air"));

        aircraft.join(200, 0, 100);
        sky.run(1);

        assertThat(ground.count(100, Count.STRAY_PDUS)).isOne();
        assertThat(aircraft.count(200, Count.CALLS_FAILED)).isOne();
        assertThat(aircraft.circuitStates()).isEmpty();
    }

    @Test
    void oneJoinEventLeadsToACallToEachSnpa() {
        TestRouter first = sky.airGround(1, subnetwork("vdl", 101));
        TestRouter second = sky.airGround(2, subnetwork("vdl", 102));
        TestRouter aircraft = sky.aircraft(1, subnetwork("vdl", 200));

        aircraft.join(200, 600, 101, 102);
        sky.run(30);

        assertThat(aircraft.isConnectedTo(first) && aircraft.isConnectedTo(second))
                .isTrue();
        assertThat(first.routeTo(second)).as("a route through the aircraft").isNull();
    }

    @Test
    void theLinkEndsWithItsLifetimeUnlessTheJoinIsIssuedAgain() {
        TestRouter ground = sky.airGround(1, subnetwork("vdl", 100));
        TestRouter aircraft = sky.aircraft(1, subnetwork("vdl", 200));
        aircraft.join(200, 600, 100);
        sky.run(590);
        aircraft.join(200, 600, 100);
        sky.run(599);
        assertThat(ground.events).hasSize(1);

        sky.run(60);
        assertThat(aircraft.leaveCauses()).containsExactly(LeaveCause.LIFETIME);
        assertThat(ground.routeTo(aircraft)).isNull();
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 200})
    void aLostRequestOrAcceptIsRepeated(int lossyPort) {
        TestRouter ground = sky.airGround(1, subnetwork("vdl", 100));
        TestRouter aircraft = sky.aircraft(1, subnetwork("vdl", 200));
        sky.lose(datagram -> datagram.from().equals(at(lossyPort)));
        aircraft.join(200, 600, 100);
        sky.run(1);
        sky.mend();
        sky.run(6);

        assertThat(aircraft.isConnectedTo(ground)).isTrue();
        assertThat(ground.events).hasSize(1);
    }

    @Test
    void anUnansweredCallIsMadeAgainOnlyWhileTheLifetimeLasts() {
        TestRouter aircraft = sky.aircraft(1, subnetwork("vdl", 200));
        int timers = sky.clock.runningTimers();
        aircraft.join(200, 35, 100);
        sky.run(300);

        assertThat(aircraft.count(200, Count.CALLS_FAILED)).isEqualTo(2);
        assertThat(aircraft.events).isEmpty();
        assertThat(sky.clock.runningTimers()).isEqualTo(timers);
    }

    @Test
    void pollingCyclesThroughTheListRestsWithEnoughAndResumes() {
        TestRouter second = sky.airGround(2, subnetwork("vdl", 102));
        TestRouter third = sky.airGround(3, subnetwork("vdl", 103));
        TestRouter aircraft = sky.aircraft(
                1, subnetwork("vdl", 200, "poll = 127.0.0.1:101, 127.0.0.1:102, 127.0.0.1:103", "poll-until = 1"));
        sky.run(120);
        assertThat(aircraft.isConnectedTo(second)).isTrue();
        assertThat(aircraft.count(200, Count.CALLS_MADE)).isEqualTo(2);

        second.subnetwork(102).setEnabled(false);
        sky.run(11);
        assertThat(aircraft.isConnectedTo(third)).isTrue();
    }

    @Test
    void pollingGoesOnWhileACircuitExists() {
        sky.airGround(1, subnetwork("vdl", 101));
        TestRouter aircraft = sky.aircraft(1, subnetwork("vdl", 200, "poll = 127.0.0.1:101, 127.0.0.1:102"));
        sky.run(100);
        sky.airGround(2, subnetwork("vdl", 102));
        sky.run(21);

        assertThat(aircraft.sme.inContact()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "vdl, deny = 470027414c4f54, 0",
        "mode-s, deny = 470027414c4f54, 0",
        "vdl, allow = 47002741444c48, 0",
        "vdl, allow = 470027414c4f54, 1",
        "vdl, deny = 470027414c4f5400000002, 1"
    })
    void localPolicyDecidesWhoMayConnect(String type, String policy, int admitted) {
        TestRouter ground = sky.airGround(1, subnetwork(type, 100, policy));
        TestRouter aircraft = sky.aircraft(1, subnetwork(type, 200));
        ground.join(100, 0, 200);
        aircraft.join(200, 0, 100);
        sky.run(1);

        assertThat(ground.bis.adjacencies().rows()).hasSize(admitted);
        assertThat(aircraft.sme.inContact()).isEqualTo(admitted);
        assertThat(ground.count(100, Count.REFUSED_BY_POLICY)).isEqualTo(1 - admitted);
    }

    @Test
    void aGroundDomainCannotBeClaimedFromTheAir() {
        TestRouter ground = sky.airGround(1, subnetwork("vdl", 100));
        Nsap claimed = TestRouter.groundNet(7).withSelector(AircraftId.WITHOUT_IDRP);
        sky.send(at(200), at(100), new Ish(Duration.ofSeconds(30), claimed, null, false).encode());
        sky.run(1);

        assertThat(ground.count(100, Count.REFUSED_BY_POLICY)).isOne();
        assertThat(ground.nextHop(claimed, SecurityLabel.GENERAL)).isNull();
    }

    @Test
    void anAircraftTakesAGroundRouterWhoseNetIsOutsideTheAtnPlan() {
        TestRouter ground = new TestRouter(
                sky,
                "[bis]\nnet = 49.0001.000000000001.00\nrdi = 49.0001\nrole = air-ground\n" + subnetwork("vdl", 100));
        TestRouter aircraft = sky.aircraft(1, subnetwork("vdl", 200, "poll = 127.0.0.1:100"));
        sky.run(1);

        assertThat(aircraft.isConnectedTo(ground)).isTrue();
        assertThat(aircraft.adjacency(ground).rdi()).isEqualTo(Nsap.parse("49.0001"));
    }

    @Test
    void aSecondSubnetworkRetagsTheRoutesOnTheSameConnection() {
        TestRouter distant = sky.ground(2, "ground", wiredNeighbor(1));
        TestRouter ground = sky.airGround(
                1,
                wiredNeighbor(2)
                        + subnetwork("vdl", 100, "atsc-class = C")
                        + subnetwork("mode-s", 101, "traffic = atsc, management", "atsc-class = A"));
        TestRouter aircraft = sky.aircraft(1, subnetwork("vdl", 200) + subnetwork("mode-s", 201));
        aircraft.join(200, 600, 100);
        sky.run(10);
        assertThat(distant.tagsTo(aircraft)).isEqualTo("01050202ff" + "01060104");
        assertThat(distant.pings(aircraft, SecurityLabel.atsc(AtscClass.A))).isFalse();

        ground.join(101, 600, 201);
        sky.run(10);
        assertThat(distant.tagsTo(aircraft)).startsWith("01050201f1" + "01050202ff");
        assertThat(distant.routeTo(aircraft).attributes().security().atscClass())
                .isEqualTo(AtscClass.A);
        assertThat(aircraft.tagsTo(ground)).as("classes go up in bits 5 to 7").startsWith("0105020111" + "010502025f");
        assertThat(ground.adjacency(aircraft).connection().establishments()).isOne();
        assertThat(ground.events).extracting(MobileEvent::links).containsExactly(1, 2);
        assertThat(distant.pings(aircraft, SecurityLabel.atsc(AtscClass.A))).isTrue();
    }

    @Test
    void trafficKeepsOffASubnetworkThatMayNotCarryIt() {
        TestRouter ground = sky.airGround(1, subnetwork("vdl", 100) + subnetwork("amss", 101, "traffic = aoc"));
        TestRouter aircraft = sky.aircraft(1, subnetwork("vdl", 200) + subnetwork("amss", 201));
        aircraft.join(200, 600, 100);
        sky.run(1);
        aircraft.join(201, 600, 101);
        sky.run(10);

        sky.cut(101);
        assertThat(aircraft.pings(ground, SecurityLabel.of(TrafficType.ADMIN))).isTrue();
        assertThat(aircraft.pings(ground, SecurityLabel.aoc(List.of(SubnetworkType.VDL))))
                .isTrue();
        assertThat(aircraft.pings(ground, SecurityLabel.aoc(List.of(SubnetworkType.AMSS))))
                .isFalse();
    }

    @Test
    void aircraftAreNotToldOfEachOther() {
        TestRouter ground = sky.airGround(1, subnetwork("vdl", 100));
        TestRouter first = sky.aircraft(1, subnetwork("vdl", 201));
        TestRouter second = sky.aircraft(2, subnetwork("vdl", 202));
        first.join(201, 600, 100);
        second.join(202, 600, 100);
        sky.run(30);

        assertThat(ground.routeTo(second)).isNotNull();
        assertThat(first.routeTo(second)).isNull();
    }

    @Test
    void malformedPacketsAreCountedAndDropped() {
        TestRouter ground = sky.airGround(1, subnetwork("mode-s", 100));
        byte[] ish = new Ish(Duration.ofSeconds(30), AircraftId.of("LOT", 1).routerNet(), null, false).encode();
        byte[] join = CoverageEvent.join(Duration.ofSeconds(600), at(200)).encode();
        for (int length = 1; length < ish.length; length++) {
            ground.subnetwork(100).receive(at(200), Arrays.copyOf(ish, length));
        }
        for (int length = 0; length < join.length; length++) {
            ground.subnetwork(100).receiveEvent(Arrays.copyOf(join, length));
        }

        assertThat(ground.count(100, Count.MALFORMED_ISHS)).isEqualTo(ish.length - 1);
        assertThat(ground.count(100, Count.MALFORMED_EVENTS)).isEqualTo(join.length);
        assertThat(sky.sent).isEmpty();
    }
}

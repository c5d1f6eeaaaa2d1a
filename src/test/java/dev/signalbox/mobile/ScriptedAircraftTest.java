package dev.signalbox.mobile;

import static dev.signalbox.mobile.Airspace.at;
import static dev.signalbox.mobile.Airspace.subnetwork;
import static dev.signalbox.mobile.Airspace.wiredNeighbor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.mobile.SubnetworkRow.Count;
import dev.signalbox.wire.Octets;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an aircraft gets that is not ours, and sends bytes written out here. */
class ScriptedAircraftTest {
    private static final String SYSTEM = "470027414c4f5400489527" + "0000000000000000";
    private static final Nsap ON_BOARD = Nsap.parse("470027414c4f5400489527" + "000100000000000701");
    private static final String ACCEPT = "8222010004%s....14" + "47002781835a5a00000001000100000000000100" + "8102ff01";
    private static final String CLEAR = "821e0100040000.*";
    private static final String OPEN = "81.*85....01.*";

    private final Airspace sky = new Airspace();
    private final TestRouter distant = sky.ground(2, "ground", wiredNeighbor(1));
    private final TestRouter ground =
            sky.airGround(1, wiredNeighbor(2) + subnetwork("vdl", 100, "traffic = all", "atsc-class = A"));

    @BeforeEach
    void connectTheGround() {
        sky.run(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "880101", "8801018102ff01"})
    void selectorZeroIsAnsweredWithAnIshAndThenAnOpenEachTimeItCalls(String options) {
        for (int visit = 0; visit < 2; visit++) {
            assertThat(send(ish(65_534, SYSTEM + "00", options)))
                    .satisfiesExactly(
                            first -> assertThat(first).matches(ACCEPT.formatted("fffe")),
                            second -> assertThat(second).matches(OPEN));
            assertThat(send(ish(0, SYSTEM + "00", options))).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "880101", "8801018102ff01"})
    void selectorFeIsAnsweredWithAnIshAloneAndGetsARouteUntilItClears(String options) {
        assertThat(send(ish(30, SYSTEM + "fe", options)))
                .singleElement()
                .asString()
                .matches(ACCEPT.formatted("001e"));
        sky.run(6);
        assertThat(distant.nextHop(ON_BOARD, SecurityLabel.atsc(AtscClass.A))).isEqualTo(ground.net);

        send(ish(0, SYSTEM + "fe", options));
        assertThat(distant.nextHop(ON_BOARD, SecurityLabel.GENERAL)).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "47002781835a5a00000001000100000000000100",
                "47002781835a5a00000002000100000000000100",
                "470027414c4f5400489527fe"
            })
    void aNetThatIsNoAircraftsIsClearedAndCounted(String net) {
        assertThat(send(ish(30, net, ""))).singleElement().asString().matches(CLEAR);
        assertThat(ground.count(100, Count.REFUSED_BY_POLICY)).isOne();
    }

    @Test
    void anAircraftCannotPoseAsAGroundRouterHereOrFurtherOn() {
        String cease = "85001e0500000004000000010806" + "57e298e714294eec20535eed1779829e";
        send(ish(30, SYSTEM + "fe", ""));
        send(clnp("1c", ground.net, distant.net, cease));
        send(clnp("1c", distant.net, ground.net, cease));

        assertThat(ground.count(100, Count.STRAY_PDUS)).isEqualTo(2);
        assertThat(ground.isConnectedTo(distant)).isTrue();
        assertThat(ground.adjacency(distant).connection().establishments()).isOne();
        assertThat(send(clnp("1e", ground.net, ON_BOARD, "00")))
                .as("an echo from any system on board")
                .anyMatch(reply -> reply.matches("81..01...f.*"));
    }

    private static String ish(int holdingSeconds, String net, String options) {
        int length = 10 + (net.length() + options.length()) / 2;
        return "82%02x010004%04x0000%02x%s%s".formatted(length, holdingSeconds, net.length() / 2, net, options);
    }

    private static String clnp(String type, Nsap to, Nsap from, String data) {
        return "8133013c%s%04x000014%s14%s%s"
                .formatted(
                        type,
                        0x33 + data.length() / 2,
                        to.octets().toHex(),
                        from.octets().toHex(),
                        data);
    }

    /** Gives what the aircraft is sent within a second, in hex. */
    private List<String> send(String hex) {
        sky.sent.clear();
        sky.send(at(200), at(100), Octets.hex(hex).toArray());
        sky.run(1);
        return sky.sent.stream()
                .filter(datagram -> datagram.to().equals(at(200)))
                .map(datagram -> Octets.copyOf(datagram.npdu()).toHex())
                .toList();
    }
}

package dev.signalbox.mobile;

import static dev.signalbox.mobile.Airspace.neighbor;
import static dev.signalbox.mobile.Airspace.subnetwork;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.mobile.SubnetworkRow.Count;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Route initiation 2.2. Router 1 has ports from 100, and router 2 from 200. */
class GroundGroundInitiationTest {
    private static final String CALLS_200 = "poll = 127.0.0.1:200";

    private final Airspace sky = new Airspace();

    @Test
    void thePathComesUpThenTheConnectionAndBothGoWhenThePathDoes() {
        sky.cut(100);
        TestRouter first = sky.ground(1, "ground", neighbor(2) + subnetwork("ground", 100, CALLS_200));
        TestRouter second = sky.ground(2, "ground", neighbor(1) + subnetwork("ground", 200));
        sky.run(60);
        assertThat(first.adjacency(second).state()).isEqualTo(ConnectionState.CLOSED);

        sky.mend();
        sky.run(12);
        assertThat(first.pings(second, SecurityLabel.GENERAL)).isTrue();
        assertThat(first.tagsTo(second)).isEmpty();

        sky.cut(100);
        sky.run(31);
        assertThat(first.routeTo(second)).isNull();
        sky.mend();
        sky.run(12);
        assertThat(first.isConnectedTo(second)).isTrue();

        first.subnetwork(100).setEnabled(false);
        sky.clock.advance(Duration.ofHours(6));
        assertThat(first.adjacency(second))
                .as("a configured neighbour is never deleted")
                .isNotNull();
    }

    @Test
    void bothEndsMayCallAtOnce() {
        TestRouter first = sky.ground(1, "ground", neighbor(2) + subnetwork("ground", 100, CALLS_200));
        TestRouter second = sky.ground(2, "ground", neighbor(1) + subnetwork("ground", 200, "poll = 127.0.0.1:100"));
        sky.run(600);

        assertThat(first.isConnectedTo(second)).isTrue();
        assertThat(first.events).hasSize(1);
    }

    @Test
    void onlyAnAgreedNeighbourMayConnect() {
        TestRouter stranger = sky.ground(1, "ground", neighbor(2) + subnetwork("ground", 100, CALLS_200));
        TestRouter second = sky.ground(2, "ground", subnetwork("ground", 200));
        sky.run(1);

        assertThat(second.count(200, Count.REFUSED_BY_POLICY)).isOne();
        assertThat(second.adjacency(stranger)).isNull();
    }

    @Test
    void removingTheNeighbourClearsItsPaths() {
        TestRouter first = sky.ground(1, "ground", neighbor(2) + subnetwork("ground", 100, CALLS_200));
        TestRouter second = sky.ground(2, "ground", neighbor(1) + subnetwork("ground", 200));
        sky.run(1);
        second.bis.removeNeighbor(first.net);
        sky.run(1);

        assertThat(second.leaveCauses()).containsExactly(LeaveCause.LOCAL);
        assertThat(first.circuitStates()).isEmpty();
    }

    @Test
    void aSecondPathRerunsTheDecisionProcessOnTheSameConnection() {
        sky.cut(100);
        TestRouter first = sky.ground(
                1,
                "ground",
                neighbor(2, "address = 127.0.0.1:2", "atsc-class = D")
                        + subnetwork("ground", 100, CALLS_200, "atsc-class = A"));
        TestRouter second = sky.ground(
                2,
                "ground",
                neighbor(1, "address = 127.0.0.1:1", "atsc-class = D") + subnetwork("ground", 200, "atsc-class = A"));
        sky.run(20);
        assertThat(second.routeTo(first).attributes().security().atscClass()).isEqualTo(AtscClass.D);

        sky.mend();
        sky.run(20);
        assertThat(second.routeTo(first).attributes().security().atscClass()).isEqualTo(AtscClass.A);

        sky.cut(100);
        sky.run(300);
        assertThat(second.routeTo(first).attributes().security().atscClass()).isEqualTo(AtscClass.D);
        assertThat(second.adjacency(first).connection().establishments()).isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 101})
    void theConnectionOutlivesEitherOfTwoPaths(int failing) {
        TestRouter first = sky.ground(
                1,
                "ground",
                neighbor(2) + subnetwork("ground", 100, CALLS_200) + subnetwork("ground", 101, "poll = 127.0.0.1:201"));
        TestRouter second =
                sky.ground(2, "ground", neighbor(1) + subnetwork("ground", 200) + subnetwork("ground", 201));
        sky.run(60);
        sky.cut(failing);
        sky.run(600);

        assertThat(first.pings(second, SecurityLabel.GENERAL)).isTrue();
        assertThat(first.adjacency(second).connection().establishments()).isOne();
    }
}

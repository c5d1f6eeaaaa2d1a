package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.neighbor;
import static dev.signalbox.idrp.testing.Domains.paced;
import static dev.signalbox.idrp.testing.Domains.prefix;
import static dev.signalbox.idrp.testing.Domains.router;
import static dev.signalbox.idrp.testing.Hex.route;
import static dev.signalbox.idrp.testing.Hex.security;
import static dev.signalbox.idrp.testing.Hex.segment;
import static dev.signalbox.idrp.testing.Hex.withdrawal;
import static dev.signalbox.idrp.testing.ScriptedPeer.UPDATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.testing.OneRouter;
import dev.signalbox.idrp.testing.ScriptedPeer;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The advertisement intervals hold back good news, and never bad. */
class PacingTest extends OneRouter {
    private ScriptedPeer source;
    private ScriptedPeer sink;

    @BeforeEach
    void advertiseAClassCRoute() {
        boot(router(1).timers(paced(Duration.ofSeconds(20), Duration.ofSeconds(400))));
        sink = connected(neighbor(4).atscClass(AtscClass.A));
        source = connected(3);
        source.announce(route(1, 9, 3) + security("01060104"), FAR);
    }

    @Test
    void aBetterRouteWaitsThreeQuartersToAllOfTheIntervalButOtherDestinationsDoNot() {
        ScriptedPeer better = connected(2);
        better.announce(route(1, 2) + security("01060104"), FAR, prefix(78));
        assertThat(sink.atnRoute(prefix(78))).isNotNull();
        advance(14);
        assertThat(sink.atnRoute(FAR).attributes()).containsEntry(13, "03");
        assertThat(sink.adjacency().routeAdvertisementTimer().elapsed().toSeconds())
                .isEqualTo(14);
        advance(6);
        assertThat(sink.atnRoute(FAR).attributes()).containsEntry(13, "02");
    }

    @Test
    void anUpgradeWaitsButADowngradeDoesNot() {
        source.announce(route(1, 9, 3) + security("01060101"), FAR);
        assertThat(sink.atnRoute(FAR).tags()).isEqualTo("01060104");
        source.announce(route(1, 9, 3) + security("01060120"), FAR);
        assertThat(sink.atnRoute(FAR).tags()).isEqualTo("01060120");
    }

    @Test
    void aWithdrawalGoesAtOnceAndAFlapBackWaits() {
        source.send(UPDATE, withdrawal(1));
        assertThat(sink.atnRoute(FAR)).isNull();
        source.announce(route(1, 9, 3) + security("01060104"), FAR);
        assertThat(sink.atnRoute(FAR)).isNull();
        advance(20);
        assertThat(sink.atnRoute(FAR)).isNotNull();
    }

    @Test
    void theReplacementForALostRouteGoesAtOnceWithNoWithdrawalBeforeIt() {
        connected(5).announce(route(1, 9, 8, 5) + security("01060104"), FAR);
        sink.take();
        bis.stop(source.net);

        assertThat(sink.takeBodies(UPDATE))
                .singleElement()
                .asString()
                .startsWith("0000")
                .contains(segment(2, 9, 8, 5));
    }

    @Test
    void theFirstChangeToOurOwnPrefixesGoesAtOnceAndLaterAdditionsWait() {
        originate(prefix(1), prefix(11), prefix(12));
        assertThat(sink.plainRoute(prefix(12))).isNotNull();
        originate(prefix(1), prefix(12), prefix(13));
        assertThat(sink.plainRoute(prefix(11))).isNull();
        assertThat(connected(6).plainRoute(prefix(13)))
                .as("a new neighbour gets everything")
                .isNotNull();
        advance(295);
        assertThat(sink.plainRoute(prefix(13))).isNull();
        assertThat(sink.adjacency().originationTimer().elapsed().toSeconds()).isEqualTo(295);
        advance(105);
        assertThat(sink.plainRoute(prefix(13))).isNotNull();
    }

    private void originate(Prefix... prefixes) {
        bis.configure(
                bis.settings().toBuilder().internalSystems(List.of(prefixes)).build());
    }
}

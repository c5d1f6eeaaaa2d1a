package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.neighbor;
import static dev.signalbox.idrp.testing.Domains.net;
import static dev.signalbox.idrp.testing.Domains.prefix;
import static dev.signalbox.idrp.testing.Domains.router;
import static dev.signalbox.idrp.testing.Hex.route;
import static dev.signalbox.idrp.testing.Hex.security;
import static dev.signalbox.idrp.testing.ScriptedPeer.RIB_REFRESH;
import static dev.signalbox.idrp.testing.ScriptedPeer.UPDATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.idrp.testing.Hex;
import dev.signalbox.idrp.testing.OneRouter;
import dev.signalbox.idrp.testing.RibCorruption;
import dev.signalbox.idrp.testing.ScriptedPeer;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** RIB refresh, and the integrity check that relies on it. */
class RefreshTest extends OneRouter {
    private static final String ATN = "01" + Hex.ATN_RIB_ATT;

    @Test
    void aRequestIsAnsweredWithTheNamedRibBetweenAStartAndAnEnd() {
        ScriptedPeer peer = connected(2);
        String atnRoute = peer.takeBodies(UPDATE).get(1);
        peer.send(RIB_REFRESH, "01" + ATN);

        assertThat(peer.take())
                .map(ScriptedPeer.Pdu::body)
                .filteredOn(body -> !body.isEmpty())
                .containsExactly("02" + ATN, atnRoute, "03" + ATN);
    }

    @Test
    void aSecondRequestMakesTheAnswerBeginAgain() {
        ScriptedPeer peer =
                network.script(bis, neighbor(2)).offering(1).establish().answering(false);
        peer.send(RIB_REFRESH, "0100");
        peer.answering(true).send(RIB_REFRESH, "0100");

        assertThat(peer.takeBodies(RIB_REFRESH)).containsExactly("0200", "0200", "0300");
    }

    @Test
    void refreshedRoutesReplaceTheOldOnlyAtTheEndAndUnchangedOnesAreNotSentOn() {
        ScriptedPeer sink = connected(3);
        ScriptedPeer peer = connected(2);
        peer.announce(route(1, 2), FAR);
        peer.announce(route(2, 2), prefix(78));
        peer.announce(route(3, 2) + security(""), prefix(78));
        sink.take();
        peer.send(RIB_REFRESH, "0200");
        peer.announce(route(4, 2), prefix(80));
        peer.send(RIB_REFRESH, "0200");
        peer.announce(route(1, 2), FAR);
        peer.announce(route(5, 2), prefix(79));
        assertThat(sink.takeBodies(UPDATE)).isEmpty();

        peer.send(RIB_REFRESH, "0300");

        assertThat(bis.receivedRoutes().rows().map(RouteRow::prefix)).containsExactly(FAR, prefix(79), prefix(78));
        assertThat(sink.plainRoute(prefix(78))).isNull();
        assertThat(sink.takeBodies(UPDATE)).hasSize(2);
    }

    @Test
    void aCorruptAdjRibInIsReportedPurgedAndFetchedAgain() {
        network.connect(bis, network.add(router(2)));
        network.connect(bis, network.add(router(3)));
        advance(590);
        assertThat(events(IdrpEvent.CorruptAdjRibIn.class)).isEmpty();
        assertThat(bis.integrityTimer().remaining()).isEqualTo(Duration.ofSeconds(10));
        List<String> sound = bis.receivedRoutes().rows().map(RouteRow::toString).toList();

        RibCorruption.corrupt(bis, net(2));
        advance(10);

        assertThat(events(IdrpEvent.CorruptAdjRibIn.class))
                .containsExactly(new IdrpEvent.CorruptAdjRibIn(net(2), Duration.ofMinutes(5)));
        assertThat(bis.locRib().rows().map(RouteRow::peer)).containsOnly(net(1), net(3));
        network.settle();
        assertThat(bis.receivedRoutes().rows().map(RouteRow::toString)).isEqualTo(sound);
    }
}

package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.neighbor;
import static dev.signalbox.idrp.testing.Domains.net;
import static dev.signalbox.idrp.testing.Domains.prefix;
import static dev.signalbox.idrp.testing.Domains.router;
import static dev.signalbox.idrp.testing.Hex.route;
import static dev.signalbox.idrp.testing.Hex.update;
import static dev.signalbox.idrp.testing.Hex.withdrawal;
import static dev.signalbox.idrp.testing.ScriptedPeer.CEASE;
import static dev.signalbox.idrp.testing.ScriptedPeer.KEEPALIVE;
import static dev.signalbox.idrp.testing.ScriptedPeer.UPDATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.signalbox.idrp.testing.OneRouter;
import dev.signalbox.idrp.testing.ScriptedPeer;
import dev.signalbox.idrp.testing.ScriptedPeer.Pdu;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Sequence numbers, credit and retransmission. The BIS has six UPDATEs to send. */
class DeliveryTest extends OneRouter {
    @BeforeEach
    void originateThreePrefixes() {
        boot(router(1).internalSystems(List.of(prefix(11), prefix(12), prefix(13))));
    }

    @Test
    void sendsNoMoreThanTheCreditAllows() {
        ScriptedPeer peer = silentPeer(2);
        assertThat(updates(peer))
                .extracting(Pdu::sequence, Pdu::ack, Pdu::available)
                .containsExactly(tuple(2L, 100L, 1), tuple(3L, 100L, 0));
        assertThat(peer.adjacency().connection().outstandingPdus()).isEqualTo(2);

        peer.send(KEEPALIVE, peer.nextSequence(), 2, "");
        assertThat(updates(peer)).extracting(Pdu::sequence).containsExactly(4L);
    }

    @Test
    void creditOnceGivenIsNotTakenBack() {
        ScriptedPeer peer = silentPeer(8).offering(0);
        peer.send(KEEPALIVE, "");
        peer.take();
        bis.configure(bis.settings().toBuilder()
                .internalSystems(List.of(prefix(11), prefix(12), prefix(13), prefix(14)))
                .build());

        assertThat(updates(peer)).hasSize(2);
    }

    @Test
    void resendsWhatIsNotAcknowledgedAndInTheEndCeases() {
        ScriptedPeer peer = silentPeer(2);
        peer.take();
        advance(2);
        assertThat(updates(peer)).extracting(Pdu::sequence).containsExactly(2L, 3L);
        for (int i = 0; i < 10; i++) {
            peer.send(KEEPALIVE, peer.nextSequence(), 1, "");
            advance(10);
        }

        assertThat(peer.takeBodies(CEASE)).isNotEmpty();
        assertThat(peer.adjacency().connection().updatesOut()).isEqualTo(2);
    }

    @Test
    void threeKeepalivesThatAcknowledgeNothingBringTheOldestAgainAtOnce() {
        ScriptedPeer peer = silentPeer(10);
        peer.take();
        for (int i = 0; i < 3; i++) {
            peer.send(KEEPALIVE, peer.nextSequence(), 1, "");
        }

        assertThat(updates(peer)).extracting(Pdu::sequence).containsExactly(2L);
    }

    @Test
    void anEarlyUpdateWaitsItsTurnAndADuplicateIsOnlyAcknowledged() {
        ScriptedPeer peer = connected(2).answering(false);
        peer.send(UPDATE, 102, peer.received(), update(route(2, 2), FAR));
        assertThat(hopTo(FAR)).isNull();
        peer.send(UPDATE, 101, peer.received(), withdrawal(2));
        assertThat(hopTo(FAR)).isEqualTo(peer.net);
        peer.take();
        peer.send(UPDATE, 101, peer.received(), withdrawal(2));

        assertThat(hopTo(FAR)).isEqualTo(peer.net);
        assertThat(peer.take()).extracting(Pdu::type, Pdu::ack).containsExactly(tuple(KEEPALIVE, 102L));
        assertThat(peer.adjacency().connection().updatesIn()).isEqualTo(2);
    }

    @Test
    void aKeepaliveOutOfSequenceDoesNotRestartTheHoldTimer() {
        ScriptedPeer peer = connected(2).answering(false);
        advance(60);
        peer.send(KEEPALIVE, peer.nextSequence() + 1, peer.received(), "");

        assertThat(peer.adjacency().connection().holdTimer().remaining().toSeconds())
                .isEqualTo(29);
    }

    @Test
    void aNeighbourWithNoCreditIsOfferedSomeUntilItShowsItHasAny() {
        ScriptedPeer peer = connected(2).answering(false);
        peer.take();
        peer.sendRaw(peer.frame(KEEPALIVE, peer.nextSequence(), peer.received(), 0, ""));
        advance(5);
        assertThat(peer.take())
                .extracting(Pdu::type, Pdu::offered)
                .containsExactly(tuple(KEEPALIVE, 128), tuple(KEEPALIVE, 128), tuple(KEEPALIVE, 128));

        peer.send(KEEPALIVE, "");
        advance(5);
        assertThat(peer.take()).isEmpty();
    }

    @Test
    void newCreditAfterNoneIsAnswered() {
        ScriptedPeer peer = silentPeer(6);
        peer.take();
        peer.send(KEEPALIVE, "");

        assertThat(peer.take()).extracting(Pdu::type, Pdu::available).containsExactly(tuple(KEEPALIVE, 6));
    }

    @Test
    void numbersStartAgainFromOneOnlyWhenAllAreAcknowledged() {
        bis.putNeighbor(neighbor(2).build());
        bis.setLastPriorSequence(net(2), 0xfffffffcL);
        ScriptedPeer peer = silentPeer(10);
        assertThat(updates(peer)).extracting(Pdu::sequence).containsExactly(0xfffffffeL, 0xffffffffL);

        peer.send(KEEPALIVE, "");
        assertThat(updates(peer)).extracting(Pdu::sequence).containsExactly(1L, 2L, 3L, 4L);
    }

    @Test
    void countersFollowWhatCrossed() {
        ScriptedPeer peer = silentPeer(10);
        peer.announce(route(1, 2), FAR);
        peer.send(KEEPALIVE, "");
        peer.send(KEEPALIVE, "");

        ConnectionStatus status = peer.adjacency().connection();
        assertThat(List.of(
                        status.bispdusIn(),
                        status.updatesIn(),
                        status.updatesOut(),
                        status.keepalivesSinceLastUpdate()))
                .containsExactly(4L, 1L, 6L, 2L);
        assertThat(List.of(
                        status.lastSequenceSent(),
                        status.lastSequenceReceived(),
                        status.lastAckSent(),
                        status.lastAckReceived()))
                .containsExactly(8L, 102L, 101L, 7L);
        assertThat(status.bispdusOut()).isEqualTo(peer.take().size());
    }

    private ScriptedPeer silentPeer(int credit) {
        ScriptedPeer peer = network.script(bis, neighbor(2)).offering(credit);
        peer.send(ScriptedPeer.OPEN, peer.nextSequence() - 1, peer.received(), peer.openBody());
        return peer;
    }

    private static List<Pdu> updates(ScriptedPeer peer) {
        return peer.take().stream().filter(pdu -> pdu.type() == UPDATE).toList();
    }
}

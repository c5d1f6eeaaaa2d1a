package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.neighbor;
import static dev.signalbox.idrp.testing.Domains.net;
import static dev.signalbox.idrp.testing.Domains.router;
import static dev.signalbox.idrp.testing.Hex.rdis;
import static dev.signalbox.idrp.testing.Hex.route;
import static dev.signalbox.idrp.testing.ScriptedPeer.CEASE;
import static dev.signalbox.idrp.testing.ScriptedPeer.ERROR;
import static dev.signalbox.idrp.testing.ScriptedPeer.KEEPALIVE;
import static dev.signalbox.idrp.testing.ScriptedPeer.OPEN;
import static dev.signalbox.idrp.testing.ScriptedPeer.RIB_REFRESH;
import static dev.signalbox.idrp.testing.ScriptedPeer.UPDATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.signalbox.clnp.Demand;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.idrp.testing.Hex;
import dev.signalbox.idrp.testing.OneRouter;
import dev.signalbox.idrp.testing.ScriptedPeer;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Table 2 of ISO/IEC 10747, cell by cell, and the timers round it. */
class StateMachineTest extends OneRouter {
    private static final List<ConnectionState> COLUMNS = List.of(
            ConnectionState.CLOSED,
            ConnectionState.OPEN_SENT,
            ConnectionState.OPEN_RCVD,
            ConnectionState.ESTABLISHED,
            ConnectionState.CLOSE_WAIT);

    /** A cell is what is sent, then the next state; an ERROR shows its code and subcode. CLOSED is listening. */
    private static final String TABLE = """
            start          | -          | -           | -          | -          | -
            stop           | -          | cease>WAIT  | cease>WAIT | cease>WAIT | -
            open acking    | open>RCVD  | alive>EST   | alive>EST  | 0415>WAIT  | cease
            open           | open>RCVD  | open>RCVD   | open       | 0415>WAIT  | cease
            bad open       | -          | 0101>WAIT   | 0101>WAIT  | 0101>WAIT  | -
            keepalive      | -          | 0443>WAIT   | alive>EST  | -          | cease
            update         | -          | 0423>WAIT   | alive>EST  | alive      | cease
            refresh        | -          | 0463>WAIT   | alive>EST  | alive      | cease
            stale ack      | -          | 0443>WAIT   | 0442>WAIT  | -          | cease
            bad update     | -          | 0423>WAIT   | 0201>WAIT  | 0201>WAIT  | -
            bad refresh    | -          | 0463>WAIT   | 0501>WAIT  | 0501>WAIT  | -
            error          | -          | cease>SHUT  | cease>SHUT | cease>SHUT | cease>SHUT
            unknown error  | -          | cease>SHUT  | cease>SHUT | cease>SHUT | cease>SHUT
            cease          | -          | cease>SHUT  | cease>SHUT | cease>SHUT | >SHUT
            header fault   | -          | -           | -          | -          | -
            """;

    static Stream<Arguments> cells() {
        return TABLE.lines()
                .map(line -> line.split("\\|", -1))
                .flatMap(row -> IntStream.range(0, COLUMNS.size())
                        .mapToObj(i -> Arguments.of(row[0].strip(), COLUMNS.get(i), row[i + 1].strip())));
    }

    @ParameterizedTest(name = "{0} in {1}: {2}")
    @MethodSource("cells")
    void followsTheTable(String event, ConnectionState state, String expected) {
        ScriptedPeer peer = peerIn(state);
        long ack = peer.received();

        switch (event) {
            case "start" -> bis.start(peer.net);
            case "stop" -> bis.stop(peer.net);
            case "open acking" -> peer.send(OPEN, peer.openBody());
            case "open" -> peer.send(OPEN, peer.nextSequence(), 0, peer.openBody());
            case "bad open" -> peer.send(OPEN, "02" + peer.openBody().substring(2));
            case "keepalive" -> peer.send(KEEPALIVE, "");
            case "update" -> peer.announce(route(1, 2), FAR);
            case "refresh" -> peer.send(RIB_REFRESH, "0200");
            case "stale ack" -> peer.send(KEEPALIVE, peer.nextSequence(), ack + 1000, "");
            case "bad update" -> peer.send(UPDATE, "0000 ffff");
            case "bad refresh" -> peer.send(RIB_REFRESH, "0900");
            case "error" -> peer.send(ERROR, 9999, 0, "0300");
            case "unknown error" -> peer.send(ERROR, "6363");
            case "cease" -> peer.send(CEASE, 9999, 0, "");
            case "header fault" -> peer.send(CEASE, "00");
            default -> throw new IllegalArgumentException(event);
        }

        String sent =
                peer.take().stream().map(StateMachineTest::name).distinct().collect(Collectors.joining(" "));
        ConnectionState after = peer.adjacency().state();
        String moved = after == state
                ? ""
                : ">" + List.of("SHUT", "SENT", "RCVD", "EST", "WAIT").get(COLUMNS.indexOf(after));
        assertThat(sent + moved).isEqualTo(expected.replace("-", ""));
    }

    @Test
    void startSendsTheFirstOpenAndReportsIt() {
        ScriptedPeer peer = network.script(bis, neighbor(2));

        assertThat(peer.take())
                .containsExactly(new ScriptedPeer.Pdu(
                        OPEN, 1, 0, 128, 0, "01005a1000" + rdis(1) + "01" + Hex.ATN_RIB_ATT + "0001"));
        assertThat(network.eventsOf(bis))
                .containsExactly(
                        new IdrpEvent.NeighborAdded(peer.net),
                        new IdrpEvent.FsmEntered(peer.net),
                        new IdrpEvent.StateChanged(peer.net, ConnectionState.CLOSED, ConnectionState.OPEN_SENT));
    }

    @Test
    void aStoppedNeighbourStaysDownAndDeafUntilStarted() {
        ScriptedPeer peer = peerIn(ConnectionState.CLOSE_WAIT);
        advance(149);
        assertThat(peer.adjacency().connection().closeWaitTimer().elapsed().toSeconds())
                .isEqualTo(149);
        advance(1000);
        peer.send(OPEN, peer.openBody());

        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.CLOSED);
        assertThat(peer.take()).isEmpty();
        bis.start(peer.net);
        assertThat(peer.take())
                .extracting(ScriptedPeer.Pdu::type, ScriptedPeer.Pdu::sequence)
                .containsExactly(tuple(OPEN, 3L));
    }

    @Test
    void ceasingAgainRestartsTheCloseWaitDelay() {
        ScriptedPeer peer = peerIn(ConnectionState.CLOSE_WAIT);
        advance(100);
        peer.send(KEEPALIVE, "");
        advance(149);
        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.CLOSE_WAIT);
        advance(1);
        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.CLOSED);
    }

    @ParameterizedTest
    @EnumSource(names = {"OPEN_SENT", "OPEN_RCVD"})
    void anUnansweredOpenIsResentForLongerThanTheCloseWaitDelayAndThenGivenUp(ConnectionState state) {
        ScriptedPeer peer = peerIn(state);
        advance(151);
        assertThat(peer.take()).hasSize(75).allMatch(pdu -> pdu.type() == OPEN && pdu.sequence() == 1);
        advance(4);

        assertThat(peer.take()).last().extracting(ScriptedPeer.Pdu::type).isEqualTo(CEASE);
        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.CLOSE_WAIT);
    }

    @Test
    void silenceForOurOwnHoldTimeEndsTheConnectionAndItsRoutes() {
        ScriptedPeer peer =
                connected(neighbor(2).holdTime(Duration.ofSeconds(40))).answering(false);
        peer.announce(route(1, 2), FAR);
        advance(39);
        assertThat(hopTo(FAR)).isEqualTo(peer.net);
        advance(1);

        assertThat(peer.takeBodies(ERROR)).containsExactly("0300");
        assertThat(hopTo(FAR)).isNull();
        assertThat(events(IdrpEvent.ErrorSent.class))
                .containsExactly(new IdrpEvent.ErrorSent(peer.net, new ErrorReport(3, 0, Octets.EMPTY)));
    }

    @Test
    void keepalivesGoAtAThirdOfTheNeighboursHoldTime() {
        ScriptedPeer peer = network.script(bis, neighbor(2));
        peer.establishWith(peer.openBody().replace("005a", "0009")).take();
        advance(31);

        assertThat(peer.takeBodies(KEEPALIVE)).hasSize(10);
        assertThat(peer.adjacency().connection().sinceKeepaliveReceived().toSeconds())
                .isEqualTo(1);
        assertThat(peer.adjacency().connection().keepaliveTimer().remaining())
                .isBetween(Duration.ofMillis(1900), Duration.ofSeconds(2));
    }

    @Test
    void aClosedConnectionOpensAgainLaterEachTimeAnErrorRecurs() {
        ScriptedPeer peer = network.script(bis, neighbor(2));
        for (int pause : List.of(1, 2, 4, 8, 16, 32, 32)) {
            peer.send(ERROR, "0103");
            advance(pause - 1);
            assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.CLOSED);
            advance(1);
            assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.OPEN_SENT);
        }
        assertThat(events(IdrpEvent.ErrorReceived.class))
                .hasSize(7)
                .contains(new IdrpEvent.ErrorReceived(peer.net, new ErrorReport(1, 3, Octets.EMPTY)));
    }

    @Test
    void aNeighbourThatBecomesReachableSkipsTheCloseWaitDelayWithHigherNumbers() {
        ScriptedPeer peer = connected(2).answering(false);
        bis.setReachable(peer.net, false);
        long lastUsed = peer.adjacency().connection().lastSequenceSent();
        peer.take();
        bis.setReachable(peer.net, true);

        assertThat(peer.take())
                .extracting(ScriptedPeer.Pdu::type, ScriptedPeer.Pdu::sequence)
                .containsExactly(tuple(OPEN, lastUsed + 1));
    }

    @Test
    void aNeighbourThatCrashesAndReturnsIsBackLongBeforeTheHoldTime() {
        network.connect(bis, network.add(router(2)));
        network.settle();
        Bis reborn = network.add(router(2));
        network.introduce(reborn, bis, neighbor -> {});
        network.settle();

        assertThat(reborn.nextHop(net(1), Demand.NONE)).isEqualTo(net(1));
    }

    /** The router is in each state in turn: established, in close-wait, opening again, and in close-wait again. */
    @ParameterizedTest
    @ValueSource(ints = {10, 100, 300, 450})
    void anActiveNeighbourIsBackInSecondsHoweverLongItWasDeadOrStopped(int seconds) {
        network.connect(bis, network.add(router(2)));
        network.settle();
        network.crash(net(2));
        advance(seconds);
        Bis reborn = network.add(router(2));
        network.introduce(reborn, bis, neighbor -> {});
        advance(5);
        assertThat(reborn.nextHop(net(1), Demand.NONE)).isEqualTo(net(1));

        reborn.stop(net(1));
        advance(seconds);
        assertThat(reborn.nextHop(net(1), Demand.NONE)).isNull();
        reborn.start(net(1));
        advance(5);
        assertThat(reborn.nextHop(net(1), Demand.NONE)).isEqualTo(net(1));
    }

    @Test
    void aStartDuringCloseWaitTakesEffectWhenThatEnds() {
        ScriptedPeer peer = peerIn(ConnectionState.CLOSE_WAIT);
        bis.start(peer.net);
        advance(149);
        assertThat(peer.take()).isEmpty();
        advance(2);
        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.OPEN_SENT);
    }

    /** The BIS originates nothing, so that all it sends is the state machine's. */
    private ScriptedPeer peerIn(ConnectionState state) {
        boot(router(1).internalSystems(List.of()));
        ScriptedPeer peer = network.script(bis, neighbor(2).passive(state == ConnectionState.CLOSED));
        switch (state) {
            case CLOSED, OPEN_SENT -> {}
            case OPEN_RCVD -> peer.send(OPEN, peer.nextSequence() - 1, 0, peer.openBody());
            case ESTABLISHED -> peer.establish().answering(false);
            case CLOSE_WAIT -> bis.stop(peer.net);
        }
        peer.take();
        assertThat(peer.adjacency().state()).isEqualTo(state);
        return peer;
    }

    private static String name(ScriptedPeer.Pdu pdu) {
        return pdu.type() == ERROR
                ? pdu.body().substring(0, 4)
                : Map.of(OPEN, "open", KEEPALIVE, "alive", CEASE, "cease").get(pdu.type());
    }
}

package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.neighbor;
import static dev.signalbox.idrp.testing.Domains.net;
import static dev.signalbox.idrp.testing.Domains.prefix;
import static dev.signalbox.idrp.testing.Domains.rdi;
import static dev.signalbox.idrp.testing.Domains.router;
import static dev.signalbox.idrp.testing.Hex.attribute;
import static dev.signalbox.idrp.testing.Hex.hex;
import static dev.signalbox.idrp.testing.Hex.rdis;
import static dev.signalbox.idrp.testing.Hex.route;
import static dev.signalbox.idrp.testing.Hex.security;
import static dev.signalbox.idrp.testing.Hex.segment;
import static dev.signalbox.idrp.testing.Hex.update;
import static dev.signalbox.idrp.testing.ScriptedPeer.CEASE;
import static dev.signalbox.idrp.testing.ScriptedPeer.ERROR;
import static dev.signalbox.idrp.testing.ScriptedPeer.KEEPALIVE;
import static dev.signalbox.idrp.testing.ScriptedPeer.OPEN;
import static dev.signalbox.idrp.testing.ScriptedPeer.RIB_REFRESH;
import static dev.signalbox.idrp.testing.ScriptedPeer.UPDATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.Password;
import dev.signalbox.idrp.settings.PrefixFilter;
import dev.signalbox.idrp.testing.Hex;
import dev.signalbox.idrp.testing.OneRouter;
import dev.signalbox.idrp.testing.ScriptedPeer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A neighbour that sends nonsense, or too much, gets the right answer, and no other adjacency notices. */
class BadNeighborTest extends OneRouter {
    private static final String GOOD = route(1, 2);

    static Stream<Arguments> badUpdates() {
        String loop = segment(2, 5, 2) + segment(1, 5);
        return Stream.of(
                Arguments.of("attributes longer than the PDU", "0000 0010 4001", "0201"),
                Arguments.of("withdrawals longer than the PDU", "0002 00000001 0000", "0201"),
                bad("an attribute longer than the list", GOOD + "40020009", "0201"),
                bad("a RIB-Att not offered", GOOD + attribute(10, "0001"), "0201"),
                bad("another security authority", GOOD + attribute(14, "01aa 00"), "0201"),
                bad("both distribution lists", GOOD + attribute(5, "01" + rdis(1)) + attribute(6, "00"), "0201"),
                bad("SECURITY twice in a route", GOOD + security("") + security(""), "0201"),
                bad("excluded", GOOD + attribute(6, "01" + rdis(1)), "0201 06000d01" + rdis(1)),
                bad("not included", GOOD + attribute(5, ""), "0201 050000"),
                bad("unknown and well-known", GOOD + attribute(99, "ab"), "0202 630001ab"),
                bad("no separator", GOOD.substring(18), "0203 01"),
                bad("no path", GOOD.replace(attribute(3, segment(2, 2)), ""), "0203 03"),
                bad("no hop count", GOOD.replace(attribute(13, "01"), ""), "0203 0d"),
                bad("no capacity", GOOD.replace(attribute(15, "01"), ""), "0203 0f"),
                bad("well-known marked optional", GOOD + attribute(0xc0, 2, ""), "0204 020000"),
                bad("discriminator marked transitive", GOOD + attribute(0xc0, 7, "01"), "0204 07000101"),
                bad("EXT_INFO with a value", GOOD + attribute(2, "00"), "0205 02000100"),
                bad("a torn security tag", GOOD + security("0105 02 02"), "0205 0e000c 0606042b1b0000 04 01050202"),
                bad("an RDI twice", route(1, loop, 3), "0206" + rdis(5) + loop),
                bad("a torn NEXT_HOP", GOOD + attribute(4, "00 010181 05"), "0207 040005 0001018105"),
                bad("hierarchical recording of 2", GOOD + attribute(12, "02"), "0208 0c000102"),
                Arguments.of("a prefix of 168 bits", update(GOOD) + "010181 0016 a8" + "00".repeat(21), "0209"),
                bad("inside a confederation we are not in", route(1, segment(3, 9) + segment(2, 2), 1), "020a"),
                Arguments.of("NLRI longer than the PDU", update(GOOD) + "010181 0009 08", "020b"),
                bad("repeated attributes", GOOD + attribute(15, "01") + attribute(13, "01"), "020c 0d0f"),
                bad("an unknown segment type", route(1, segment(2, 5) + segment(9, 2), 2), "020d" + segment(9, 2)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badUpdates")
    void aMalformedUpdateGetsItsError(String fault, String body, String error) {
        ScriptedPeer bystander = bystander();
        ScriptedPeer peer = connected(2);

        peer.send(UPDATE, body);

        assertThat(peer.takeBodies(ERROR)).as(fault).containsExactly(hex(error));
        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.CLOSE_WAIT);
        assertThat(bystander.take()).isEmpty();
        assertUndisturbed(bystander);
    }

    static Stream<Arguments> badOpens() {
        String atn = "01" + Hex.ATN_RIB_ATT;
        return Stream.of(
                Arguments.of(2, "03 005a 1000" + rdis(2) + atn + "00 01", "0101 0001"),
                Arguments.of(2, "01 005a 001d" + rdis(2) + atn + "00 01", "0102 001d"),
                Arguments.of(2, "01 005a 1000" + rdis(9) + atn + "00 01", "0103" + rdis(9)),
                Arguments.of(2, "01 005a 1000" + rdis(2) + atn + "00 02", "0104"),
                Arguments.of(2, "01 005a 1000" + rdis(2) + atn + "00 03", "0104"),
                Arguments.of(2, "01 005a 1000" + rdis(2) + "01 01 03 00 01", "0106"),
                Arguments.of(1, "01 005a 1000" + rdis(1) + "00 00 01", "0106"),
                Arguments.of(1, "01 005a 1000" + rdis(1) + atn + "01" + rdis(9) + "01", "0107 01" + rdis(9)));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("badOpens")
    void aBadOpenGetsItsError(int domain, String body, String error) {
        ScriptedPeer peer = network.script(bis, NeighborSettings.builder(net(domain, 2), rdi(domain)))
                .establishWith(body);

        assertThat(peer.takeBodies(ERROR)).containsExactly(hex(error));
        assertThat(events(IdrpEvent.ConfederationMismatch.class))
                .isEqualTo(
                        error.startsWith("0107")
                                ? List.of(new IdrpEvent.ConfederationMismatch(
                                        peer.net, List.of(rdi(9)), Confederations.NONE))
                                : List.of());
    }

    @Test
    void aListeningBisAnswersNoBadOpenButStillReportsOtherConfederations() {
        ScriptedPeer peer = network.script(
                        bis, NeighborSettings.builder(net(1, 2), rdi(1)).passive(true))
                .establish(9);

        assertThat(peer.take()).isEmpty();
        assertThat(events(IdrpEvent.ConfederationMismatch.class)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"0400, 0501", "02 01 01 0a, 0502", "0300, 0465"})
    void aBadRefreshGetsItsError(String body, String error) {
        ScriptedPeer peer = connected(2);
        peer.send(RIB_REFRESH, body);

        assertThat(peer.takeBodies(ERROR)).containsExactly(error);
    }

    @Test
    void headerFaultsAreDroppedWithNoAnswer() {
        ScriptedPeer peer = connected(2);
        peer.take();
        byte[] forged = peer.frame(CEASE, 1, 1, 1, "");
        forged[20] ^= 1;
        List<byte[]> faults = List.of(
                new byte[0],
                forged,
                Arrays.copyOf(forged, 31),
                peer.frame(7, 101, 1, 1, ""),
                peer.frame(UPDATE, 101, 1, 1, "000000"),
                peer.frame(ERROR, 101, 1, 1, "00".repeat(4067)));

        faults.forEach(peer::sendRaw);

        assertThat(peer.take()).isEmpty();
        assertThat(peer.adjacency().connection().headerFaults()).isEqualTo(faults.size());
        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.ESTABLISHED);
    }

    @Test
    void anOpenOf3000OctetsIsTakenWhateverOurMaximum() {
        boot(router(1).maxPduSize(1024));
        ScriptedPeer peer = network.script(bis, neighbor(2));
        peer.establishWith(peer.openBody() + "00".repeat(3000 - 62));

        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.ESTABLISHED);
    }

    @Test
    void onlyThePasswordOpensOrClosesAConnection() {
        ScriptedPeer peer = network.script(bis, neighbor(2).password(Password.of("secret")));
        peer.signingWith("guess").establish();
        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.OPEN_SENT);
        assertThat(events(IdrpEvent.AuthenticationFailed.class)).hasSize(1);

        peer.signingWith("secret").establish().signingWith("");
        peer.send(CEASE, "");
        peer.send(OPEN, peer.openBody());
        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.ESTABLISHED);
        assertThat(peer.takeBodies(ERROR)).isEmpty();
    }

    @Test
    void anOpenWithoutThePasswordIsAnAuthenticationFailure() {
        assertThat(connected(neighbor(2).password(Password.of("secret"))).takeBodies(ERROR))
                .containsExactly("0105");
    }

    @Test
    void aStrangersBispduIsAPacketBomb() {
        ScriptedPeer peer = connected(2);
        bis.receive(net(9), peer.frame(KEEPALIVE, 1, 0, 0, ""));
        bis.receive(net(9), peer.frame(OPEN, 1, 0, 0, peer.openBody()));

        assertThat(events(IdrpEvent.PacketBomb.class))
                .containsExactly(
                        new IdrpEvent.PacketBomb(net(9), null),
                        new IdrpEvent.PacketBomb(net(9), peer.adjacency().peerOpen()));
        assertThat(bis.packetBombs()).isEqualTo(2);
    }

    @Test
    void endlessRoutesEndAtTheLimitAndTheNeighbourIsShunnedForAWhile() {
        ScriptedPeer bystander = bystander();
        ScriptedPeer peer = connected(neighbor(2).imports(new ImportPolicy(PrefixFilter.ALL, null, 50)));

        assertThat(flood(peer, id -> update(route(id, 2), prefix(1000 + id)))).isEqualTo(51);

        assertUndisturbed(bystander);
        peer.send(CEASE, "");
        peer.send(OPEN, peer.openBody());
        advance(140);
        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.CLOSED);
        advance(10);
        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.OPEN_SENT);
    }

    @Test
    void bulkyRoutesEndAtHalfTheMemoryLeftEvenIfPolicyRejectsThem() {
        boot(router(1).routeMemory(1 << 20));
        ScriptedPeer bystander = bystander();
        ScriptedPeer peer = connected(neighbor(2).imports(new ImportPolicy(PrefixFilter.under(FAR), null, 50)));

        int taken =
                flood(peer, id -> update(route(id, 2) + attribute(0xc0, 200, "00".repeat(3900)), prefix(1000 + id)));

        assertThat(taken * 3900).isBetween(1 << 17, 1 << 19);
        assertUndisturbed(bystander);
    }

    /** A route takes about 700 octets of heap, and 420 more for each neighbour that it is passed to. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4, 16})
    void endlessRoutesEndAtAboutHalfTheMemoryHoweverManyNeighboursGetCopies(int listeners) {
        int memory = 1 << 19;
        boot(router(1).routeMemory(memory));
        ScriptedPeer bystander = bystander();
        IntStream.range(1, listeners).forEach(n -> connected(10 + n));

        int taken = flood(connected(2), id -> update(route(id, 2), prefix(1000 + id)));

        assertThat(taken * (700 + 420 * listeners)).isBetween(memory / 3, memory * 2 / 3);
        assertUndisturbed(bystander);
    }

    @Test
    void endlessOverlapsOnOnePrefixEndAtTheLimit() {
        assertThat(flood(connected(2), id -> update(route(id, 2), FAR, prefix(1000 + id))))
                .isEqualTo(17);
    }

    @Test
    void aRouteThatCannotBePassedOnIsKeptFromOtherNeighbours() {
        ScriptedPeer bystander = bystander();
        ScriptedPeer peer = connected(2);
        peer.announce(route(1, segment(2, 2), 255), prefix(50));
        peer.announce(route(2, 2) + attribute(0xc0, 200, "00".repeat(3995)), prefix(51));

        assertThat(peer.adjacency().acceptedRoutes()).isEqualTo(2);
        assertThat(bystander.takeBodies(UPDATE)).isEmpty();
    }

    /** Gives how many UPDATEs it took for the BIS to cease. */
    private int flood(ScriptedPeer peer, Function<Integer, String> updates) {
        int sent = 0;
        while (peer.adjacency().state() == ConnectionState.ESTABLISHED && sent < 1000) {
            peer.send(UPDATE, updates.apply(++sent));
        }
        assertThat(peer.takeBodies(CEASE)).hasSize(1);
        assertThat(events(IdrpEvent.RouteLimitExceeded.class))
                .containsExactly(new IdrpEvent.RouteLimitExceeded(peer.net));
        return sent;
    }

    private ScriptedPeer bystander() {
        ScriptedPeer bystander = connected(3);
        bystander.announce(route(1, 3), prefix(3));
        bystander.take();
        return bystander;
    }

    private void assertUndisturbed(ScriptedPeer bystander) {
        assertThat(bystander.adjacency().state()).isEqualTo(ConnectionState.ESTABLISHED);
        assertThat(bystander.routes()).allMatch(heard -> heard.nlri().equals(List.of(prefix(1))));
        assertThat(bis.locRib().rows().map(RouteRow::prefix)).containsOnly(prefix(1), prefix(3));
    }

    private static Arguments bad(String fault, String attributes, String error) {
        return Arguments.of(fault, update(attributes, FAR), error);
    }
}

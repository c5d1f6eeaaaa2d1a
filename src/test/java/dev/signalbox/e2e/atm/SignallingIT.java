package dev.signalbox.e2e.atm;

import static dev.signalbox.e2e.atm.Ring.BOTH_SERVICES;
import static dev.signalbox.e2e.atm.Ring.awaitValue;
import static dev.signalbox.e2e.atm.Ring.softPvc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.node.atm.link.LinkMessages;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.Tshark;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The bytes on links and ports: ours as tshark reads them, and other people's at their worst. */
class SignallingIT {
    private static final String STATUS_ENQUIRY = "09 03 000001 75 80 0000";
    private static final Ring RING = new Ring();
    private static final NetSnmp A = RING.snmp("a");
    private static Wiretap tap;
    private static Program switches;

    @BeforeAll
    static void start() throws IOException {
        tap = new Wiretap(RING.signalling("b"));
        RING.configure(
                "a",
                BOTH_SERVICES
                        + softPvc("voice", 100, "category = cbr\npeak-cell-rate = 1000\nmax-delay = 50ms")
                        + softPvc("bystander", 200, ""));
        Scratch.write(RING.file("a"), Scratch.read(RING.file("a")).replace("ring.topology", "tapped.topology"));
        Scratch.write(
                RING.topologyFile().resolveSibling("tapped.topology"),
                RING.topology().replace(":" + RING.signalling("b"), ":" + tap.port()));
        switches = RING.runAll();
        awaitValue(A, "sbAtmSoftPvcsConnected.0", "2");
    }

    @AfterAll
    static void stop() throws IOException {
        tap.close();
        if (switches != null) {
            switches.close();
        }
    }

    @AfterEach
    void otherCallsAreUnharmed() {
        assertThat(A.get("reroutingVcExtendedReroutingState.10.0.200")).isEqualTo("reroutingIdle");
        assertThat(A.get("reroutingVcLocalIncarnationNumber.10.0.200")).isEqualTo("0");
        assertThat(switches.out() + switches.err()).doesNotContain("Exception");
        awaitValue(A, "sbAtmIfSignallingUp.11", "false");
    }

    @Test
    void tsharkDecodesACallAndItsSoftReroutes() {
        for (String path : List.of("a d c", "a b c")) {
            A.set("sbAtmVcReroute.10.0.100", "i", "1");
            awaitValue(RING.snmp("c"), "sbAtmVcPath.10.0.100", path);
        }

        Tshark tshark = tap.decode();

        assertThat(tshark.fields("_ws.malformed or not q2931", "frame.number")).isEmpty();
        List<String> messages =
                tshark.fields("q2931", "q2931.message_type", "q2931.information_element", "q2931.cause.value");
        assertThat(messages.get(0)).as("the hello").startsWith("0x6e\t0xe2");
        assertThat(messages)
                .map(line -> line.substring(0, 4))
                .containsSubsequence("0x05", "0x02", "0x07", "0x4d", "0x5a", "0x05", "0x02", "0x07");
        assertThat(messages)
                .anySatisfy(setup -> assertThat(setup)
                        .startsWith("0x05")
                        .contains("0x59,0x5e", "0x70", "0xe2", "0xe0", "0xf2", "0xf3"))
                .anySatisfy(connect -> assertThat(connect).startsWith("0x07").contains("0xf2", "0xf3"))
                .anySatisfy(release -> assertThat(release)
                        .startsWith("0x4d")
                        .contains("0x08", "0xf4")
                        .endsWith("0x1f"));
    }

    @Test
    void uniAnswersBadMessagesWithTheirCausesAndCarriesNothingElse() throws IOException {
        try (var user = new Peer(RING.uniPort("a", 11))) {
            user.send("77 03 000001 05 80 0002 ffff");
            user.send("09 03 000002 05 80 0000");
            assertThat(user.receive().toHex())
                    .as("RELEASE COMPLETE, cause 96")
                    .matches("09038000025a80....0880....8.e0.*");

            user.send("09 03 0000");
            user.send("03 07 80 0000");
            assertThat(user.receive().toHex())
                    .as("RELEASE COMPLETE, cause 81")
                    .matches("09038000035a80....0880....8.d1.*");
        }
        assertThat(A.getNumber("sbAtmIfProtocolErrors.11")).isGreaterThanOrEqualTo(2);
    }

    @Test
    void uniOutlivesRandomMessages() throws IOException {
        var random = new Random(1);
        try (var user = new Peer(RING.uniPort("a", 11))) {
            for (int i = 0; i < 2000; i++) {
                byte[] body = new byte[random.nextInt(i % 500 == 0 ? 65_536 : 60)];
                random.nextBytes(body);
                user.send(new WireWriter()
                        .u16(0x0903)
                        .u24(2 + random.nextInt(50))
                        .u8(random.nextInt(128))
                        .u8(0x80)
                        .u16(body.length)
                        .octets(body)
                        .toArray());
            }
            user.send(STATUS_ENQUIRY);
            Octets answer = user.receive();
            while (!answer.startsWith(Octets.hex("09 03 800001"))) {
                answer = user.receive();
            }
            assertThat(answer.get(5)).as("STATUS").isEqualTo(0x7d);
        }
    }

    @Test
    void secondEndSystemIsTurnedAwayAndTheFirstStays() throws IOException {
        try (var first = new Peer(RING.uniPort("a", 11))) {
            awaitValue(A, "sbAtmIfSignallingUp.11", "true");
            try (var second = new Peer(RING.uniPort("a", 11))) {
                assertThatThrownBy(second::receive).isInstanceOf(EOFException.class);
            }
            first.send(STATUS_ENQUIRY);
            assertThat(first.receive().get(5)).isEqualTo(0x7d);
        }
    }

    @Test
    void strangersCannotFloodTheLog() throws IOException {
        for (int i = 0; i < 100; i++) {
            try (var stranger = new Peer(RING.signalling("d"))) {
                stranger.send(STATUS_ENQUIRY);
                assertThatThrownBy(stranger::receive).isInstanceOf(EOFException.class);
            }
        }

        assertThat((switches.out() + switches.err()).lines())
                .filteredOn(line -> line.contains("[d]") && line.contains("named no link"))
                .hasSizeBetween(1, 40);
    }

    @Test
    void signallingAddressDropsStrangersAndKeepsALinkThatIsUp() throws IOException {
        Octets linkInUse =
                LinkMessages.hello(AtmAddress.parse(Ring.address("a")), 1, AtmAddress.parse(Ring.address("b")), 2);
        Octets noSuchLink =
                LinkMessages.hello(AtmAddress.parse(Ring.address("a")), 1, AtmAddress.parse(Ring.address("b")), 9);
        for (Octets opening : List.of(linkInUse, noSuchLink, Octets.hex(STATUS_ENQUIRY), Octets.copyOf(new byte[9]))) {
            try (var stranger = new Peer(RING.signalling("b"))) {
                stranger.send(opening.toArray());
                assertThatThrownBy(stranger::receive).isInstanceOf(EOFException.class);
            }
        }
        assertThat(RING.snmp("b").get("ifOperStatus.2")).isEqualTo("up");
    }
}

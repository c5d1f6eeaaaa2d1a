package dev.signalbox.e2e.cmip;

import static dev.signalbox.cmip.testing.Pdus.ADJACENT_BIS;
import static dev.signalbox.cmip.testing.Pdus.IDRP_CONFIG;
import static dev.signalbox.cmip.testing.Pdus.OWN;
import static dev.signalbox.cmip.testing.Pdus.SYSTEM;
import static dev.signalbox.cmip.testing.Pdus.idrpAttribute;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.testing.Layout;
import dev.signalbox.cmip.testing.Pdus;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.Tshark;
import dev.signalbox.wire.Octets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The running agent over a plain socket, judged by layouts from the standards and by tshark. */
class WireIT {
    private static final Path FOLDER = Scratch.folder("cmip-wire");
    private static final Router MAIN = Router.numbered(1);
    private static final Router STRICT = Router.numbered(2);
    private static final String ROUTER = IDRP_CONFIG + Pdus.routerName(MAIN.net());
    private static final String STOPPED = adjacency("490300");
    private static final String STATE = idrpAttribute(41);
    private static final String STOP = "82{" + OWN + "0902}";
    private static final String GET_SYSTEM = "30{" + SYSTEM + "a4{} ac{}}";

    /** With the password "secret", version 2 and four functional units. */
    private static final String CONNECT =
            "0300008102f0800d780506130100160102140200" + "02c16a3168a003800101a261a422300f0201010604"
                    + "52010001300406025101300f020103060459010104300406025101613b3039020101a0346032a10606045900"
                    + "00028a0207808b03520301ac088006736563726574be15281306025101020103a00a300880020640810203e8";

    private static final String ACCEPT =
            "0300006602f0800e5d050613010016010214020002c14f314da003800101a246a51230078001008102510130"
                    + "07800100810251016130302e020101a0296127a106060459000002a203020100a305a103020100be11280f02"
                    + "0103a00a300880020640810203e8";

    /** tshark 4.0 marks these as malformed although they are right: it misreads an error's parameter, and two tags. */
    private static final String TSHARK_FAULTS =
            "cmip.returnError_element or cmip.processingFailure_element or cmip.actionError_element";

    private static Program agent;

    @BeforeAll
    static void start() {
        MAIN.write(FOLDER, "[neighbor stopped]\nnet = 490300\nrdi = 4903\nstart = manual\n");
        STRICT.write(FOLDER, "max-associations = 1\n");
        agent = Agent.run(FOLDER.resolve("state"), FOLDER);
    }

    @AfterAll
    static void stopAbortsWhoeverIsStillAssociated() throws IOException {
        try (SocketManager manager = MAIN.associate()) {
            assertThat(agent.stop().all()).doesNotContain("ERROR", "Exception", Router.PASSWORD);
            manager.expectMessage(Pdus.USER_ABORT);
        }
    }

    @ParameterizedTest(name = "one octet at a time: {0}")
    @ValueSource(booleans = {false, true})
    void aWholeExchangeIsAnsweredOctetForOctet(boolean octetByOctet) throws IOException {
        try (var manager = new SocketManager(MAIN.cmip())) {
            manager.sendOctetByOctet(octetByOctet);
            manager.connectTransport();
            manager.write(Octets.hex(CONNECT));
            manager.expectFrame(ACCEPT);

            manager.send(Pdus.invoke(1, 3, "30{" + ROUTER + "a7{02{01}} a8{a4{" + STATE + "}} ac{" + STATE + "}}"));
            manager.expect(Pdus.linked(1, 1, "a0{" + STOPPED + "a6{30{" + STATE + "0a{00}}}}"));
            manager.expectFrame("0300001902f08001000100610c300a020103a005a203020101");
            manager.send(Pdus.invoke(2, 7, "30{" + STOPPED + "ac{" + STOP + "a4{31{}}}}"));
            manager.expect(Pdus.result(2, 7, "30{" + STOPPED + "a6{" + STOP + "a4{30{06{" + OWN + "0001}}}}}"));

            manager.write(Octets.hex("0300001902f0800910c10e610c300a020101a0056203800100"));
            manager.expectFrame("0300001902f0800a10c10e610c300a020101a0056303800100");
            manager.expectEnd();
        }
    }

    @Test
    void tsharkDecodesEveryOperation() throws IOException {
        String created = adjacency("490400");
        try (SocketManager manager = MAIN.associate()) {
            manager.linkedReplies(3, "30{" + SYSTEM + "a4{} a7{02{02}}}");
            manager.linkedReplies(3, "30{" + ROUTER + "a7{82{01}} ac{" + STATE + "}}");
            manager.send(Pdus.invoke(2, 4, "30{" + ROUTER + "ac{30{82{03}" + idrpAttribute(32) + "}}}"));
            manager.send(Pdus.invoke(3, 6, "30{" + STOPPED + "ac{" + STOP + "}}"));
            manager.linkedReplies(5, "30{" + ROUTER + "a7{82{01}} ac{30{" + idrpAttribute(32) + "01{00}}}}");
            manager.linkedReplies(7, "30{" + SYSTEM + "a4{} a7{02{02}} ac{82{5903050901}}}");
            manager.expectError(10, "02{09}", 22, "02{09}");
            manager.expectError(3, "30{80{2a03} a4{}}", 0, "80{2a03}");
            manager.send("a1{02{05} 02{63} 30{}}");
            manager.expect("a4{02{05} 81{01}}");
            manager.succeed(8, "30{" + Pdus.DISCRIMINATOR + "}");
            manager.succeed(8, "30{" + Pdus.DISCRIMINATOR + "a7{30{" + Pdus.x721Attribute(53) + "01{ff}}}}");
            manager.send(Pdus.invoke(
                    4,
                    8,
                    "30{" + created + "a7{30{" + idrpAttribute(6) + "04{4904}} 30{" + Pdus.x721Attribute(31)
                            + "0a{00}}}}"));
            assertThat(Stream.generate(manager::read).limit(3).map(apdu -> apdu.substring(0, 2)))
                    .containsExactlyInAnyOrder("a1", "a1", "a2");
            manager.send(Pdus.invoke(5, 9, "30{" + created + "}"));
            assertThat(Stream.generate(manager::read).limit(3))
                    .contains(Layout.hex(Pdus.result(5, 9, "30{" + created + "}")));
            manager.sendMessage(Pdus.FINISH);
            manager.expectMessage(Pdus.DISCONNECT);

            Tshark capture = manager.capture();
            assertThat(capture.detail("(_ws.malformed and not (" + TSHARK_FAULTS
                            + ")) or not (cmip or acse or cotp.type != 0x0f)"))
                    .isEmpty();
            assertThat(capture.fields("cmip.invoke_element", "cmip.local"))
                    .contains("0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10");
            assertThat(capture.fields("cmip.returnError_element", "cmip.local")).containsExactly("22", "0");
            assertThat(capture.detail("tcp.srcport == 102"))
                    .contains(
                            "getResult",
                            "getListError",
                            "setResult",
                            "setListError",
                            "actionResult",
                            "actionError",
                            "returnError",
                            "unrecognizedOperation",
                            "2.13.0.3.3.2",
                            "2.9.3.2.10.6",
                            "result: accepted",
                            "rlre");
        }
    }

    @Test
    void aWrongPasswordIsRefusedAndAManagerThatEndsItsOutputIsStillAnswered() throws IOException {
        try (var guesser = new SocketManager(MAIN.cmip());
                SocketManager manager = MAIN.associate()) {
            guesser.connectTransport();
            guesser.sendMessage(Pdus.connect(Pdus.aarq(Pdus.authentication("guess"), Pdus.ALL_UNITS)));
            guesser.expectMessage(Pdus.refusal(1, 13, ""));
            guesser.expectEnd();
            assertThat(guesser.capture().fields("acse.result", "acse.result", "acse.service_user", "_ws.malformed"))
                    .containsExactly("1\t13\t");

            manager.send(Pdus.invoke(1, 7, "30{" + STOPPED + "ac{" + STOP + "}}"));
            manager.endOutput();
            assertThat(manager.read()).startsWith("a2");
            manager.expectEnd();
        }
    }

    @Test
    void aManagerThatIsStillSendingTooMuchGetsItsAbort() throws IOException {
        try (SocketManager manager = MAIN.associate()) {
            manager.send("04{" + "00".repeat(600_000) + "}");

            manager.expectMessage("19(11(05))");
            manager.expectEnd();
        }
    }

    @Test
    void theLimitsOnAssociationsAndIdleTimeHoldAndFollowAReload() throws IOException {
        try (SocketManager first = STRICT.associate()) {
            assertThat(STRICT.command("get", "system").err()).contains("as many associations as it allows");

            STRICT.write(FOLDER, "idle-timeout = 1s\n");
            first.succeed(3, GET_SYSTEM);
            agent.signal("HUP");

            first.expectMessage(Pdus.USER_ABORT);
            first.expectEnd();
            assertThat(first.capture().fields("acse.abort_source", "acse.abort_source", "_ws.malformed"))
                    .containsExactly("0\t");
        }
    }

    private static String adjacency(String net) {
        return ADJACENT_BIS + Pdus.adjacencyName(MAIN.net(), net);
    }
}

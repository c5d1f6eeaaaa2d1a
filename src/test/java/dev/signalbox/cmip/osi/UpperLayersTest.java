package dev.signalbox.cmip.osi;

import static dev.signalbox.cmip.testing.Pdus.ACSE_CONTEXT;
import static dev.signalbox.cmip.testing.Pdus.ALL_UNITS;
import static dev.signalbox.cmip.testing.Pdus.CMIP_CONTEXT;
import static dev.signalbox.cmip.testing.Pdus.SESSION_TERMS;
import static dev.signalbox.cmip.testing.Pdus.aarq;
import static dev.signalbox.cmip.testing.Pdus.connect;
import static dev.signalbox.cmip.testing.Pdus.cp;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.ber.BerGuard;
import dev.signalbox.cmip.testing.Layout;
import dev.signalbox.cmip.testing.MemoryAgent;
import dev.signalbox.cmip.testing.MemoryManager;
import dev.signalbox.cmip.testing.Pdus;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UpperLayersTest {
    private static final String PASSWORD = Pdus.authentication(MemoryAgent.PASSWORD);
    private static final String GOOD_AARQ = aarq(PASSWORD, ALL_UNITS);
    private static final String GOOD_CP = cp(ACSE_CONTEXT + CMIP_CONTEXT, GOOD_AARQ);
    private static final String SESSION_ABORT = "19(11(05))";
    private static final String UNREADABLE = "19(11(03) c1(30{80{01}}))";
    private static final String ACSE_ABORT = "19(11(03) c1(a0{a0{30{02{01} 06{5101}}} 61{30{02{01} a0{64{80{01}}}}}}))";
    private static final String GET_SYSTEM = Pdus.invoke(1, 3, "30{" + Pdus.SYSTEM + "a4{} ac{}}");
    private static final String SYSTEM_REPLY = Pdus.result(1, 3, "30{" + Pdus.SYSTEM + "a4{} a6{}}");

    private final MemoryAgent agent = new MemoryAgent();
    private final MemoryManager manager = agent.connect();

    @AfterEach
    void theAgentCarriesOn() {
        MemoryManager next = agent.associate();
        next.send(GET_SYSTEM);
        next.expect(SYSTEM_REPLY);
        agent.close();
    }

    @Test
    void releaseIsAnsweredAndThenTheConnectionCloses() {
        manager.associate(MemoryAgent.PASSWORD);
        manager.sendMessage(Pdus.FINISH);

        manager.expectMessage(Pdus.DISCONNECT);
        assertThat(manager.isClosed()).isTrue();
    }

    @Test
    void anAbortIsNotAnswered() {
        manager.associate(MemoryAgent.PASSWORD);
        manager.sendMessage(Pdus.USER_ABORT);

        assertThat(manager.unread()).isZero();
        assertThat(manager.isClosed()).isTrue();
    }

    @Test
    void contextsAreFoundByNameAndAnsweredInTheOrderProposed() {
        String contexts = "30{02{07} 06{59010104} 30{06{5102} 06{5101}}} 30{02{05} 06{52010001} 30{06{5101}}}"
                + "30{02{09} 06{59000101} 30{06{5101}}} 30{02{0b} 06{2a03} 30{06{5101}}} 30{02{0d} 06{59010104} 30{06{5102}}}";
        String aarq = "60{80{0780} a1{06{59000002}} a2{06{2a04}} %s be{28{02{09} a0{30{}}} 28{02{07} 81{%s}}}}"
                .formatted(PASSWORD, ALL_UNITS);
        manager.connectTransport();
        manager.sendMessage(("0d(01() 05(13(00) 15(00000000) 16(03)) 14(0003) 33(01) 34('ses')"
                        + "c2(31{a2{81{01} 82{'pre'} a4{%s} 61{30{06{5101} 02{05} a0{%s}}}} a0{80{01}}}))")
                .formatted(contexts, aarq));

        manager.expectMessage(
                ("0e(%s 34('ses') c1(31{a0{80{01}} a2{83{'pre'} a5{30{80{00} 81{5101}} 30{80{00} 81{5101}}"
                                + "30{80{00} 81{5101}} 30{80{02} 82{01}} 30{80{02} 82{02}}} 61{30{02{05} a0{61{a1{06{59000002}}"
                                + "a2{02{00}} a3{a1{02{00}}} be{28{02{07} a0{%s}}}}}}}}}))")
                        .formatted(SESSION_TERMS, ALL_UNITS));
        manager.sendMessage("0100 0100 61{30{02{07} 81{" + GET_SYSTEM + "}}}");
        manager.expectMessage("0100 0100 61{30{02{07} a0{" + SYSTEM_REPLY + "}}}");
    }

    @Test
    void indefiniteAndPaddedLengthsAndUnknownMembersAreAccepted() {
        manager.associate(MemoryAgent.PASSWORD);
        manager.sendMessage("0100 0100 6180 3080 02{03} a080 a180 02{01} 02 8400000001 03 3080" + Pdus.SYSTEM
                + "a4800000 ac820000 bf63{05{}} 0000 0000 0000 0000 0000");

        manager.expect(SYSTEM_REPLY);
    }

    @Test
    void smallTpdusAreAgreedAndRepliesAreCutToFit() {
        manager.write(Layout.octets("03000018 13e0 0000 1234 00 c1{aa} c2{bbbb} f0{00} c00107"));
        manager.expectFrame("03000015 10d0 1234 0002 00 c00107 c1{aa} c2{bbbb}");
        manager.sendMessage(connect(GOOD_AARQ));
        manager.readMessage();
        manager.send(Pdus.invoke(1, 3, "30{" + Pdus.SYSTEM + "a2{31{30{06{5903020704} 19{'node'}}}}}"));

        assertThat(manager.readFrame().toHex()).startsWith("0300008402f000");
        assertThat(manager.readFrame().get(6)).isEqualTo(0x80);
    }

    @ParameterizedTest
    @CsvSource({
        "30{80{06c0} 81{03f8}}, 30{80{0640} 81{03e8}}",
        "30{80{0640}}, 30{80{0640}}",
        "30{80{0640} 81{06c0}}, 30{80{0640} 81{0340}}",
    })
    void functionalUnitsAreThoseThatBothEndsCanUse(String offered, String agreed) {
        manager.connectTransport();
        manager.sendMessage(connect(aarq(PASSWORD, offered)));

        manager.expectMessage(Pdus.accept(agreed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'GET / HTTP/1.1'", "03000003", "04"})
    void whatIsNotTpktIsDroppedAtOnce(String garbage) {
        manager.write(Layout.octets(garbage));

        assertThat(manager.unread()).isZero();
        assertThat(manager.isClosed()).isTrue();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "unknown TPDU, 03000007 021000, 03000009 0470 0000 00",
        "header longer than the TPDU, 03000007 09e000, 03000009 0470 0000 00",
        "impossible TPDU size, 0300000e 09e0 0000 0001 00 c00101, 03000009 0470 0000 00",
        "data before CR, 03000008 02f080 00, 03000009 0470 0000 02",
        "only class 4, 0300000b 06e0 0000 0007 40, 0300000b 0680 0007 0000 82",
    })
    void transportRefuses(String what, String sent, String answer) {
        manager.write(Layout.octets(sent));

        manager.expectFrame(answer);
        assertThat(manager.isClosed()).isTrue();
    }

    static Stream<Arguments> badConnects() {
        String manyContexts = IntStream.range(4, 70)
                .mapToObj("30{02{%02x} 06{2a03} 30{}}"::formatted)
                .collect(Collectors.joining());
        return Stream.of(
                Arguments.of("session garbage", "0d 7f 00", SESSION_ABORT),
                Arguments.of("data before CONNECT", Pdus.data(GET_SYSTEM), SESSION_ABORT),
                Arguments.of("oversized CONNECT", "0d(c2(" + "00".repeat(13_000) + "))", SESSION_ABORT),
                Arguments.of("session version 1", "0d(05(16(01)) 14(0002) c1(" + GOOD_CP + "))", "0c(11(01) 32(84))"),
                Arguments.of("half duplex", "0d(05(16(02)) 14(0001) c1(" + GOOD_CP + "))", "0c(11(01) 32(00))"),
                Arguments.of("presentation garbage", session("31 84 7fffffff"), "0c(11(01) 32(02 30{8a{06}}))"),
                Arguments.of(
                        "presentation version",
                        session(GOOD_CP.replace("a2{a4", "a2{80{0640} a4")),
                        "0c(11(01) 32(02 30{8a{04}}))"),
                Arguments.of(
                        "too many contexts",
                        session(cp(ACSE_CONTEXT + manyContexts, GOOD_AARQ)),
                        "0c(11(01) 32(02 30{8a{02}}))"),
                Arguments.of(
                        "no ACSE context",
                        session(cp(CMIP_CONTEXT, GOOD_AARQ)),
                        "0c(11(01) 32(02 30{a5{30{80{00} 81{5101}}} 8a{06}}))"),
                Arguments.of("ACSE garbage", connect("30{05{}}"), ACSE_ABORT),
                Arguments.of(
                        "another application",
                        connect(GOOD_AARQ.replace("59000002", "28ca220203")),
                        Pdus.refusal(1, 2, "")),
                Arguments.of("no password", connect(aarq("", ALL_UNITS)), Pdus.refusal(1, 14, "")),
                Arguments.of(
                        "wrong password",
                        connect(aarq(Pdus.authentication("guess"), ALL_UNITS)),
                        Pdus.refusal(1, 13, "")),
                Arguments.of(
                        "empty password", connect(aarq(Pdus.authentication(""), ALL_UNITS)), Pdus.refusal(1, 13, "")),
                Arguments.of(
                        "another mechanism", connect(GOOD_AARQ.replace("520301", "520302")), Pdus.refusal(1, 11, "")),
                Arguments.of("CMIP version 1", connect(aarq(PASSWORD, "30{}")), Pdus.refusal(1, 1, ALL_UNITS)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badConnects")
    void aBadConnectIsRefusedByTheLayerAtFault(String what, String sent, String answer) {
        manager.connectTransport();
        manager.sendMessage(sent);

        manager.expectMessage(answer);
        assertThat(manager.isClosed()).isTrue();
    }

    static Stream<Arguments> badData() {
        return Stream.of(
                Arguments.of("unknown SPDU", "2a00", SESSION_ABORT),
                Arguments.of("second CONNECT", connect(GOOD_AARQ), SESSION_ABORT),
                Arguments.of(
                        "oversized message",
                        Pdus.data("04{" + "00".repeat(Responder.MAX_MESSAGE_LENGTH) + "}"),
                        SESSION_ABORT),
                Arguments.of("two gigabytes claimed", "0100 0100 61 84 7fffffff 00", UNREADABLE),
                Arguments.of(
                        "too many values", Pdus.data("30{" + "0500".repeat(BerGuard.MAX_VALUES) + "}"), UNREADABLE),
                Arguments.of("endless nesting", Pdus.data("ab80".repeat(12_000) + "0000".repeat(12_000)), UNREADABLE),
                Arguments.of("unknown context", "0100 0100 61{30{02{63} a0{05{}}}}", "19(11(03) c1(30{80{06}}))"),
                Arguments.of("FINISH without RLRQ", "09(c1(61{30{02{01} a0{05{}}}}))", ACSE_ABORT));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badData")
    void badDataIsAbortedByTheLayerAtFault(String what, String sent, String answer) {
        manager.associate(MemoryAgent.PASSWORD);
        manager.sendMessage(sent);

        manager.expectMessage(answer);
        assertThat(manager.isClosed()).isTrue();
    }

    private static String session(String cp) {
        return "0d(%s c1(%s))".formatted(SESSION_TERMS, cp);
    }
}

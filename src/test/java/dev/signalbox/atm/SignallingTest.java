package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.q2931.CallStateCode;
import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.ConnectionId;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.Message;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.NodeId;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.q2931.TransitList;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The procedures of Q.2931 itself, at switch b between a user and two neighbours. */
class SignallingTest {
    private static final Elements TO_C = Bench.setupTo(Layout.userAt("c"), Contract.BEST_EFFORT);
    private static final Elements TO_USER = Bench.setupTo(Layout.userAt("b"), Contract.BEST_EFFORT);

    private final Bench bench = new Bench(Layout.of("a-b b-c"), "b");
    private Bench.Ref caller;
    private Bench.Ref callee;

    private void dial() {
        caller = bench.offer(Layout.UNI, TO_C);
        callee = bench.take(MessageType.SETUP).ref();
    }

    private void connect() {
        dial();
        bench.answer(callee, Elements.NONE);
        bench.take();
    }

    /** Each message as its type, then any cause, diagnostics and call state. */
    private String said() {
        return bench.take().stream()
                .map(sent -> sent.type()
                        + (sent.elements().has(Cause.TYPE) ? " " + sent.cause() + " " + sent.diagnostics() : "")
                                .stripTrailing()
                        + (sent.elements().has(CallStateCode.TYPE)
                                ? " in "
                                        + sent.elements()
                                                .get(CallStateCode.TYPE)
                                                .value()
                                : ""))
                .collect(Collectors.joining("; "));
    }

    private String saidAfter(Duration wait) {
        bench.clock.advance(wait.minusNanos(1));
        assertThat(said()).isEmpty();
        bench.clock.advance(Duration.ofNanos(1));
        return said();
    }

    private static Elements status(CauseCode cause, int state) {
        return Bench.cause(cause).plus(new CallStateCode(state).toElement());
    }

    @Test
    void t303SendsTheSetupTwiceAndThenGivesUp() {
        dial();

        assertThat(saidAfter(Duration.ofSeconds(4))).isEqualTo("SETUP");
        assertThat(saidAfter(Duration.ofSeconds(4))).isEqualTo("RELEASE_COMPLETE 102 333033; RELEASE 102 333033");
    }

    @Test
    void t310AndT301WaitForTheAnswer() {
        dial();
        bench.proceed(callee);
        assertThat(saidAfter(Duration.ofSeconds(30))).isEqualTo("RELEASE 102 333130; RELEASE 102 333130");
        List.of(caller, callee).forEach(ref -> bench.send(ref, MessageType.RELEASE_COMPLETE, Elements.NONE));

        dial();
        bench.proceed(callee);
        bench.send(callee, MessageType.ALERTING, Elements.NONE);
        assertThat(said()).isEqualTo("ALERTING");
        assertThat(saidAfter(Duration.ofMinutes(3))).isEqualTo("RELEASE 102 333031; RELEASE 102 333031");
    }

    @Test
    void t308SendsTheReleaseTwiceAndThenFreesTheChannel() {
        connect();
        bench.send(caller, MessageType.RELEASE, Bench.cause(CauseCode.NORMAL_CLEARING));
        assertThat(said()).isEqualTo("RELEASE_COMPLETE; RELEASE 16");

        assertThat(saidAfter(Duration.ofSeconds(30))).isEqualTo("RELEASE 16");
        assertThat(bench.engine.interfaces().get(3).connections()).isOne();
        assertThat(saidAfter(Duration.ofSeconds(30))).isEmpty();
        assertThat(bench.engine.interfaces().get(3).connections()).isZero();
    }

    @Test
    void t313ClearsACallWhoseConnectIsNeverAcknowledged() {
        List<Message> sent = new ArrayList<>();
        var user = new EndSystem(1, null, Timers.DEFAULT, bench, bytes -> sent.add(Bench.decode(bytes)), event -> {});
        user.linkUp();
        user.receive(new Message(Message.UNI, 1, false, MessageType.SETUP, TO_USER).encode());
        bench.clock.advance(Duration.ofSeconds(4));

        assertThat(sent)
                .extracting(Message::type)
                .containsExactly(MessageType.CALL_PROCEEDING, MessageType.CONNECT, MessageType.RELEASE);
        assertThat(sent.get(2).elements().get(Cause.TYPE)).isEqualTo(new Cause(Cause.USER, 102, Octets.utf8("313")));
    }

    @Test
    void releasesThatCrossNeedNoAnswer() {
        connect();
        bench.send(caller, MessageType.RELEASE, Bench.cause(CauseCode.NORMAL_CLEARING));
        bench.take();
        bench.send(callee, MessageType.RELEASE, Bench.cause(CauseCode.NORMAL_CLEARING));

        assertThat(said()).isEmpty();
        assertThat(bench.clock.runningTimers()).isZero();
    }

    @Test
    void theHigherNodeIdAssignsTheChannel() {
        bench.offer(Layout.UNI, TO_C);
        assertThat(bench.take(MessageType.SETUP).elements().has(ConnectionId.TYPE))
                .isFalse();

        bench.offer(Layout.UNI, Bench.setupTo(Layout.userAt("a"), Contract.BEST_EFFORT));
        assertThat(bench.take(MessageType.SETUP)
                        .elements()
                        .get(ConnectionId.TYPE)
                        .vci())
                .isEqualTo(32);
    }

    @ParameterizedTest
    @CsvSource({
        "88 0000 0020, RELEASE_COMPLETE 35", "88 0000 0005, RELEASE_COMPLETE 35", "88 1000 0040, RELEASE_COMPLETE 35",
        "8c 0007 0000, RELEASE_COMPLETE 35", "89 ffff 0000, RELEASE_COMPLETE 35", "89 0000 0000, SETUP; CALL_PROCEEDING"
    })
    void aChannelThatIsAskedForMustBeFree(String identifier, String answer) {
        connect();
        bench.offer(Layout.UNI, TO_C.plus(new Element(0x5A, 0x80, Octets.hex(identifier))));

        assertThat(said()).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource({
        "CONNECT, RELEASE_COMPLETE 81",
        "RELEASE, RELEASE_COMPLETE 81",
        "RELEASE_COMPLETE, ''",
        "SETUP, ''",
        "STATUS_ENQUIRY, STATUS 30 in 0",
        "STATUS, RELEASE_COMPLETE 101 7d"
    })
    void anUnknownCallReferenceGetsItsCause(MessageType type, String answer) {
        bench.send(new Bench.Ref(3, 55, false), type, status(CauseCode.RESPONSE_TO_STATUS_ENQUIRY, 10));

        assertThat(said()).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource({
        "0x33, 0x80, STATUS 97 33 in 10",
        "0x33, 0x91, ''",
        "0x33, 0x92, STATUS 97 33 in 10",
        "0x33, 0x90, RELEASE 97 33; RELEASE 97 33",
        "0x02, 0x80, STATUS 101 02 in 10",
        "0x05, 0x80, ''",
        "0x0f, 0x80, ''",
        "0x75, 0x80, STATUS 30 in 10",
        "0x6e, 0x80, NOTIFY",
        "0x7d, 0x80, STATUS 96 08 in 10",
        "0x4d, 0x80, RELEASE_COMPLETE 96 08; RELEASE 31",
        "0x5a, 0x80, RELEASE 31"
    })
    void anEmptyMessageOnAnActiveCallFollowsItsTypeAndInstruction(int type, int instruction, String answer) {
        connect();
        bench.send(caller, type, instruction, Elements.NONE);

        assertThat(said()).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource({
        "0xc7, 0x80, 00, SETUP; CALL_PROCEEDING; STATUS 99 c7 in 3",
        "0xc7, 0x90, 00, RELEASE_COMPLETE 99 c7",
        "0xc7, 0x91, 00, SETUP; CALL_PROCEEDING",
        "0xc7, 0x95, 00, ''",
        "0xc7, 0x96, 00, STATUS 99 c7 in 0",
        "0xc7, 0x93, 00, SETUP; CALL_PROCEEDING; STATUS 99 c7 in 3",
        "0xc7, 0x98, 00, RELEASE_COMPLETE 99 c7",
        "0xe2, 0xf9, 00, SETUP; CALL_PROCEEDING",
        "0x5c, 0x80, 00, SETUP; CALL_PROCEEDING; STATUS 100 5c in 3",
        "0x59, 0x80, 8400, RELEASE_COMPLETE 100 59",
        "0x59, 0x91, 77, RELEASE_COMPLETE 100 59",
        "0x70, 0x95, 82, ''",
        "0x5e, 0x80, 9081, RELEASE_COMPLETE 65",
        "0x5e, 0x80, 108780, RELEASE_COMPLETE 73",
        "0x70, 0x80, 9131, RELEASE_COMPLETE 3"
    })
    void aBadElementInASetupFollowsItsInstructionAndHarmsNoOtherCall(
            int id, int instruction, String contents, String answer) {
        connect();
        bench.offer(Layout.UNI, TO_C.with(new Element(id, instruction, Octets.hex(contents))));

        assertThat(said()).isEqualTo(answer);
        assertThat(bench.engine.channels().rows()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"0x59, 59", "0x5e, 5e", "0x70, 70", "0, e2"})
    void aMissingMandatoryElementIsNamed(int leftOut, String named) {
        bench.offer(1, TO_C.keep(element -> element.id() != leftOut));

        assertThat(said()).isEqualTo("RELEASE_COMPLETE 96 " + named);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "09", "090300000175", "f003000001758000 00", "0902000175800000 00", "09037fffff758000 00"})
    void aBadHeaderIsCountedAndIgnored(String hex) {
        bench.engine.receive(Layout.UNI, Octets.hex(hex).toArray());

        assertThat(said()).isEmpty();
        assertThat(bench.engine.interfaces().get(Layout.UNI).protocolErrors()).isOne();
    }

    @Test
    void anUnknownElementIsPassedAlongToSwitchesButNotToUsers() {
        var unknown = new Element(0xC7, 0xF9, Octets.of(1, 2));

        bench.offerAlong("abc", TO_C.plus(unknown));
        assertThat(bench.take(MessageType.SETUP).elements()).contains(unknown);
        bench.offerAlong("ab", TO_USER.plus(unknown));
        assertThat(bench.take(MessageType.SETUP).elements()).doesNotContain(unknown);
        bench.offerAlong("ab", TO_USER.plus(unknown.withInstruction(0xF8)));
        assertThat(said()).isEqualTo("RELEASE_COMPLETE 99 c7");
    }

    @Test
    void aRerouteSetupRepeatsWhatWasPassedAlong() {
        var unknown = new Element(0xC7, 0xF9, Octets.of(1, 2));
        var source = new Bench(Layout.ring().aini("a", "z", true), "a");
        source.offer(Layout.AINI, TO_C.plus(unknown));
        Bench.Ref incumbent = source.take(MessageType.SETUP).ref();
        Elements services = ReroutingServices.NONE
                .withIntraDomain(true, SoftService.NONE, Set.of())
                .putIn(Elements.NONE);
        source.answer(incumbent, new Rerouting(Layout.address("c"), 1, null, Delays.NONE).putIn(services));
        source.engine.linkDown(incumbent.ifIndex());
        source.work();

        assertThat(source.take(MessageType.SETUP).elements()).contains(unknown);
    }

    @Test
    void aTransitListForAnotherNodeIsCrankedBack() {
        var list = new TransitList(0, List.of(new TransitList.Transit(NodeId.of(Layout.address("c")), 0)));
        bench.offer(1, TransitList.push(TO_C, list.toElement()));

        assertThat(bench.take(MessageType.RELEASE_COMPLETE)
                        .elements()
                        .get(Crankback.TYPE)
                        .cause())
                .isEqualTo(160);
    }

    @ParameterizedTest
    @CsvSource({"10, ''", "0, RELEASE 41", "3, RELEASE 101 7d; RELEASE 101 7d"})
    void anAuditClearsTheCallsThatThePeerSeesOtherwise(int peerState, String outcome) {
        connect();
        bench.engine.audit(3);
        bench.work();
        assertThat(said()).isEqualTo("STATUS_ENQUIRY");

        bench.send(callee, MessageType.STATUS, status(CauseCode.RESPONSE_TO_STATUS_ENQUIRY, peerState));
        bench.clock.advance(Duration.ofSeconds(20));

        assertThat(said()).isEqualTo(outcome);
    }

    @Test
    void t322AsksTwiceAndThenClears() {
        connect();
        bench.engine.audit(3);
        bench.work();
        bench.take();

        assertThat(saidAfter(Duration.ofSeconds(4))).isEqualTo("STATUS_ENQUIRY");
        assertThat(saidAfter(Duration.ofSeconds(4))).isEqualTo("RELEASE 41; RELEASE 41");
    }

    @ParameterizedTest
    @CsvSource({
        "82, '', RESTART_ACKNOWLEDGE; RELEASE 41; RELEASE 41",
        "81, 8900000000, RESTART_ACKNOWLEDGE; RELEASE 41; RELEASE 41",
        "80, 8800000021, RESTART_ACKNOWLEDGE; RELEASE 41",
        "81, 8900010000, RESTART_ACKNOWLEDGE",
        "80, '', STATUS 96 5a in 0",
        "87, '', STATUS 100 79 in 0",
        "80, 88ffff0021, STATUS 82 in 0"
    })
    void aRestartClearsWhatItNames(String scope, String channel, String answer) {
        connect();
        connect();
        Elements restart = Elements.of(new Element(0x79, 0x80, Octets.hex(scope)));
        bench.send(
                new Bench.Ref(Layout.UNI, 0, true),
                MessageType.RESTART,
                channel.isEmpty() ? restart : restart.plus(new Element(0x5A, 0x80, Octets.hex(channel))));
        bench.work();

        assertThat(said()).isEqualTo(answer);
    }

    @Test
    void ourRestartHoldsNewCallsAndReportsASilentPeer() {
        bench.engine.restart(3);
        bench.offer(Layout.UNI, TO_C);
        bench.send(new Bench.Ref(3, 0, true), MessageType.CONNECT, Elements.NONE);
        assertThat(said()).isEqualTo("RESTART; RELEASE_COMPLETE 3; STATUS 81 in 61");

        assertThat(saidAfter(Duration.ofMinutes(2))).isEqualTo("RESTART");
        bench.clock.advance(Duration.ofMinutes(2));
        assertThat(bench.events).containsExactly(new AtmEvent.RestartUnanswered(3));
    }

    @Test
    void theCallLimitRefusesTheNextCall() {
        var small = new Bench(Layout.of("b-c").maxCalls(1), "b");
        small.offer(Layout.UNI, TO_C);
        small.offer(Layout.UNI, TO_C);

        assertThat(small.take(MessageType.RELEASE_COMPLETE).cause()).isEqualTo(47);
    }

    @Test
    void aPeerCannotFillTheHeapWithUnansweredSetups() {
        Elements heavy = TO_C.plus(new Element(0xC7, 0xF9, Octets.copyOf(new byte[500])));
        for (int i = 0; i < 8000; i++) {
            bench.offerAlong("abc", heavy);
            bench.take();
        }
        bench.offerAlong("abc", heavy);

        assertThat(said()).isEqualTo("RELEASE_COMPLETE 47");
        bench.offer(Layout.UNI, TO_C);
        assertThat(said()).isEqualTo("SETUP; CALL_PROCEEDING");
    }
}

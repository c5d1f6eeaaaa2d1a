package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.InterfaceKind;
import dev.signalbox.atm.model.NodeRole;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.model.Weights;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.q2931.TrafficAttributes;
import dev.signalbox.atm.settings.Filter;
import dev.signalbox.atm.settings.Port;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.wire.Octets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The eight cases of af-cs-0173 6.1, at switch b. Its domain holds a and c; d lies in another. */
class SetupCasesTest {
    private static final Rerouting INITIAL = new Rerouting(Layout.address("a"), 5, null, Delays.NONE);
    private static final Rerouting REROUTE = new Rerouting(null, 5, new Rerouting.Control(0, 1), Delays.NONE);
    private static final ReroutingServices ASKING =
            new ReroutingServices(1, 0, true, SoftService.SYMMETRIC, Capability.ALL);

    private final Bench bench =
            new Bench(Layout.of("a-b b-c b-d").domain("other", "d").aini("b", "z", true), "b");

    private static Elements to(String name) {
        return Bench.setupTo(Layout.userAt(name), Contract.BEST_EFFORT);
    }

    @ParameterizedTest
    @CsvSource({"abd, d", "ab, b", "ab, z"})
    void case1ARerouteMayNotLeaveItsDomain(String route, String called) {
        bench.offerAlong(route, REROUTE.putIn(to(called)));

        assertBoundaryViolation(true);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, Layout.AINI, Layout.UNI})
    void case2ARerouteMayNotEnterADomainEvenForOurOwnAddress(int ifIndex) {
        Elements setup = REROUTE.putIn(Bench.setupTo(Layout.address("b"), Contract.BEST_EFFORT));
        if (ifIndex == 4) {
            bench.offerAlong("db", setup);
        } else {
            bench.offer(ifIndex, setup);
        }

        assertBoundaryViolation(ifIndex != Layout.UNI);
    }

    private void assertBoundaryViolation(boolean withCrankback) {
        Bench.Sent refusal = bench.take(MessageType.RELEASE_COMPLETE);
        assertThat(List.of(refusal.cause(), refusal.reroutingCause())).containsExactly(63, 7);
        assertThat(Optional.ofNullable(refusal.elements().find(Crankback.TYPE)).map(Crankback::cause))
                .isEqualTo(withCrankback ? Optional.of(63) : Optional.empty());
    }

    @ParameterizedTest
    @CsvSource({"5", "''"})
    void case3ARerouteNeedsAKeyThatWeIssued(String key) {
        var rerouting =
                new Rerouting(null, key.isEmpty() ? null : Integer.valueOf(key), REROUTE.control(), Delays.NONE);
        bench.offerAlong("ab", rerouting.putIn(Bench.setupTo(Layout.address("b"), Contract.BEST_EFFORT)));

        Bench.Sent refusal = bench.take(MessageType.RELEASE_COMPLETE);
        assertThat(List.of(refusal.cause(), refusal.reroutingCause())).containsExactly(21, 3);
    }

    @Test
    void case4TheSourceReplacesAnotherDomainsElements() {
        bench.offerAlong(
                "dbc", TrafficAttributes.withWeights(INITIAL.putIn(ASKING.putIn(to("c"))), new Weights(500, 500)));

        Elements sent = bench.take(MessageType.SETUP).elements();
        assertThat(sent.get(Rerouting.TYPE).edgeNode()).isEqualTo(Layout.address("b"));
        assertThat(TrafficAttributes.weightsIn(sent)).isEqualTo(new Weights(10, 0));
    }

    @Test
    void case5TheSourceOffersWhatItHasThoughNobodyAsks() {
        bench.offer(Layout.UNI, to("c"));

        Elements sent = bench.take(MessageType.SETUP).elements();
        assertThat(sent.first(ReroutingServices.TYPE)).hasToString("f2/f9:00000007");
        assertThat(sent.first(Rerouting.TYPE).instruction()).isEqualTo(0xF9);
        assertThat(sent.first(TrafficAttributes.TYPE)).hasToString("f1/f1:01020000000a00000000");
    }

    @Test
    void case6TheDestinationKeepsTheDomainsElementsIn() {
        bench.offerAlong("ab", TrafficAttributes.withWeights(INITIAL.putIn(ASKING.putIn(to("b"))), new Weights(10, 0)));

        Elements sent = bench.take(MessageType.SETUP).elements();
        assertThat(sent.first(ReroutingServices.TYPE)).hasToString("f2/f1:01010000");
        assertThat(sent).extracting(Element::id).doesNotContain(0xF1, 0xF3, 0xE2, 0x63);
    }

    @Test
    void case6AReroutingElementAloneIsRefused() {
        bench.offerAlong("ab", INITIAL.putIn(to("b")));

        Bench.Sent refusal = bench.take(MessageType.RELEASE_COMPLETE);
        assertThat(List.of(refusal.cause(), refusal.diagnostics())).containsExactly(96, "f2");
    }

    @Test
    void case7ATransitNodePassesOnEvenWhatItCannotReadAndAddsItsWeightsOnce() {
        var unreadable =
                List.of(new Element(0xF2, 0xF9, Octets.hex("ff")), new Element(0xF3, 0xF9, Octets.hex("0163")));
        Elements setup = to("c").plus(unreadable.get(0)).plus(unreadable.get(1));
        Bench.Ref in = bench.offerAlong("abc", TrafficAttributes.withWeights(setup, new Weights(10, 0)));

        Bench.Sent sent = bench.take(MessageType.SETUP);
        assertThat(sent.elements()).containsAll(unreadable);
        assertThat(TrafficAttributes.weightsIn(sent.elements())).isEqualTo(new Weights(20, 10));
        bench.answer(sent.ref(), Elements.of(unreadable));
        assertThat(bench.take(MessageType.CONNECT).elements()).containsExactlyElementsOf(unreadable);
        bench.send(
                in,
                MessageType.RELEASE,
                Bench.cause(CauseCode.NORMAL_CLEARING).plus(new ReroutingCause(99).toElement()));
        assertThat(bench.take(MessageType.RELEASE).reroutingCause()).isEqualTo(99);
    }

    @Test
    void case8ABorderNodeAsksOnTheCallersBehalfButOffersNothing() {
        bench.engine.setFilters(List.of(Filter.requesting(1, HardService.INTER_DOMAIN, SoftService.ASYMMETRIC)));
        bench.offerAlong(
                "db",
                INITIAL.putIn(new ReroutingServices(0, 1, false, SoftService.NONE, Capability.ALL).putIn(to("z"))));

        Bench.Sent sent = bench.take(MessageType.SETUP);
        assertThat(sent.ref().ifIndex()).isEqualTo(Layout.AINI);
        assertThat(sent.elements().first(ReroutingServices.TYPE)).hasToString("f2/f9:01010500");
        assertThat(sent.elements().has(Rerouting.TYPE)).isFalse();
        bench.answer(sent.ref(), INITIAL.putIn(Elements.of(ASKING.toElement())));
        assertThat(bench.take(MessageType.CONNECT).elements()).containsExactly(ASKING.toElement());
        assertThat(bench.engine.channels().rows())
                .extracting(CallStatus::role)
                .containsExactly(NodeRole.OTHER, NodeRole.OTHER);
    }

    @Test
    void crankbackCanTurnASourceNodeIntoABorderNode() {
        var fork = new Bench(Layout.of("a-b b-c a-d:20 d-c:20").domain("other", "cd"), "a");
        fork.offer(Layout.UNI, to("c"));
        Bench.Sent first = fork.take(MessageType.SETUP);
        fork.send(
                first.ref(),
                MessageType.RELEASE_COMPLETE,
                Clearing.crankback(CauseCode.CELL_RATE_UNAVAILABLE, new Crankback.ThisLink())
                        .elements());

        assertThat(first.elements()).extracting(Element::id).contains(0xF1, 0xF2, 0xF3);
        assertThat(fork.take(MessageType.SETUP).elements())
                .extracting(Element::id)
                .doesNotContain(0xF1, 0xF2, 0xF3);
    }

    /** 6.2.2 and reading R9. */
    @ParameterizedTest
    @CsvSource({"true, f3", "false, f2"})
    void aConnectWithOnlyOneOfTheTwoElementsClearsTheCall(boolean hasServices, String missing) {
        bench.offer(Layout.UNI, to("c"));
        bench.answer(
                bench.take(MessageType.SETUP).ref(),
                Elements.of(hasServices ? ASKING.toElement() : INITIAL.toElement()));

        assertThat(bench.take())
                .extracting(Bench.Sent::type, Bench.Sent::cause, Bench.Sent::diagnostics)
                .containsExactly(tuple(MessageType.RELEASE, 96, missing), tuple(MessageType.RELEASE, 96, missing));
    }

    /** 6.2.4.1 case 1. */
    @Test
    void aCallerWhoGivesUpEarlyIsMarkedAsFromOutside() {
        Bench.Ref caller = bench.offer(Layout.UNI, to("c"));
        bench.send(caller, MessageType.RELEASE, Bench.cause(CauseCode.NORMAL_CLEARING));

        assertThat(bench.take(MessageType.RELEASE).reroutingCause()).isOne();
    }

    /** 6.2.8.1. */
    @Test
    void reservedServiceValuesMeanNothingAndInterDomainOnesArePassedOn() {
        bench.offer(Layout.AINI, to("c").plus(new Element(0xF2, 0xF9, Octets.hex("0200 0f00"))));

        assertThat(bench.take(MessageType.SETUP).elements().first(ReroutingServices.TYPE))
                .hasToString("f2/f9:02000007");
    }

    /** 9.2.1. */
    @Test
    void aUserWhoHasNotSubscribedIsToldSoAndNotHeard() {
        var port = new Port(Layout.UNI, InterfaceKind.UNI, List.of(), Topology.UNLIMITED, true, false, 10);
        var strict = new Bench(Layout.of("b-c").ports("b", port), "b");
        strict.offer(Layout.UNI, to("c").plus(new Element(0xF2, 0xF1, Octets.hex("01000000"))));

        List<Bench.Sent> sent = strict.take();
        assertThat(List.of(sent.get(0).cause(), sent.get(0).diagnostics())).containsExactly(50, "f2");
        assertThat(ReroutingServices.in(sent.get(1).elements()).interDomainHard())
                .isFalse();
    }

    /** 9.2.2. */
    @Test
    void aUserCannotActivateWhatWasNotAdvertised() {
        bench.offerAlong("ab", to("b"));
        bench.answer(bench.take(MessageType.SETUP).ref(), Elements.of(new Element(0xF2, 0xF1, Octets.hex("01000000"))));

        List<Bench.Sent> sent = bench.take();
        assertThat(sent)
                .extracting(Bench.Sent::type)
                .containsExactly(MessageType.CONNECT_ACKNOWLEDGE, MessageType.STATUS, MessageType.CONNECT);
        assertThat(List.of(sent.get(1).cause(), sent.get(1).diagnostics())).containsExactly(69, "f2");
        assertThat(sent.get(2).elements()).isEmpty();
    }
}

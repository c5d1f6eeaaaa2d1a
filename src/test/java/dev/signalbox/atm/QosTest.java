package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.ContractElements;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.NodeId;
import dev.signalbox.atm.q2931.PartyNumber;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.InterfaceStatus;
import dev.signalbox.atm.status.UserCall;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Annexes A and B of af-cs-0173, and admission control. */
class QosTest {
    private static final Contract CBR = Contract.of(ServiceCategory.CBR, Contract.Rates.peak(400));
    private static final Element MINIMUM_ACCEPTABLE = element("81 80 840000018500 0001");
    private static final Element ALTERNATIVE = element("82 80 840000028500 0002");

    /** Identifier, instruction, then contents. */
    private static Element element(String hex) {
        Octets all = Octets.hex(hex);
        return new Element(all.get(0), all.get(1), all.slice(2, all.length()));
    }

    private static Elements setup(String... elements) {
        return Elements.of(Stream.of(elements).map(QosTest::element).toList())
                .plus(PartyNumber.called(Layout.userAt("c")));
    }

    private static Elements rerouteSetup(boolean source, Elements setup, Elements connect) {
        return new EdgeBench(source, true, SoftService.SYMMETRIC, setup, connect)
                .reach(ReroutingState.SOFT_REROUTE_TRIGGERED)
                .letItSend();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OTHER")
    void theSourceRepeatsEachCategorysElementsAndAllowsNoNegotiation(ServiceCategory category) {
        var contract = new Contract(
                category, new Contract.Rates(900, 300, 20, 70), new Contract.Rates(500, 100, 10, 30), null, null);
        Elements recorded = ContractElements.of(contract, false).plus(PartyNumber.calling(Layout.userAt("a")));
        Element lowLayer = element("5f 80 cc");

        Elements sent = rerouteSetup(
                true,
                recorded.plus(PartyNumber.called(Layout.userAt("c")))
                        .plus(MINIMUM_ACCEPTABLE)
                        .plus(ALTERNATIVE)
                        .plus(lowLayer),
                Elements.NONE);

        assertThat(sent).containsAll(recorded).doesNotContain(MINIMUM_ACCEPTABLE, ALTERNATIVE, lowLayer);
        assertThat(sent.get(PartyNumber.CALLED)).isEqualTo(Layout.address("c"));
        assertThat(sent.get(Rerouting.TYPE).endpointKey()).isEqualTo(EdgeBench.FAR_KEY);
        assertThat(sent.has(ReroutingServices.TYPE)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"true, 59 80 84000064 85000032", "false, 59 80 84000032 85000064"})
    void negotiatedRatesAreTheOnesReservedAndRerouted(boolean source, String expected) {
        var edge = new EdgeBench(
                source,
                true,
                SoftService.SYMMETRIC,
                Bench.setupTo(Layout.userAt("c"), CBR),
                Elements.of(element("59 80 84000064 85000032")));

        assertThat(edge.reach(ReroutingState.SOFT_REROUTE_TRIGGERED).letItSend())
                .contains(element(expected));
        assertThat(Stream.of("b", "d")
                        .map(name -> edge.bench
                                .engine
                                .interfaces()
                                .get(Layout.ifIndexTo(name))
                                .reservedOut()))
                .containsOnly(source ? 100L : 50L);
    }

    @ParameterizedTest
    @CsvSource({"59 80 84000191 85000190", "59 80 84000001 85000191"})
    void connectThatRaisesEitherRateClearsTheCallBothWays(String raised) {
        var bench = new Bench(Layout.ring(), "a");
        Bench.Ref caller = bench.offer(Layout.UNI, Bench.setupTo(Layout.userAt("c"), CBR));
        Bench.Ref onward = bench.take(MessageType.SETUP).ref();

        bench.answer(onward, Elements.of(element(raised)));

        assertThat(bench.take())
                .filteredOn(sent -> sent.type() == MessageType.RELEASE)
                .allMatch(sent -> sent.elements().get(Cause.TYPE).is(CauseCode.INVALID_ELEMENT))
                .extracting(Bench.Sent::ref)
                .containsExactlyInAnyOrder(caller, onward);
    }

    /** A.1.3: the far edge reports 900, 70 and 30 more than the source recorded. */
    @Test
    void theSourcesBudgetIsWhatLayBetweenTheTwoEdges() {
        Elements sent = rerouteSetup(
                true,
                setup(
                        "59 80 84000001 85000001",
                        "5e 80 108780",
                        "42 80 010002 030009",
                        "ec e0 00 940003e8 950003e8 96000005 97000006 a207 a309"),
                Elements.NONE);

        assertThat(sent)
                .contains(
                        element("42 e0 0b000384 11000000"),
                        element("ec e0 00 94000046 9500001e 96000000 97000000 a207 a309"));
    }

    /** A.1.4: 1000 - 100 + 40 is 940. */
    @Test
    void theDestinationsBudgetIsSeenFromTheOtherEnd() {
        Elements sent = rerouteSetup(
                false,
                setup(
                        "59 80 84000001 85000001",
                        "5e 80 108780",
                        "42 e0 0b002710 110003e8",
                        "ec e0 00 940003e8 950003e8 96000064 97000028 a207 a309"),
                Elements.NONE);

        assertThat(sent)
                .contains(
                        element("42 e0 0b0003ac 11000000"),
                        element("ec e0 00 94000028 95000064 96000000 97000000 a209 a307"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "B.1 VBR, 5e 80 109380, 59 80 82000001 84000002 85000003 88000004 91000005 a0000006 b1000007 bf81,"
                + " 59 80 83000001 84000003 85000002 89000004 90000005 a1000006 b0000007 bf42",
        "B.1 GFR, 5e 80 108e80, 59 80 84000009 85000008 92000001 93000002 b2000003 b3000004 b40005 b50006,"
                + " 59 80 84000008 85000009 92000002 93000001 b2000004 b3000003 b40006 b50005",
        "B.1 UBR, 5e 80 9080, 59 80 84000009 85000008 be bf42, 59 80 84000008 85000009 be bf81",
        "B.2, 5e 80 9080, 5c e0 0103, 5c e0 0301",
        "B.3, 5e 80 9080, f0 e0 00 00000001 02000002, f0 e0 00 00000002 02000001",
        "B.4, 5e 80 9080, f1 f1 00 01 0001 0002, f1 f1 00 01 0002 0001",
    })
    void theDestinationSwapsForwardAndBackward(String clause, String bearer, String original, String swapped) {
        Elements setup = setup("59 80 84000000 85000000 be", bearer).with(element(original));

        assertThat(rerouteSetup(false, setup, Elements.NONE)).as(clause).contains(element(swapped), element(bearer));
        assertThat(rerouteSetup(true, setup, Elements.NONE)).as(clause).contains(element(original));
    }

    /** Reading R17. */
    @Test
    void anAbrCallIsNeverReroutedFromItsDestination() {
        var network = new Network(Layout.ring()).protecting("a");
        network.softPvcs("a", "c", 1, Contract.of(ServiceCategory.ABR, Contract.Rates.peak(10)));

        assertThat(network.at("c").softReroute(Network.FIRST)).isFalse();
        assertThat(network.at("a").softReroute(Network.FIRST)).isTrue();
    }

    /** Through b costs least and takes 2 ms; through d it takes 8 ms, through e 4 ms but with more variation. */
    private static Network threeWays() {
        long any = Topology.UNLIMITED;
        return new Network(Layout.of("a")
                        .link("a-b", 10, any, 1000, 50)
                        .link("b-c", 10, any, 1000, 50)
                        .link("a-d", 20, any, 4000, 50)
                        .link("d-c", 20, any, 4000, 50)
                        .link("a-e", 30, any, 2000, 400)
                        .link("e-c", 30, any, 2000, 400))
                .protecting("a");
    }

    /** 11.1: a soft PVC may use all that it asked for. */
    @ParameterizedTest
    @CsvSource({"8000, 100, a d c", "7999, 800, a e c", "7999, 799,", "3999, 800,"})
    void aRerouteTakesTheLightestPathThatKeepsTheQosOrDoesNotHappen(int delay, int variation, String route) {
        Contract contract = CBR.within(Duration.ofNanos(delay * 1000L), Duration.ofNanos(variation * 1000L));
        Network hard = threeWays().softPvcs("a", "c", 1, contract);
        Network soft = threeWays().softPvcs("a", "c", 1, contract);

        hard.cable("b-c").cut();
        soft.at("c").softReroute(Network.FIRST);

        assertThat(hard.settle().calls("a").stream().map(call -> call.route().toString()))
                .isEqualTo(Stream.ofNullable(route).toList());
        assertThat(soft.settle().route("a")).isEqualTo(route == null ? "a b c" : route);
    }

    /** The user is promised the 2 ms of the first path and half of the 6 ms to spare, so the way through d is closed. */
    @Test
    void aSwitchedCallIsPaddedAndKeepsWhatItsUsersWereTold() {
        Network network = threeWays();
        Network.User caller = network.attachUser("a");
        network.attachUser("c");
        UserCall call = caller.system().place(Layout.userAt("c"), false, CBR.within(Duration.ofMillis(8), null));
        network.settle().cable("b-c").cut();

        assertThat(call.delay()).isEqualTo(Duration.ofMillis(5));
        assertThat(network.settle().route("a")).isEqualTo("a e c");
    }

    @ParameterizedTest
    @CsvSource({"CBR, 900", "RT_VBR, 300", "NRT_VBR, 300", "ABR, 70", "GFR, 70", "UBR, 0"})
    void eachCategoryReservesItsOwnRateOnEveryLinkAndPort(ServiceCategory category, long rate) {
        var contract = new Contract(category, new Contract.Rates(900, 300, 20, 70), Contract.Rates.peak(0), null, null);
        Network network = new Network(Layout.of("a-b b-c")).softPvcs("a", "c", 1, contract);

        assertThat(network.names())
                .allSatisfy(name -> assertThat(
                                network.at(name).interfaces().rows().filter(link -> link.connections() > 0))
                        .extracting(InterfaceStatus::reservedIn, InterfaceStatus::reservedOut)
                        .containsExactlyInAnyOrder(tuple(rate, 0L), tuple(0L, rate)));
        assertThat(network.onlyCall("c").category()).isEqualTo(category);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a-b", "b-c"})
    void aFullLinkSendsCallsTheOtherWayAndThenRefusesThem(String narrow) {
        Layout layout = Layout.ring().link(narrow, 10, 800, 0, 0).link("d-c", 20, 400, 0, 0);
        Network network = new Network(layout).softPvcs("a", "c", 4, CBR);

        assertThat(network.calls("a"))
                .extracting(call -> call.route().toString())
                .containsExactly("a b c", "a b c", "a d c");
        assertThat(network.at("a")
                        .softPvcs()
                        .get(Network.FIRST.plus(3))
                        .lastFailure()
                        .cause())
                .isEqualTo(37);
        network.assertNothingLeaks();
    }

    @Test
    void aTransitNodeCranksBackWhatItsLinkWouldMakeTooSlow() {
        var bench = new Bench(Layout.of("a-b").link("b-c", 10, Topology.UNLIMITED, 2001, 0), "b");
        bench.offerAlong("abc", setup("59 80 84000001 85000001", "5e 80 108780", "42 e0 0b000bb8 110003e8"));

        Bench.Sent refusal = bench.take(MessageType.RELEASE_COMPLETE);
        assertThat(refusal.elements().get(Crankback.TYPE))
                .isEqualTo(new Crankback(
                        new Crankback.BlockedLink(NodeId.of(Layout.address("b")), 0, NodeId.of(Layout.address("c"))),
                        49));
    }
}

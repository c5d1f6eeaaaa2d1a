package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.InterfaceKind;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.settings.Filter;
import dev.signalbox.atm.settings.ReroutingOptions;
import dev.signalbox.atm.settings.SoftPvc;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.Failure;
import dev.signalbox.atm.status.Totals;
import dev.signalbox.atm.status.UserCall;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scenarios of af-cs-0173 appendix D, and the filters that start them. */
class NegotiationTest {
    private static final List<Filter> WANTS_HARD =
            List.of(Filter.requesting(1, HardService.INTER_DOMAIN, SoftService.NONE));
    private static final Set<ConnectionKind> ANY_KIND = Set.of(ConnectionKind.values());
    private static final Set<ServiceCategory> ANY_CATEGORY = Set.of(ServiceCategory.values());

    private Network.User caller;
    private Network.User callee;

    private Network call(Network network, String to, boolean callerAsks, boolean calleeAsks) {
        caller = network.attachUser("a");
        callee = network.attachUser(to);
        caller.system().setFilters(callerAsks ? WANTS_HARD : List.of());
        callee.system().setFilters(calleeAsks ? WANTS_HARD : List.of());
        caller.system().place(Layout.userAt(to), false, Contract.BEST_EFFORT);
        return network.settle();
    }

    private static void assertActivated(Network network, String edges, HardService hard, SoftService soft) {
        assertThat(edges.split("")).allSatisfy(name -> {
            CallStatus call = network.onlyCall(name);
            assertThat(List.of(call.hard(), call.soft())).as(name).containsExactly(hard, soft);
        });
    }

    private void assertUsersSee(HardService hard) {
        assertThat(List.of(caller, callee))
                .allSatisfy(user ->
                        assertThat(user.calls()).extracting(UserCall::hard).containsExactly(hard));
    }

    /** The services octets along the SETUP's way and then back along the CONNECT's; "-" where there are none. */
    private static String onTheWire(Network network) {
        return Stream.of(
                        network.cable("a").last("user", MessageType.SETUP),
                        network.cable("b-c").last("b", MessageType.SETUP),
                        network.cable("c").last("c", MessageType.SETUP),
                        network.cable("c").last("user", MessageType.CONNECT),
                        network.cable("a-b").last("b", MessageType.CONNECT),
                        network.cable("a").last("a", MessageType.CONNECT))
                .map(message -> message.first(ReroutingServices.TYPE))
                .map(element -> element == null ? "-" : element.contents().toHex())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "D.1.1, true, NONE, ASYMMETRIC, false, ASYMMETRIC, 01000000 01000407 01010000 01000000 01000500 01000000",
        "D.1.2, false, INTER_DOMAIN, NONE, false, NONE, - 01000107 01010000 01000000 01000100 01000000",
        "D.1.3, false, NONE, NONE, true, NONE, - 00000007 00010000 01000000 01000100 01000000",
        "D.1.4, true, NONE, SYMMETRIC, false, SYMMETRIC, 01000000 01000807 01010000 01000000 01000900 01000000",
    })
    void withinOneDomain(
            String clause,
            boolean callerAsks,
            HardService hard,
            SoftService soft,
            boolean calleeAsks,
            SoftService activated,
            String wire) {
        Network network = call(new Network(Layout.ring()).requesting("a", hard, soft), "c", callerAsks, calleeAsks);

        assertThat(onTheWire(network)).as(clause).isEqualTo(wire);
        assertActivated(network, "ac", HardService.INTER_DOMAIN, activated);
        assertUsersSee(HardService.INTER_DOMAIN);
    }

    /** D.1.5. */
    @Test
    void symmetricFallsBackToAsymmetricWhereTheDestinationLacksIt() {
        Layout layout = Layout.ring().supporting("c", Capability.HARD, Capability.ASYMMETRIC_SOFT);
        Network network = call(new Network(layout).protecting("a"), "c", false, false);

        assertActivated(network, "ac", HardService.INTRA_DOMAIN, SoftService.ASYMMETRIC);
        assertThat(network.count("a", Totals.Count.ENDPOINT_KEYS)).isZero();
        assertUsersSee(HardService.NONE);
    }

    /** D.1.6. */
    @ParameterizedTest
    @CsvSource({"c, a", "a, c"})
    void anEdgeWithoutTheFeatureConnectsTheCallUnprotected(String lacking, String other) {
        Network network = call(new Network(Layout.ring().supporting(lacking)).protecting(other), "c", true, true);

        assertActivated(network, other, HardService.NONE, SoftService.NONE);
        assertThat(network.onlyCall(other).state()).isEqualTo(ReroutingState.NULL);
        assertThat(network.calls(lacking)).isEmpty();
        assertUsersSee(HardService.NONE);
        network.cable("b-c").cut();
        network.settle();
        assertThat(caller.failures()).extracting(Failure::cause).containsExactly(27);
        network.assertNothingLeaks();
    }

    @Test
    void transitNodesWithoutTheFeaturePassItAlongButDropTheWeights() {
        Network network =
                call(new Network(Layout.ring().supporting("b").supporting("d")).protecting("a"), "c", false, false);
        network.cable("b-c").cut();

        assertThat(network.settle().route("a")).isEqualTo("a d c");
        assertThat(network.onlyCall("a").weights()).isNull();
        caller.system().releaseAll();
        network.assertNothingLeaks();
    }

    @Test
    void theTerminatingSwitchActivatesForAUserWithoutTheElement() {
        var network = new Network(Layout.ring()).requesting("c", HardService.INTER_DOMAIN, SoftService.NONE);
        Network.User plain = network.attachUser("c");
        plain.system().setRerouting(false);
        network.attachUser("a").system().place(Layout.userAt("c"), true, Contract.BEST_EFFORT);

        assertActivated(network.settle(), "ac", HardService.INTER_DOMAIN, SoftService.NONE);
        assertThat(network.onlyCall("a").kind()).isEqualTo(ConnectionKind.SWITCHED_PATH);
        assertThat(network.cable("c").last("user", MessageType.CONNECT)).isEmpty();
    }

    /** Two rings, a to c and e to g, joined from c to e. */
    private static Network twoDomains(InterfaceKind joint, ReroutingOptions atC) {
        String west = "a-b b-c a-d:20 d-c:20";
        String east = "e-f f-g e-h:20 h-g:20";
        if (joint == InterfaceKind.PNNI) {
            return new Network(
                    Layout.of(west + " c-e " + east).domain("east", "efgh").options("c", atC));
        }
        return new Network(
                        Layout.of(west).aini("c", "efgh", true).options("c", atC),
                        Layout.of(east).aini("e", "abcd", false))
                .joinByAini("c", "e");
    }

    /** D.2.1. */
    @ParameterizedTest
    @CsvSource({"PNNI, true, ASYMMETRIC", "AINI, true, ASYMMETRIC", "PNNI, false, NONE"})
    void theCallersRequestCoversBothDomainsAndTheSourcesMayBePassedOn(
            InterfaceKind joint, boolean forwards, SoftService inSecond) {
        Network network = twoDomains(joint, new ReroutingOptions(Capability.ALL, true, forwards, 50, 10));
        call(network.requesting("a", HardService.NONE, SoftService.ASYMMETRIC), "g", true, false);

        assertActivated(network, "ac", HardService.INTER_DOMAIN, SoftService.ASYMMETRIC);
        assertActivated(network, "eg", HardService.INTER_DOMAIN, inSecond);
        assertUsersSee(HardService.INTER_DOMAIN);
        assertThat(network.cable("c-e").everything().stream().flatMap(message -> message.elements().toList().stream()))
                .extracting(Element::id)
                .doesNotContain(0xF1, 0xF3);
    }

    /** D.2.2. */
    @ParameterizedTest
    @EnumSource(names = {"PNNI", "AINI"})
    void theCalledUserActivatesBothDomainsAndEachReroutesAlone(InterfaceKind joint) {
        Network network = twoDomains(joint, ReroutingOptions.DEFAULT);
        call(network.requesting("g", HardService.NONE, SoftService.SYMMETRIC), "g", false, true);
        assertActivated(network, "ac", HardService.INTER_DOMAIN, SoftService.NONE);
        assertActivated(network, "eg", HardService.INTER_DOMAIN, SoftService.SYMMETRIC);

        network.cable("b-c").cut();
        network.cable("f-g").cut();
        network.settle();
        assertThat(Stream.of("a", "c", "e", "g").map(network::route))
                .containsExactly("a d c", "a d c", "e h g", "e h g");
        assertThat(network.onlyCall("e").remoteNode()).isEqualTo(Layout.address("g"));

        network.cable("h-g").cut();
        network.after(Duration.ofSeconds(16));
        assertThat(caller.failures()).extracting(Failure::reroutingCause).containsExactly(2);
        assertThat(network.count("a", Totals.Count.HARD_REROUTES_FAILED)).isZero();
        network.assertNothingLeaks();
    }

    @ParameterizedTest
    @EnumSource(names = {"PNNI", "AINI"})
    void aFailureBetweenDomainsIsReroutedByNeitherAndTheSoftPvcTriesAgain(InterfaceKind joint) {
        Network network =
                twoDomains(joint, ReroutingOptions.DEFAULT).requesting("a", HardService.INTER_DOMAIN, SoftService.NONE);
        assertActivated(network.softPvc("a", "g"), "aceg", HardService.INTER_DOMAIN, SoftService.NONE);

        network.cable("c-e").cut();
        network.settle();
        assertThat(network.names())
                .allSatisfy(name -> assertThat(network.calls(name)).isEmpty());
        assertThat(network.at("a").softPvcs().get(Network.FIRST).lastFailure().reroutingCause())
                .isOne();

        network.cable("c-e").restore();
        assertThat(network.after(Duration.ofSeconds(1)).route("g")).isEqualTo("e f g");
        network.assertNothingLeaks();
    }

    private static Filter hardIf(
            Filter.Direction direction,
            int ifIndex,
            Set<ConnectionKind> kinds,
            Set<ServiceCategory> categories,
            Filter.Prefix calling,
            Filter.Prefix called) {
        return new Filter(
                1,
                direction,
                ifIndex,
                kinds,
                categories,
                calling,
                called,
                Capability.ALL,
                HardService.INTRA_DOMAIN,
                SoftService.NONE);
    }

    private static boolean protects(String at, Filter filter, boolean soft, boolean path) {
        var network = new Network(Layout.of("a-c"));
        network.at(at).setFilters(List.of(filter));
        if (soft) {
            Endpoint first = path ? Endpoint.path(Layout.UNI, 1) : Network.FIRST;
            network.at("a").putSoftPvc(new SoftPvc("one", first, 1, Layout.userAt("c"), Contract.BEST_EFFORT));
        } else {
            network.attachUser("c");
            network.attachUser("a").system().place(Layout.userAt("c"), path, Contract.BEST_EFFORT);
        }
        return network.settle().onlyCall("a").hard() != HardService.NONE;
    }

    @ParameterizedTest
    @CsvSource({
        "a, IN, 100, true",
        "a, OUT, 100, false",
        "a, BOTH, 100, true",
        "a, BOTH, 3, false",
        "a, NONE, 7, true",
        "c, IN, 100, false",
        "c, OUT, 100, true",
        "c, BOTH, 100, true",
        "c, OUT, 7, false"
    })
    void aFilterMatchesOnTheInterDomainInterface(String at, Filter.Direction direction, int ifIndex, boolean matches) {
        Filter filter = hardIf(direction, ifIndex, ANY_KIND, ANY_CATEGORY, Filter.Prefix.ANY, Filter.Prefix.ANY);

        assertThat(List.of(protects(at, filter, true, false), protects(at, filter, false, false)))
                .containsOnly(matches);
    }

    @ParameterizedTest
    @CsvSource({
        "SWITCHED_CHANNEL, false, false",
        "SOFT_CHANNEL, true, false",
        "SWITCHED_PATH, false, true",
        "SOFT_PATH, true, true"
    })
    void aFilterMatchesTheKindOfConnectionAtBothEnds(ConnectionKind kind, boolean soft, boolean path) {
        for (ConnectionKind named : ConnectionKind.values()) {
            Filter filter =
                    hardIf(Filter.Direction.NONE, 0, Set.of(named), ANY_CATEGORY, Filter.Prefix.ANY, Filter.Prefix.ANY);

            assertThat(List.of(protects("a", filter, soft, path), protects("c", filter, soft, path)))
                    .containsOnly(named == kind);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFilterMatchesTheServiceCategory(ServiceCategory category) {
        Filter filter =
                hardIf(Filter.Direction.NONE, 0, ANY_KIND, Set.of(category), Filter.Prefix.ANY, Filter.Prefix.ANY);

        assertThat(protects("c", filter, true, false)).isEqualTo(category == ServiceCategory.UBR);
    }

    /** The two users' addresses first differ in bit 103. */
    @ParameterizedTest
    @CsvSource({"a, 160, c, 160, true", "c, 102, a, 102, true", "c, 103, c, 160, false", "a, 160, a, 103, false"})
    void aFilterMatchesEachAddressToItsOwnLength(
            String calling, int callingBits, String called, int calledBits, boolean matches) {
        Filter filter = hardIf(
                Filter.Direction.NONE,
                0,
                ANY_KIND,
                ANY_CATEGORY,
                new Filter.Prefix(Layout.userAt(calling).octets(), callingBits),
                new Filter.Prefix(Layout.userAt(called).octets(), calledBits));

        assertThat(protects("a", filter, false, false)).isEqualTo(matches);
    }

    @Test
    void aPrefixNeedsANumberOfItsOwnSort() {
        var prefix = new Filter.Prefix(AtmAddress.e164("441").octets(), Filter.Prefix.DEFAULT_BITS);

        assertThat(Stream.of(AtmAddress.e164("441"), AtmAddress.e164("442"), Layout.userAt("a"), null)
                        .map(prefix::matches))
                .containsExactly(true, false, false, false);
        assertThat(Filter.Prefix.ANY.matches(null)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "c"})
    void theLowestFilterDecidesAloneAndCanWithholdWhatAUserAsksFor(String at) {
        var network = new Network(Layout.ring());
        var softOnly = new Filter(
                2,
                Filter.Direction.NONE,
                0,
                ANY_KIND,
                ANY_CATEGORY,
                Filter.Prefix.ANY,
                Filter.Prefix.ANY,
                Set.of(Capability.ASYMMETRIC_SOFT),
                HardService.INTRA_DOMAIN,
                SoftService.ASYMMETRIC);
        network.at(at)
                .setFilters(List.of(Filter.requesting(9, HardService.INTER_DOMAIN, SoftService.SYMMETRIC), softOnly));

        assertActivated(call(network, "c", true, true), "ac", HardService.NONE, SoftService.ASYMMETRIC);
        assertUsersSee(HardService.NONE);
    }
}

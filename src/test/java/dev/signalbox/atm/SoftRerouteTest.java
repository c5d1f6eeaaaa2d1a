package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.Failure;
import dev.signalbox.atm.status.Totals;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoftRerouteTest {
    private final Network network = new Network(Layout.ring()).protecting("a");

    @ParameterizedTest
    @CsvSource({"a, c", "c, a"})
    void eitherEdgeMovesTheCallWithNoMomentUnconnected(String mover, String other) {
        network.softPvc("a", "c");

        assertThat(network.at(mover).softReroute(Network.FIRST)).isTrue();
        boolean broke = network.clock.advanceUntil(
                () -> network.onlyCall("a").route() == null
                        || network.onlyCall("c").route() == null,
                Duration.ofSeconds(1));

        assertThat(broke).isFalse();
        assertThat(List.of(network.route("a"), network.route("c"))).containsOnly("a d c");
        assertThat(network.onlyCall(mover).successes()).isOne();
        assertThat(network.onlyCall(other).successes()).isZero();
        assertThat(network.onlyCall(other).remoteIncarnation()).isOne();
        Elements release = network.cable(mover.equals("a") ? "a-b" : "b-c").last(mover, MessageType.RELEASE);
        assertThat(release.get(Cause.TYPE).value()).isEqualTo(31);
        assertThat(release.find(ReroutingCause.TYPE)).isEqualTo(ReroutingCause.COMPLETE);
        network.assertNothingLeaks();
    }

    @Test
    void whenBothEdgesBeginAtOnceTheSourceWins() {
        network.softPvc("a", "c");
        network.at("a").softReroute(Network.FIRST);
        network.at("c").softReroute(Network.FIRST);
        network.settle();

        assertThat(List.of(network.route("a"), network.route("c"))).containsOnly("a d c");
        assertThat(List.of(network.onlyCall("a"), network.onlyCall("c")))
                .extracting(CallStatus::successes, CallStatus::failures)
                .containsExactly(tuple(1L, 0L), tuple(0L, 1L));
        network.assertNothingLeaks();
    }

    /** Each offset is a different collision of a failure with a soft reroute; some need reading R29. */
    @ParameterizedTest
    @CsvSource({"a, a-b", "a, b-c", "a, a-d", "a, d-c", "c, a-b", "c, b-c", "c, a-d", "c, d-c"})
    void aFailureAtAnyMomentOfASoftRerouteLosesNoCall(String mover, String link) {
        for (int micros = 0; micros <= 8000; micros += 500) {
            var race = new Network(Layout.ring()).protecting("a").softPvc("a", "c");
            race.at(mover).softReroute(Network.FIRST);
            race.after(Duration.ofNanos(micros * 1000L)).cable(link).cut();
            race.settle();

            assertThat(List.of(race.route("a"), race.route("c")))
                    .as("cut after %d microseconds", micros)
                    .containsOnly(link.contains("b") ? "a d c" : "a b c");
            assertThat(race.count("a", Totals.Count.CALLS_CONNECTED)).isOne();
            race.assertNothingLeaks();
        }
    }

    @Test
    void withNoOtherPathTheCallStaysAndTheFailureIsCounted() {
        network.softPvc("a", "c").cable("d-c").cut();
        network.at("a").softReroute(Network.FIRST);
        network.settle();

        assertThat(network.route("a")).isEqualTo("a b c");
        assertThat(network.onlyCall("a").failures()).isOne();
        assertThat(network.events("a"))
                .singleElement()
                .isInstanceOfSatisfying(
                        AtmEvent.RerouteFailed.class,
                        event -> assertThat(event.failure().cause()).isEqualTo(3));
    }

    /** Reading R14. */
    @ParameterizedTest
    @CsvSource({"NONE, false, false", "ASYMMETRIC, true, false", "SYMMETRIC, true, true"})
    void aTriggerNeedsTheService(SoftService service, boolean atSource, boolean atDestination) {
        network.requesting("a", HardService.INTRA_DOMAIN, service).softPvc("a", "c");

        assertThat(network.at("a").softReroute(Network.FIRST)).isEqualTo(atSource);
        assertThat(network.at("c").softReroute(Network.FIRST)).isEqualTo(atDestination);
        assertThat(network.at("b").softReroute(Network.FIRST)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"a, b", "b, a", "b, c", "c, b"})
    void drainingALinkAtEitherEndMovesItsCallsAndKeepsNewOnesOff(String at, String towards) {
        network.softPvcs("a", "c", 50, Contract.BEST_EFFORT);
        int ifIndex = Layout.ifIndexTo(towards);

        network.at(at).setDraining(ifIndex, true);
        network.settle().softPvcs("a", "c", 60, Contract.BEST_EFFORT);

        assertThat(network.at(at).interfaces().get(ifIndex).connections()).isZero();
        assertThat(network.calls("c"))
                .hasSize(60)
                .allSatisfy(call -> assertThat(call.route()).hasToString("a d c"));
        assertThat(network.count("a", Totals.Count.SOFT_REROUTES_SUCCEEDED)).isEqualTo(50);

        network.at(at).setDraining(ifIndex, false);
        network.after(Duration.ofSeconds(3)).softPvcs("a", "c", 61, Contract.BEST_EFFORT);
        assertThat(network.calls("a").get(60).route()).hasToString("a b c");
        network.assertNothingLeaks();
    }

    @Test
    void aDrainThatCanMoveNothingStopsAsking() {
        network.requesting("a", HardService.INTRA_DOMAIN, SoftService.NONE).softPvc("a", "c");
        network.at("b").setDraining(Layout.ifIndexTo("c"), true);
        network.after(Duration.ofMinutes(1));

        assertThat(network.route("a")).isEqualTo("a b c");
        assertThat(network.cable("a-b").sentBy("b", MessageType.NOTIFY)).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"a, b, a-b", "b, a, a-b", "b, c, b-c", "c, b, b-c"})
    void aDrainSaysHowManyCallsStayAndTheirSourceNamesEachOnce(String at, String towards, String link) {
        network.requesting("a", HardService.INTRA_DOMAIN, SoftService.NONE).softPvc("a", "c");
        network.protecting("a").softPvcs("a", "c", 3, Contract.BEST_EFFORT);

        network.at(at).setDraining(Layout.ifIndexTo(towards), true);
        network.after(Duration.ofMinutes(1));

        assertThat(network.calls("a"))
                .map(call -> String.valueOf(call.route()))
                .containsExactly("a b c", "a d c", "a d c");
        var why = new Failure(63, 0, "it has no soft rerouting service, so it cannot leave the draining link " + link);
        assertThat(network.events("a"))
                .filteredOn(AtmEvent.RerouteFailed.class::isInstance)
                .containsExactly(new AtmEvent.RerouteFailed(Network.FIRST, AtmEvent.Kind.SOFT, why));
        assertThat(network.events(at)).containsOnlyOnce(new AtmEvent.DrainIncomplete(Layout.ifIndexTo(towards), 1));
        assertThat(network.count("a", Totals.Count.SOFT_REROUTES_FAILED)).isZero();
        network.assertNothingLeaks();
    }

    @Test
    void aDrainNamesACallWithNoOtherPathAndMovesItWhenAskedAgain() {
        network.softPvc("a", "c").cable("d-c").cut();
        network.at("b").setDraining(Layout.ifIndexTo("c"), true);
        network.after(Duration.ofMinutes(1));
        assertThat(network.events("a")).isNotEmpty().hasOnlyElementsOfType(AtmEvent.RerouteFailed.class);

        network.cable("d-c").restore();
        network.at("b").setDraining(Layout.ifIndexTo("c"), true);

        assertThat(network.after(Duration.ofMinutes(1)).route("a")).isEqualTo("a d c");
        assertThat(network.events("b")).containsExactly(new AtmEvent.DrainIncomplete(Layout.ifIndexTo("c"), 1));
    }

    @Test
    void drainingALinkBetweenDomainsSaysAtOnceThatItsCallsStay() {
        var domains = new Network(Layout.ring().domain("east", "c")).protecting("a");
        domains.softPvc("a", "c").at("b").setDraining(Layout.ifIndexTo("c"), true);

        assertThat(domains.events("b")).containsExactly(new AtmEvent.DrainIncomplete(Layout.ifIndexTo("c"), 1));
        domains.assertNothingLeaks();
    }

    @Test
    void callsReturnToTheBestPathBehindOneScout() {
        network.at("a").setReturnToBestPath(Duration.ofSeconds(10));
        network.softPvcs("a", "c", 50, Contract.BEST_EFFORT).cable("b-c").cut();
        network.after(Duration.ofSeconds(25));
        assertThat(network.count("a", Totals.Count.SOFT_REROUTES_FAILED)).isEqualTo(2);

        network.cable("b-c").restore();
        network.after(Duration.ofSeconds(6));

        assertThat(network.calls("c"))
                .hasSize(50)
                .allSatisfy(call -> assertThat(call.route()).hasToString("a b c"));
        assertThat(network.events("a")).hasSize(2).hasOnlyElementsOfType(AtmEvent.Summary.class);
        network.assertNothingLeaks();
    }

    @Test
    void callsStayWhereTheyAreUnlessToldToReturn() {
        network.softPvc("a", "c").cable("a-b").cut();
        network.settle().cable("a-b").restore();

        assertThat(network.after(Duration.ofHours(1)).route("a")).isEqualTo("a d c");
    }

    /** Reading R22: here the source's topology is out of date, and the weights in the CONNECT show it. */
    @Test
    void aReturnThatTurnsOutHeavierIsRefused() {
        network.softPvc("a", "c").cable("a-b").cut();
        network.settle().at("b").configure(Layout.of("a-b b-c:90 a-d:20 d-c:20").settings("b"));
        network.at("a").setReturnToBestPath(Duration.ofMinutes(1));
        network.cable("a-b").restore();
        network.settle();

        assertThat(List.of(network.route("a"), network.route("c"))).containsOnly("a d c");
        Elements release = network.cable("a-b").last("a", MessageType.RELEASE);
        assertThat(release.get(Cause.TYPE).value()).isEqualTo(21);
        assertThat(release.has(ReroutingCause.TYPE)).isFalse();
    }
}

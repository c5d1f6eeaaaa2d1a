package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.Weights;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.settings.SoftPvc;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.Failure;
import dev.signalbox.atm.status.Totals;
import dev.signalbox.atm.work.Pacer;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HardRerouteTest {
    private final Network network = new Network(Layout.ring()).protecting("a");

    @ParameterizedTest
    @ValueSource(strings = {"a-b", "b-c"})
    void callMovesOffAFailedLinkAndCountsOneSuccessAtItsSource(String link) {
        network.softPvc("a", "c");
        assertThat(network.route("a")).isEqualTo("a b c");

        network.cable(link).cut();
        network.settle();

        CallStatus source = network.onlyCall("a");
        CallStatus destination = network.onlyCall("c");
        assertThat(List.of(source, destination)).allSatisfy(call -> {
            assertThat(call.route()).hasToString("a d c");
            assertThat(call.state()).isEqualTo(ReroutingState.REROUTING_IDLE);
            assertThat(call.endpoint()).isEqualTo(Network.FIRST);
            assertThat(call.weights()).isEqualTo(new Weights(40, 40));
            assertThat(call.failures()).isZero();
        });
        assertThat(List.of(source.successes(), destination.successes())).containsExactly(1L, 0L);
        assertThat(List.of(source.localIncarnation(), destination.remoteIncarnation()))
                .containsOnly(1);
        assertThat(network.events("a")).singleElement().isInstanceOfSatisfying(AtmEvent.Rerouted.class, event -> {
            assertThat(event.kind()).isEqualTo(AtmEvent.Kind.HARD);
            assertThat(event.took())
                    .isPositive()
                    .isEqualTo(network.at("a").totals().hardDurations().last());
        });
        network.assertNothingLeaks();
    }

    @Test
    void withNoPathLeftTheSourceClearsAtOnceAndTheDestinationWhenItsTimerEnds() {
        Network.User caller = network.attachUser("a");
        Network.User callee = network.attachUser("c");
        caller.system().place(Layout.userAt("c"), false, Contract.BEST_EFFORT);
        network.settle().cable("d-c").cut();
        network.cable("b-c").cut();
        network.after(Duration.ofSeconds(14));

        assertThat(network.calls("a")).isEmpty();
        assertThat(network.onlyCall("c").state()).isEqualTo(ReroutingState.HARD_REROUTE_INDICATED);
        assertThat(callee.calls()).hasSize(1);

        network.after(Duration.ofSeconds(2));
        assertThat(List.of(caller, callee))
                .allSatisfy(user -> assertThat(user.failures())
                        .extracting(Failure::cause, Failure::reroutingCause)
                        .containsExactly(tuple(27, 2)));
        assertThat(network.at("a").clearedCalls().rows())
                .singleElement()
                .satisfies(cleared -> assertThat(cleared.failure().text()).contains("could not recover"));
        assertThat(network.count("a", Totals.Count.HARD_REROUTES_FAILED)).isOne();
        assertThat(network.count("c", Totals.Count.HARD_REROUTES_FAILED)).isZero();
        assertThat(network.count("c", Totals.Count.CALLS_LOST)).isOne();
        network.assertNothingLeaks();
    }

    @Test
    void aTimeOfZeroWaitsForEverAndTheReturningSoftPvcReplacesWhatWasLeft() {
        network.at("c").setHardReroutingTime(Duration.ZERO);
        network.softPvc("a", "c").cablesAt("c").forEach(Cable::cut);
        network.after(Duration.ofHours(1));
        assertThat(network.onlyCall("c").state()).isEqualTo(ReroutingState.HARD_REROUTE_INDICATED);

        network.cablesAt("c").forEach(Cable::restore);
        network.after(Duration.ofSeconds(9));

        assertThat(network.route("c")).isEqualTo("a b c");
        network.assertNothingLeaks();
    }

    @Test
    void hangingUpIsNotMistakenForAFailure() {
        network.softPvc("a", "c").at("a").removeSoftPvc("test");
        network.settle();

        assertThat(network.cable("b-c").last("b", MessageType.RELEASE).find(ReroutingCause.TYPE))
                .isEqualTo(ReroutingCause.FROM_OUTSIDE);
        assertThat(network.calls("c")).isEmpty();
        assertThat(network.events("a")).isEmpty();
    }

    @Test
    void aSilentNeighbourIsGivenUpAfterT303AndAnotherPathIsTried() {
        var mesh = new Network(Layout.of("a-b b-c a-d:20 d-c:20 a-e:30 e-c:30"))
                .protecting("a")
                .softPvc("a", "c");
        mesh.cable("a-d").cut(Duration.ofHours(1), Duration.ofHours(1));
        mesh.cable("a-b").cut();
        mesh.after(Duration.ofSeconds(9));

        assertThat(mesh.route("c")).isEqualTo("a e c");
        assertThat(mesh.onlyCall("a").successes()).isOne();
        assertThat(mesh.onlyCall("c").remoteIncarnation()).isEqualTo(2);
    }

    /** Reading R30. */
    @Test
    void bandwidthStillHeldByTheBrokenConnectionIsWaitedFor() {
        var tight = new Network(Layout.of("a-b b-c a-d:20 d-c:20").link("c-e", 10, 1000, 0, 0)).protecting("a");
        tight.softPvcs("a", "e", 1, Contract.of(ServiceCategory.CBR, Contract.Rates.peak(1000)));
        tight.cable("b-c").cut(Duration.ZERO, Duration.ofSeconds(3));
        tight.after(Duration.ofSeconds(5));

        assertThat(tight.route("a")).isEqualTo("a d c e");
        assertThat(tight.onlyCall("a").successes()).isOne();
    }

    @Test
    void aMassFailureIsPacedLearnsFromItsFirstCrankbacksAndGivesOneSummary() {
        int calls = 10 * Pacer.WINDOW;
        network.softPvcs("a", "c", calls, Contract.BEST_EFFORT).cable("b-c").cut();
        network.after(Duration.ofSeconds(2));

        assertThat(network.calls("c"))
                .hasSize(calls)
                .allSatisfy(call -> assertThat(call.route()).hasToString("a d c"));
        assertThat(network.count("a", Totals.Count.CRANKBACKS)).isLessThanOrEqualTo(Pacer.WINDOW);
        assertThat(network.events("a"))
                .singleElement()
                .isInstanceOfSatisfying(
                        AtmEvent.Summary.class,
                        summary -> assertThat(summary.hardRerouted()).isEqualTo(calls));
        network.assertNothingLeaks();
    }

    @Test
    void pathsAreReroutedLikeChannels() {
        network.at("a")
                .putSoftPvc(
                        new SoftPvc("vp", Endpoint.path(Layout.UNI, 5), 2, Layout.userAt("c"), Contract.BEST_EFFORT));
        network.settle().cable("b-c").cut();
        network.settle();

        assertThat(network.at("c").paths().rows())
                .extracting(call -> call.endpoint().vpi(), CallStatus::kind, call -> String.valueOf(call.route()))
                .containsExactly(
                        tuple(5, ConnectionKind.SOFT_PATH, "a d c"), tuple(6, ConnectionKind.SOFT_PATH, "a d c"));
        network.assertNothingLeaks();
    }
}

package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.model.Weights;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.q2931.TrafficAttributes;
import dev.signalbox.atm.status.Totals;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What section 6 says about reroute SETUPs and crankback, beyond the state tables. */
class RerouteRefusalTest {
    private static final int HARD = Rerouting.Control.IMMEDIATELY;
    private static final int SOFT = Rerouting.Control.WHEN_INCUMBENT_CLEARS;
    private static final Clearing BLOCKED =
            Clearing.crankback(CauseCode.NEXT_NODE_UNREACHABLE, new Crankback.ThisLink());

    @ParameterizedTest
    @CsvSource({"true, 5", "true, 4", "false, 5", "false, 0"})
    void anIncarnationNumberMustGrow(boolean source, int stale) {
        var edge = new EdgeBench(source, SoftService.SYMMETRIC);
        edge.rerouting = edge.offerReroute(edge.key, SOFT, 5);
        edge.bench.take();

        edge.offerReroute(edge.key, SOFT, stale);

        assertThat(edge.actions()).containsExactly("refuse new #5");
        assertThat(edge.call.remoteIncarnation()).isEqualTo(5);
        assertThat(edge.call.state()).isEqualTo(ReroutingState.SOFT_REROUTE_INITIATED);
    }

    /** Readings R27 and R28. */
    @ParameterizedTest
    @CsvSource({
        "true, true, SYMMETRIC, 0, 8", "true, true, SYMMETRIC, 9, 8", "true, true, ASYMMETRIC, 1, 3",
        "false, true, SYMMETRIC, 9, 8", "false, true, NONE, 1, 8", "false, false, ASYMMETRIC, 0, 8"
    })
    void aRerouteThatTheCallDidNotNegotiateIsRefused(
            boolean source, boolean hard, SoftService soft, int switchover, int cause) {
        var edge = new EdgeBench(
                source, hard, soft, Bench.setupTo(Layout.userAt("c"), Contract.BEST_EFFORT), Elements.NONE);

        edge.offerReroute(switchover);

        Bench.Sent refusal = edge.bench.take(MessageType.RELEASE_COMPLETE);
        assertThat(List.of(refusal.cause(), refusal.reroutingCause())).containsExactly(21, cause);
        assertThat(edge.call.state()).isEqualTo(ReroutingState.REROUTING_IDLE);
    }

    @Test
    void aDestinationThatIsWaitingTakesAnyBehaviourAsHard() {
        var edge = new EdgeBench(false, SoftService.NONE).reach(ReroutingState.HARD_REROUTE_INDICATED);

        edge.offerReroute(9);

        assertThat(edge.call.state()).isEqualTo(ReroutingState.HARD_REROUTE_INITIATED);
    }

    @Test
    void aKeyDiesWithItsCall() {
        var edge = new EdgeBench(false, SoftService.NONE).reach(ReroutingState.HARD_REROUTE_INDICATED);
        edge.release(edge.outside, 0);

        edge.offerReroute(HARD);

        assertThat(edge.actions()).containsExactly("refuse new #3");
    }

    /** Reading R11. */
    @Test
    void aSetupThatAdmissionRefusesDoesNotUseUpItsNumber() {
        var edge = new EdgeBench(false, SoftService.NONE).reach(ReroutingState.HARD_REROUTE_INDICATED);
        edge.bench.engine.setDraining(Layout.ifIndexTo("d"), true);
        edge.offerReroute(edge.key, HARD, 1);
        edge.bench.engine.setDraining(Layout.ifIndexTo("d"), false);
        edge.offerReroute(edge.key, HARD, 1);

        assertThat(edge.actions()).containsExactly("refuse new", "accept new");
    }

    /** Readings R12 and R20. */
    @Test
    void crankbackKeepsTheNumberAndWithNoPathLeftReportsTheFirstCause() {
        var edge = new EdgeBench(true, SoftService.NONE).reach(ReroutingState.HARD_REROUTE_PROCEEDING);

        edge.bench.send(edge.rerouting, MessageType.RELEASE, BLOCKED.elements());
        assertThat(edge.actions()).containsExactly("hard setup 1");
        assertThat(edge.call.state()).isEqualTo(ReroutingState.HARD_REROUTE_PROCEEDING);

        edge.bench.send(edge.rerouting, MessageType.RELEASE, BLOCKED.elements());
        Bench.Sent release = edge.bench.take(MessageType.RELEASE);
        assertThat(List.of(release.cause(), release.reroutingCause())).containsExactly(38, 2);
    }

    @Test
    void aFailedAttemptIsRepeatedWithANewNumberAfterAPause() {
        var edge = new EdgeBench(true, SoftService.NONE).reach(ReroutingState.HARD_REROUTE_PROCEEDING);
        edge.release(edge.rerouting, 0);
        edge.bench.work();
        assertThat(edge.actions()).isEmpty();

        edge.bench.clock.advance(Duration.ofMillis(50));
        edge.bench.work();

        assertThat(edge.actions()).containsExactly("hard setup 2");
    }

    /** Reading R21. */
    @ParameterizedTest
    @CsvSource({"HARD_REROUTE_PROCEEDING, NULL, 0", "SOFT_REROUTE_PROCEEDING, REROUTING_IDLE, 1"})
    void aBoundaryViolationEndsAHardRerouteButCranksBackASoftOne(
            ReroutingState state, ReroutingState next, int crankbacks) {
        var edge = new EdgeBench(true, SoftService.ASYMMETRIC).reach(state);

        edge.bench.send(
                edge.rerouting,
                MessageType.RELEASE,
                BLOCKED.with(ReroutingCause.BOUNDARY_VIOLATION).elements());

        assertThat(edge.call.state()).isEqualTo(next);
        assertThat(edge.bench.engine.totals().get(Totals.Count.CRANKBACKS)).isEqualTo(crankbacks);
    }

    @ParameterizedTest
    @CsvSource({"true, 0, ''", "false, 0, ''", "true, 1, ' #1'", "false, 6, ' #2'"})
    void withoutHardReroutingAFailureClearsTheCall(boolean source, int received, String forwarded) {
        var edge = new EdgeBench(
                source,
                false,
                SoftService.ASYMMETRIC,
                Bench.setupTo(Layout.userAt("c"), Contract.BEST_EFFORT),
                Elements.NONE);

        edge.release(edge.incumbent, received);

        assertThat(edge.actions()).containsExactly("release outside" + forwarded);
    }

    /** Reading R29, our one departure from the tables. */
    @ParameterizedTest
    @CsvSource({"true, HARD_REROUTE_TRIGGERED", "false, HARD_REROUTE_INDICATED"})
    void aSwitchoverToAConnectionThatHasJustFailedIsAFailure(boolean source, ReroutingState next) {
        var edge = new EdgeBench(source, SoftService.SYMMETRIC).reach(ReroutingState.AWAITING_SWITCHOVER);

        edge.release(edge.rerouting, 0);
        edge.release(edge.incumbent, 4);

        assertThat(edge.call.state()).isEqualTo(next);
    }

    /** Reading R10. */
    @Test
    void theIncarnationNumberNeverWraps() {
        var edge = new EdgeBench(true, SoftService.ASYMMETRIC);
        while (edge.bench.engine.softReroute(edge.call.endpoint())) {
            edge.bench.work();
            edge.bench.send(edge.bench.take().get(0).ref(), MessageType.RELEASE_COMPLETE, Elements.NONE);
        }
        assertThat(edge.call.localIncarnation()).isEqualTo(65_535);

        edge.release(edge.incumbent, 0);
        edge.bench.work();

        assertThat(edge.actions()).containsExactly("release outside #2");
    }

    /** Reading R7. */
    @Test
    void weightsOnTheWireFollowTheSetupAndThoseOnRecordFollowTheCall() {
        var edge = new EdgeBench(true, SoftService.SYMMETRIC);
        var rerouting = new Rerouting(null, edge.key, new Rerouting.Control(SOFT, 1), Delays.NONE);
        Elements setup = rerouting.putIn(Bench.setupTo(Layout.address("a"), Contract.BEST_EFFORT));
        edge.bench.offerAlong("cda", TrafficAttributes.withWeights(setup, new Weights(7, 100)));
        edge.bench.work();
        assertThat(TrafficAttributes.weightsIn(
                        edge.bench.take(MessageType.CONNECT).elements()))
                .isEqualTo(new Weights(7, 120));

        edge.release(edge.incumbent, 4);

        assertThat(edge.call.weights()).isEqualTo(new Weights(120, 7));
    }
}

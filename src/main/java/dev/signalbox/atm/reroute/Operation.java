package dev.signalbox.atm.reroute;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.model.Weights;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.q2931.TrafficAttributes;
import dev.signalbox.atm.route.Path;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.atm.status.Totals;
import dev.signalbox.atm.work.Pacer;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.Objects;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** Carries out the state machine's steps for one call, from when it leaves Rerouting Idle until it is back or gone. */
final class Operation {
    private static final Logger LOG = LogManager.getLogger(Operation.class);
    private static final Clearing REJECTED = Clearing.of(CauseCode.CALL_REJECTED);
    private static final Clearing REPLACED =
            Clearing.of(CauseCode.NORMAL_UNSPECIFIED).with(ReroutingCause.COMPLETE);
    private static final Clearing PREEMPTED = Edge.refusal(ReroutingCause.IN_PROGRESS);
    private static final Clearing TIMED_OUT = Clearing.of(CauseCode.TIMER_EXPIRY);
    private static final Clearing UNEXPLAINED = Clearing.of(CauseCode.TEMPORARY_FAILURE);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
    private static final int MAX_PAUSE_DOUBLINGS = 4;

    private final EdgeCall call;
    private final Fabric fabric;
    private final Path formerPath;
    private @Nullable Connection rerouting;
    /** Set while a soft reroute that this node began is under way. */
    private @Nullable Trigger trigger;

    private @Nullable Attempts attempts;
    private Pacer.@Nullable Slot slot;
    /** Reading R12: what broke the incumbent connection. */
    private Clearing firstFailure = UNEXPLAINED;

    private Timer hardTimer = Timer.STOPPED;
    private Timer pause = Timer.STOPPED;
    private int retries;
    private long startedAt;
    private boolean over;

    Operation(EdgeCall call, Path formerPath) {
        this.call = call;
        this.formerPath = formerPath;
        fabric = call.edge().fabric();
    }

    boolean onTrigger(Trigger why) {
        boolean idle = call.state() == ReroutingState.REROUTING_IDLE;
        if (idle) {
            trigger = why;
            startedAt = fabric.scheduler().nanos();
        }
        fire(Event.SOFT_TRIGGER, UNEXPLAINED, null);
        return idle;
    }

    void onRelease(Event event, Clearing clearing) {
        fire(event, clearing, null);
    }

    void onSetup(Event event, Connection offered) {
        fire(event, PREEMPTED, offered);
    }

    void onConnect(Elements connect) {
        Connection built = Objects.requireNonNull(rerouting);
        Weights weights = TrafficAttributes.weightsIn(connect);
        if (weights != null && !call.isSource()) {
            weights = weights.swapped();
        }
        rerouting = new Connection(built.leg(), built.path(), weights);
        Weights former = call.weights();
        boolean noLighter = weights != null && former != null && weights.forward() >= former.forward();
        boolean unwanted = trigger != null && trigger.onlyIfLighter() && noLighter;
        fire(unwanted ? Event.CONNECT_UNWANTED : Event.CONNECT_RECEIVED, REJECTED, null);
    }

    /** Crankback comes first, and leaves the state as it is if it finds a path (readings R20 and R21). */
    void onReroutingReleased(Clearing clearing) {
        Path tried = Objects.requireNonNull(rerouting).path();
        rerouting = null;
        Event event = clearing.reroutingCause() == null ? Event.REROUTING_FAILED : Event.REROUTING_CLEARED;
        boolean hard = call.state() == ReroutingState.HARD_REROUTE_PROCEEDING;
        boolean ours = hard || call.state() == ReroutingState.SOFT_REROUTE_PROCEEDING;
        if (ours && !(hard && event == Event.REROUTING_CLEARED)) {
            boolean learnt = attempts().learn(clearing, tried);
            if (clearing.crankback() != null) {
                // The SETUP never reached the other edge, so its incarnation number is still good (4.2.2.3.1).
                rerouting = learnt ? attempts().send(call.localIncarnation()) : null;
                event = attempts().mayBeBlockedByItself() ? Event.REROUTING_FAILED : Event.PATHS_EXHAUSTED;
            }
        }
        if (rerouting == null) {
            fire(event, clearing, null);
        }
    }

    /** The pacer has room, and the path is chosen now so that it uses all that is known by then. */
    private void seekPath(Pacer.Slot granted) {
        ReroutingState state = call.state();
        if (over
                || (state != ReroutingState.HARD_REROUTE_TRIGGERED && state != ReroutingState.SOFT_REROUTE_TRIGGERED)) {
            granted.free();
            return;
        }
        pause.cancel();
        slot = granted;
        attempts = null;
        int incarnation = call.localIncarnation() + 1;
        Connection sent = incarnation > Rerouting.Control.MAX_INCARNATION
                ? null
                : attempts().send(incarnation);
        if (sent == null) {
            fire(Event.NO_PATH, attempts().whyNone(), null);
        } else {
            fire(Event.PATH_FOUND, UNEXPLAINED, sent);
        }
    }

    private Attempts attempts() {
        if (attempts == null) {
            attempts = new Attempts(call, formerPath, trigger, retries > 0);
        }
        return attempts;
    }

    /** @param why the release that was received, or else what to blame if this step ends an operation */
    private void fire(Event event, Clearing why, @Nullable Connection fresh) {
        ReroutingState from = call.state();
        Step step = Machine.step(call.isSource(), from, event);
        if (step == null) {
            LOG.debug("Call {} ignores {} in state {}", call.endpoint(), event, from);
            return;
        }
        if (isHard(step.next()) && !isHard(from)) {
            beginHard(event == Event.INCUMBENT_FAILED ? why : UNEXPLAINED);
        }
        perform(step, why, fresh);
        if (isHard(from) && !isHard(step.next())) {
            hardTimer.cancel();
            fabric.ledger().add(Totals.Count.HARD_REROUTES_IN_PROGRESS, -1);
        }
        if (slot != null
                && step.next() != ReroutingState.HARD_REROUTE_PROCEEDING
                && step.next() != ReroutingState.SOFT_REROUTE_PROCEEDING) {
            slot.free();
        }
        if (step.next().phase() == ReroutingState.Phase.IDLE) {
            over = true;
            pause.cancel();
        }
        call.enter(step.next());
    }

    private void beginHard(Clearing failure) {
        // At the source the same operation goes on as a hard one. The destination's own is at an end.
        if (!call.isSource()) {
            endSoft(PREEMPTED);
        }
        trigger = null;
        attempts = null;
        firstFailure = failure;
        startedAt = fabric.scheduler().nanos();
        fabric.ledger().add(Totals.Count.HARD_REROUTES_IN_PROGRESS, 1);
        Duration limit = call.edge().hardReroutingTime();
        if (!limit.isZero()) {
            hardTimer = fabric.scheduler().schedule(limit, () -> fire(Event.TIMER_EXPIRED, TIMED_OUT, null));
        }
    }

    private void perform(Step step, Clearing why, @Nullable Connection fresh) {
        switch (step.action()) {
            case NOTHING -> {}
            case CLEAR_INWARD -> {
                Clearing onward = why.without(Crankback.TYPE);
                call.edge().forget(call, why);
                releaseInside(call.terms().hasHard() ? onward.markedFromOutside() : onward);
            }
            case CLEAR_OUTWARD -> clearOutward(why);
            case GIVE_UP -> {
                Clearing failed = Clearing.of(firstFailure.cause()).with(ReroutingCause.NOT_RECOVERED);
                Outcome.lost(call, failed, why);
                end(failed, failed);
            }
            case SEEK_PATH -> {
                dropRerouting(REJECTED);
                queueForPath();
            }
            case SEEK_PATH_LATER ->
                pause = fabric.scheduler()
                        .schedule(
                                FIRST_PAUSE.multipliedBy(1L << Math.min(retries++, MAX_PAUSE_DOUBLINGS)),
                                this::queueForPath);
            case AWAIT_CONNECT -> {
                rerouting = fresh;
                call.count(0, 0, 1);
            }
            case ABANDON -> {
                dropRerouting(REJECTED);
                endSoft(why);
            }
            case TAKE_OVER -> takeOver();
            case SWITCH_OVER -> call.setIncumbent(rerouting);
            case ADOPT -> adopt(Objects.requireNonNull(fresh), isHard(step.next()));
            case REFUSE -> Objects.requireNonNull(fresh).leg().release(PREEMPTED);
            case ANSWER -> answer();
            case ANSWER_AND_SWITCH_OVER -> {
                answer();
                call.setIncumbent(rerouting);
            }
        }
    }

    private void queueForPath() {
        fabric.pacer()
                .submit(trigger == null ? Pacer.Priority.HARD_REROUTE : Pacer.Priority.SOFT_REROUTE, this::seekPath);
    }

    /** Outside the domain, every rerouting cause but the first becomes the second (6.2.4.2 case 3). */
    private void clearOutward(Clearing received) {
        ReroutingCause cause = received.reroutingCause();
        boolean failed = cause != null && !cause.equals(ReroutingCause.FROM_OUTSIDE);
        Clearing outward = received.without(Crankback.TYPE);
        if (failed) {
            outward = outward.with(ReroutingCause.NOT_RECOVERED);
        }
        if (call.state() == ReroutingState.HARD_REROUTE_PROCEEDING) {
            outward = outward.with(firstFailure.cause().toElement());
        }
        if (failed && isHard(call.state())) {
            Outcome.lost(call, outward, received);
        }
        end(outward, Clearing.of(received.cause()));
    }

    private void end(Clearing outward, Clearing inward) {
        call.edge().forget(call, outward);
        call.outside().release(outward);
        releaseInside(inward);
    }

    private void takeOver() {
        Connection built = Objects.requireNonNull(rerouting);
        Connection old = call.incumbent();
        call.setIncumbent(built);
        if (old != null) {
            old.leg().release(REPLACED);
        }
        Outcome.succeeded(call, trigger == null ? AtmEvent.Kind.HARD : AtmEvent.Kind.SOFT, built, startedAt);
        if (trigger != null) {
            trigger.moved().run();
        }
    }

    private void adopt(Connection offered, boolean hard) {
        if (hard) {
            dropIncumbent(REJECTED);
        }
        dropRerouting(REJECTED);
        endSoft(PREEMPTED);
        rerouting = offered;
        fabric.backlog().add(() -> {
            if (!over && offered.equals(rerouting)) {
                fire(Event.CONNECT_DUE, UNEXPLAINED, null);
            }
        });
    }

    /** On the wire, forward is the way that the SETUP came (reading R7). */
    private void answer() {
        Connection offered = Objects.requireNonNull(rerouting);
        Weights weights = offered.weights();
        offered.leg()
                .connect(TrafficAttributes.withWeights(
                        Elements.NONE, weights != null && call.isSource() ? weights.swapped() : weights));
    }

    private void endSoft(Clearing why) {
        if (trigger != null) {
            Outcome.softFailed(call, trigger, why);
            trigger = null;
        }
    }

    private void releaseInside(Clearing clearing) {
        dropIncumbent(clearing);
        dropRerouting(clearing);
    }

    private void dropIncumbent(Clearing clearing) {
        Connection incumbent = call.incumbent();
        if (incumbent != null) {
            call.setIncumbent(null);
            incumbent.leg().release(clearing);
        }
    }

    private void dropRerouting(Clearing clearing) {
        if (rerouting != null) {
            rerouting.leg().release(clearing);
            rerouting = null;
        }
    }

    private static boolean isHard(ReroutingState state) {
        return state.phase() == ReroutingState.Phase.HARD_REROUTE;
    }
}

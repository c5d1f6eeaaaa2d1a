package dev.signalbox.atm.reroute;

import static dev.signalbox.atm.model.ReroutingState.AWAITING_SWITCHOVER;
import static dev.signalbox.atm.model.ReroutingState.HARD_REROUTE_INDICATED;
import static dev.signalbox.atm.model.ReroutingState.HARD_REROUTE_INITIATED;
import static dev.signalbox.atm.model.ReroutingState.HARD_REROUTE_PROCEEDING;
import static dev.signalbox.atm.model.ReroutingState.HARD_REROUTE_TRIGGERED;
import static dev.signalbox.atm.model.ReroutingState.NULL;
import static dev.signalbox.atm.model.ReroutingState.REROUTING_IDLE;
import static dev.signalbox.atm.model.ReroutingState.SOFT_REROUTE_INITIATED;
import static dev.signalbox.atm.model.ReroutingState.SOFT_REROUTE_PROCEEDING;
import static dev.signalbox.atm.model.ReroutingState.SOFT_REROUTE_TRIGGERED;

import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.reroute.Step.Action;
import org.jspecify.annotations.Nullable;

/**
 * The state machines of the source (af-cs-0173 6.2) and the destination (6.3). They mirror each other but for two
 * things: only the source begins a hard reroute, and its soft reroute beats the destination's. Null is the tables'
 * FSM-ERR.
 */
final class Machine {
    private Machine() {}

    static @Nullable Step step(boolean source, ReroutingState state, Event event) {
        return switch (event) {
            case OUTSIDE_RELEASED -> new Step(NULL, Action.CLEAR_INWARD);
            case INCUMBENT_FAILED -> onIncumbentFailed(source, state);
            // 6.2.4.8 and 6.3.4.6, case 4.
            case INCUMBENT_REPLACED ->
                state == AWAITING_SWITCHOVER ? new Step(REROUTING_IDLE, Action.SWITCH_OVER) : onIncumbentCleared(state);
            case INCUMBENT_CLEARED -> onIncumbentCleared(state);
            case REROUTING_FAILED -> onReroutingFailed(state);
            case REROUTING_CLEARED -> onReroutingCleared(state);
            // 6.2.4.4 case 5; 6.2.4.6 and 6.3.4.8, case 6.
            case PATHS_EXHAUSTED ->
                state == HARD_REROUTE_PROCEEDING ? new Step(NULL, Action.GIVE_UP) : onReroutingFailed(state);
            // 6.2.5.3 and 6.3.6.1; reading R19.
            case SOFT_TRIGGER ->
                state == REROUTING_IDLE
                        ? new Step(SOFT_REROUTE_TRIGGERED, Action.SEEK_PATH)
                        : new Step(state, Action.NOTHING);
            case PATH_FOUND, NO_PATH -> onPathSought(state, event == Event.PATH_FOUND);
            // 6.2.6 and 6.3.7.
            case CONNECT_RECEIVED ->
                state == HARD_REROUTE_PROCEEDING || state == SOFT_REROUTE_PROCEEDING
                        ? new Step(REROUTING_IDLE, Action.TAKE_OVER)
                        : null;
            case CONNECT_UNWANTED -> state == SOFT_REROUTE_PROCEEDING ? new Step(REROUTING_IDLE, Action.ABANDON) : null;
            // 6.3.5.1 to 6.3.5.7: a hard reroute beats whatever else is going on.
            case HARD_SETUP -> source ? null : new Step(HARD_REROUTE_INITIATED, Action.ADOPT);
            case SOFT_SETUP -> onSoftSetup(source, state);
            case CONNECT_DUE -> onConnectDue(state);
            // 6.2.5.2 and 6.3.5.10.
            case TIMER_EXPIRED ->
                state.phase() == ReroutingState.Phase.HARD_REROUTE ? new Step(NULL, Action.GIVE_UP) : null;
        };
    }

    /** Case 4 of each clause of 6.2.4 and 6.3.4; for Soft Reroute Triggered, reading R18. */
    private static @Nullable Step onIncumbentFailed(boolean source, ReroutingState state) {
        Step recover = source
                ? new Step(HARD_REROUTE_TRIGGERED, Action.SEEK_PATH)
                : new Step(HARD_REROUTE_INDICATED, Action.ABANDON);
        return switch (state) {
            case REROUTING_IDLE, SOFT_REROUTE_TRIGGERED -> recover;
            // A connection that the source is already building carries on as the hard reroute.
            case SOFT_REROUTE_PROCEEDING -> source ? new Step(HARD_REROUTE_PROCEEDING, Action.NOTHING) : recover;
            case SOFT_REROUTE_INITIATED -> source ? recover : new Step(HARD_REROUTE_INITIATED, Action.NOTHING);
            case AWAITING_SWITCHOVER -> new Step(REROUTING_IDLE, Action.SWITCH_OVER);
            case NULL,
                    HARD_REROUTE_TRIGGERED,
                    HARD_REROUTE_PROCEEDING,
                    HARD_REROUTE_INDICATED,
                    HARD_REROUTE_INITIATED -> null;
        };
    }

    /** Case 3 of each clause of 6.2.4 and 6.3.4. In a hard state there is no incumbent. */
    private static @Nullable Step onIncumbentCleared(ReroutingState state) {
        return state.phase() == ReroutingState.Phase.HARD_REROUTE ? null : new Step(NULL, Action.CLEAR_OUTWARD);
    }

    private static @Nullable Step onReroutingFailed(ReroutingState state) {
        return switch (state) {
            // 6.2.4.4 case 6.
            case HARD_REROUTE_PROCEEDING -> new Step(HARD_REROUTE_TRIGGERED, Action.SEEK_PATH_LATER);
            // 6.3.4.4 case 4.
            case HARD_REROUTE_INITIATED -> new Step(HARD_REROUTE_INDICATED, Action.NOTHING);
            case SOFT_REROUTE_PROCEEDING, SOFT_REROUTE_INITIATED, AWAITING_SWITCHOVER ->
                new Step(REROUTING_IDLE, Action.ABANDON);
            case NULL, REROUTING_IDLE, HARD_REROUTE_TRIGGERED, HARD_REROUTE_INDICATED, SOFT_REROUTE_TRIGGERED -> null;
        };
    }

    private static @Nullable Step onReroutingCleared(ReroutingState state) {
        return switch (state) {
            // 6.2.4.4 and 6.3.4.4, case 3; 6.2.4.8 and 6.3.4.6, case 5.
            case HARD_REROUTE_PROCEEDING, HARD_REROUTE_INITIATED, AWAITING_SWITCHOVER ->
                new Step(NULL, Action.CLEAR_OUTWARD);
            case SOFT_REROUTE_PROCEEDING, SOFT_REROUTE_INITIATED -> new Step(REROUTING_IDLE, Action.ABANDON);
            case NULL, REROUTING_IDLE, HARD_REROUTE_TRIGGERED, HARD_REROUTE_INDICATED, SOFT_REROUTE_TRIGGERED -> null;
        };
    }

    /** 6.2.5.1, 6.2.5.3 and 6.3.6.1. */
    private static @Nullable Step onPathSought(ReroutingState state, boolean found) {
        return switch (state) {
            case HARD_REROUTE_TRIGGERED ->
                found ? new Step(HARD_REROUTE_PROCEEDING, Action.AWAIT_CONNECT) : new Step(NULL, Action.GIVE_UP);
            case SOFT_REROUTE_TRIGGERED ->
                found
                        ? new Step(SOFT_REROUTE_PROCEEDING, Action.AWAIT_CONNECT)
                        : new Step(REROUTING_IDLE, Action.ABANDON);
            case NULL,
                    REROUTING_IDLE,
                    HARD_REROUTE_PROCEEDING,
                    HARD_REROUTE_INDICATED,
                    HARD_REROUTE_INITIATED,
                    SOFT_REROUTE_PROCEEDING,
                    SOFT_REROUTE_INITIATED,
                    AWAITING_SWITCHOVER -> null;
        };
    }

    /** 6.2.7 and 6.3.5. */
    private static @Nullable Step onSoftSetup(boolean source, ReroutingState state) {
        var adopt = new Step(SOFT_REROUTE_INITIATED, Action.ADOPT);
        return switch (state) {
            case REROUTING_IDLE, SOFT_REROUTE_INITIATED, AWAITING_SWITCHOVER -> adopt;
            case SOFT_REROUTE_TRIGGERED, SOFT_REROUTE_PROCEEDING -> source ? new Step(state, Action.REFUSE) : adopt;
            case HARD_REROUTE_TRIGGERED, HARD_REROUTE_PROCEEDING -> new Step(state, Action.REFUSE);
            case HARD_REROUTE_INDICATED, HARD_REROUTE_INITIATED -> new Step(HARD_REROUTE_INITIATED, Action.ADOPT);
            case NULL -> null;
        };
    }

    /** 6.2.7.8, 6.3.5.8 and 6.3.5.9. */
    private static @Nullable Step onConnectDue(ReroutingState state) {
        return switch (state) {
            case HARD_REROUTE_INITIATED -> new Step(REROUTING_IDLE, Action.ANSWER_AND_SWITCH_OVER);
            case SOFT_REROUTE_INITIATED -> new Step(AWAITING_SWITCHOVER, Action.ANSWER);
            case NULL,
                    REROUTING_IDLE,
                    HARD_REROUTE_TRIGGERED,
                    HARD_REROUTE_PROCEEDING,
                    HARD_REROUTE_INDICATED,
                    SOFT_REROUTE_TRIGGERED,
                    SOFT_REROUTE_PROCEEDING,
                    AWAITING_SWITCHOVER -> null;
        };
    }
}

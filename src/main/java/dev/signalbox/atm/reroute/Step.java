package dev.signalbox.atm.reroute;

import dev.signalbox.atm.model.ReroutingState;

/**
 * A cell of the state table. No action mentions the hard rerouting timer: it runs exactly while the state is a hard
 * one (af-cs-0173 4.3).
 */
record Step(ReroutingState next, Action action) {
    enum Action {
        NOTHING,
        /** Release whichever connections there are inside the domain. */
        CLEAR_INWARD,
        /** Release the inter-domain side, and any connection that is left. */
        CLEAR_OUTWARD,
        /** The same, with rerouting cause 2 and the cause of the first failure. */
        GIVE_UP,
        /** Drop any rerouting connection, and queue for a path. */
        SEEK_PATH,
        SEEK_PATH_LATER,
        AWAIT_CONNECT,
        /** Drop any rerouting connection. */
        ABANDON,
        /** Use our own rerouting connection, and release the incumbent with rerouting cause 4. */
        TAKE_OVER,
        /** Use the other edge's rerouting connection. */
        SWITCH_OVER,
        /** Take a reroute SETUP in place of any older one; in a hard state, drop the incumbent too. */
        ADOPT,
        /** Refuse a reroute SETUP with rerouting cause 6. */
        REFUSE,
        ANSWER,
        ANSWER_AND_SWITCH_OVER
    }
}

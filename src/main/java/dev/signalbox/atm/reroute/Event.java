package dev.signalbox.atm.reroute;

/** What can happen to a call at an edge node: the rows of appendices B and C. */
enum Event {
    /** A release from the inter-domain side. */
    OUTSIDE_RELEASED,
    /** The incumbent connection was released with no Rerouting cause. */
    INCUMBENT_FAILED,
    /** The incumbent connection was released with rerouting cause 4. */
    INCUMBENT_REPLACED,
    /** The incumbent connection was released for good. */
    INCUMBENT_CLEARED,
    /** The rerouting connection was released with no Rerouting cause. */
    REROUTING_FAILED,
    /** The rerouting connection was released with a Rerouting cause. */
    REROUTING_CLEARED,
    /** The rerouting connection was cranked back, and no path is left (reading R20). */
    PATHS_EXHAUSTED,
    SOFT_TRIGGER,
    PATH_FOUND,
    NO_PATH,
    CONNECT_RECEIVED,
    /** A CONNECT arrived, but local policy does not want the new connection (reading R22). */
    CONNECT_UNWANTED,
    HARD_SETUP,
    SOFT_SETUP,
    /** It is this call's turn to answer the reroute SETUP. */
    CONNECT_DUE,
    TIMER_EXPIRED
}

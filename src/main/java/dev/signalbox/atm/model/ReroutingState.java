package dev.signalbox.atm.model;

/** The states of af-cs-0173 6.2.3 and 6.3.3, in the order of ExtendedReroutingState. */
public enum ReroutingState {
    NULL,
    REROUTING_IDLE,
    HARD_REROUTE_TRIGGERED,
    HARD_REROUTE_PROCEEDING,
    HARD_REROUTE_INDICATED,
    HARD_REROUTE_INITIATED,
    SOFT_REROUTE_TRIGGERED,
    SOFT_REROUTE_PROCEEDING,
    SOFT_REROUTE_INITIATED,
    AWAITING_SWITCHOVER;

    /** The operation in progress, in the order of the MIB's coarser ReroutingState. */
    public enum Phase {
        IDLE,
        HARD_REROUTE,
        SOFT_REROUTE
    }

    public Phase phase() {
        return switch (this) {
            case NULL, REROUTING_IDLE -> Phase.IDLE;
            case HARD_REROUTE_TRIGGERED, HARD_REROUTE_PROCEEDING, HARD_REROUTE_INDICATED, HARD_REROUTE_INITIATED ->
                Phase.HARD_REROUTE;
            case SOFT_REROUTE_TRIGGERED, SOFT_REROUTE_PROCEEDING, SOFT_REROUTE_INITIATED, AWAITING_SWITCHOVER ->
                Phase.SOFT_REROUTE;
        };
    }
}

package dev.signalbox.mobile;

/** A subnetwork, live. Any thread may read it. */
public interface SubnetworkRow {
    enum Count {
        JOIN_EVENTS,
        LEAVE_EVENTS,
        /** Events that are for the other end to act on, or that local policy or a limit turned away. */
        IGNORED_EVENTS,
        MALFORMED_EVENTS,
        MALFORMED_ISHS,
        /** PDUs with no open circuit that are not a call this end may answer, and those with a forged source. */
        STRAY_PDUS,
        CALLS_MADE,
        /** Calls of ours that were cleared or never answered. */
        CALLS_FAILED,
        REFUSED_BY_POLICY,
        REFUSED_FOR_ROOM,
        JOINS,
        LEAVES
    }

    SubnetworkSettings settings();

    /** Circuits in every state. */
    int circuitCount();

    long count(Count count);
}

package dev.signalbox.mobile;

/** Why a link ended. */
public enum LeaveCause {
    /** The subnetwork processor said so. */
    LEAVE_EVENT,
    /** The remote router cleared the circuit. */
    CLEARED,
    WATCHDOG,
    /** The remote router's ISH ran out. */
    HOLDING_TIME,
    /** The join event's lifetime ran out, and no other followed. */
    LIFETIME,
    /** A circuit closed for idleness could not be opened again. */
    NOT_REOPENED,
    /** A manager, a changed configuration or shutdown ended it. */
    LOCAL,
    /** Another router now answers at that address. */
    REPLACED
}

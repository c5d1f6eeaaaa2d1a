package dev.signalbox.atm.q2931;

/** What becomes of a message that is not wholly understood, mildest first (Q.2931 5.7.2). */
public enum Handling {
    PROCEED,
    PROCEED_AND_REPORT,
    DROP_MESSAGE,
    DROP_MESSAGE_AND_REPORT,
    CLEAR_CALL
}

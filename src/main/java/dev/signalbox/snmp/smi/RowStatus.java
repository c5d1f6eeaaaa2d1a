package dev.signalbox.snmp.smi;

/** RFC 2579. A row reads as one of the first three; the others are only ever written. */
public enum RowStatus {
    ACTIVE(1),
    NOT_IN_SERVICE(2),
    NOT_READY(3),
    CREATE_AND_GO(4),
    CREATE_AND_WAIT(5),
    DESTROY(6);

    public static final Syntax<RowStatus> SYNTAX =
            Syntaxes.enumeration(RowStatus.class, status -> status.code).accepting(status -> status != NOT_READY);

    private final int code;

    RowStatus(int code) {
        this.code = code;
    }

    public static RowStatus of(boolean active, boolean ready) {
        if (active) {
            return ACTIVE;
        }
        return ready ? NOT_IN_SERVICE : NOT_READY;
    }
}

package dev.signalbox.idrp;

/** The states of a BIS-BIS connection (ISO/IEC 10747 7.6.1). */
public enum ConnectionState {
    CLOSED(0, 1),
    OPEN_RCVD(1, 2),
    ESTABLISHED(2, 5),
    OPEN_SENT(3, 3),
    CLOSE_WAIT(4, 4);

    private final int managementCode;
    private final int wireCode;

    ConnectionState(int managementCode, int wireCode) {
        this.managementCode = managementCode;
        this.wireCode = wireCode;
    }

    /** As the GDMO numbers it. */
    public int managementCode() {
        return managementCode;
    }

    /** As the subcode of an FSM error numbers it. */
    public int wireCode() {
        return wireCode;
    }
}

package dev.signalbox.cmip.protocol;

import java.util.Arrays;
import java.util.Optional;

/** CMIP's operations, by their ROSE codes. */
public enum Operation {
    EVENT_REPORT(0),
    CONFIRMED_EVENT_REPORT(1),
    LINKED_REPLY(2),
    GET(3),
    SET(4),
    CONFIRMED_SET(5),
    ACTION(6),
    CONFIRMED_ACTION(7),
    CREATE(8),
    DELETE(9),
    CANCEL_GET(10);

    private final int code;

    Operation(int code) {
        this.code = code;
    }

    public static Optional<Operation> of(long code) {
        return Arrays.stream(values()).filter(known -> known.code == code).findFirst();
    }

    public int code() {
        return code;
    }

    /** Whether it is answered, by a result or an error. */
    public boolean isConfirmed() {
        return switch (this) {
            case EVENT_REPORT, LINKED_REPLY, SET, ACTION -> false;
            case CONFIRMED_EVENT_REPORT, GET, CONFIRMED_SET, CONFIRMED_ACTION, CREATE, DELETE, CANCEL_GET -> true;
        };
    }
}

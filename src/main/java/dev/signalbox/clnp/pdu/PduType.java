package dev.signalbox.clnp.pdu;

import java.util.Arrays;
import java.util.Optional;

/** The kinds of CLNP PDU. */
public enum PduType {
    DATA(0x1c),
    ERROR_REPORT(0x01),
    ECHO_REQUEST(0x1e),
    ECHO_REPLY(0x1f);

    private final int code;

    PduType(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }

    static Optional<PduType> ofCode(int code) {
        return Arrays.stream(values()).filter(type -> type.code == code).findFirst();
    }
}

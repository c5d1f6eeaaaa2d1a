package dev.signalbox.clnp.pdu;

import java.util.Optional;

/** The kinds of CLNP PDU. */
public enum PduType {
    DATA(0x1c),
    ERROR_REPORT(0x01),
    ECHO_REQUEST(0x1e),
    ECHO_REPLY(0x1f);

    private static final PduType[] ALL = values();

    private final int code;

    PduType(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }

    static Optional<PduType> ofCode(int code) {
        for (PduType type : ALL) {
            if (type.code == code) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }
}

package dev.signalbox.atm.q2931;

import org.jspecify.annotations.Nullable;

/** The point-to-point messages. */
public enum MessageType {
    ALERTING(0x01),
    CALL_PROCEEDING(0x02),
    SETUP(0x05),
    CONNECT(0x07),
    CONNECT_ACKNOWLEDGE(0x0F),
    RESTART(0x46),
    RELEASE(0x4D),
    RESTART_ACKNOWLEDGE(0x4E),
    RELEASE_COMPLETE(0x5A),
    NOTIFY(0x6E),
    STATUS_ENQUIRY(0x75),
    STATUS(0x7D);

    private static final @Nullable MessageType[] BY_CODE = new MessageType[256];

    static {
        for (MessageType type : values()) {
            BY_CODE[type.code] = type;
        }
    }

    private final int code;

    MessageType(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public static @Nullable MessageType of(int code) {
        return BY_CODE[code];
    }
}

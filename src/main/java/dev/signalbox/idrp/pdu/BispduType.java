package dev.signalbox.idrp.pdu;

import dev.signalbox.wire.MalformedPdu;

/** The six BISPDUs, each with the shortest length it can have. */
public enum BispduType {
    OPEN(1, 39),
    UPDATE(2, 34),
    ERROR(3, 32),
    KEEPALIVE(4, 30),
    CEASE(5, 30),
    RIB_REFRESH(6, 32);

    private static final BispduType[] ALL = values();

    private final int code;
    private final int shortest;

    BispduType(int code, int shortest) {
        this.code = code;
        this.shortest = shortest;
    }

    static BispduType ofCode(int code) throws MalformedPdu {
        if (code < 1 || code > ALL.length) {
            throw new MalformedPdu("unknown BISPDU type " + code);
        }
        return ALL[code - 1];
    }

    public int code() {
        return code;
    }

    /** An OPEN of 3000 octets must be taken whatever the maximum PDU size (6.2). */
    boolean allows(int length, int maxPduSize) {
        int longest = switch (this) {
            case OPEN -> Math.max(3000, maxPduSize);
            case KEEPALIVE, CEASE -> shortest;
            case UPDATE, ERROR, RIB_REFRESH -> maxPduSize;
        };
        return length >= shortest && length <= longest;
    }
}

package dev.signalbox.idrp.pdu;

import org.jspecify.annotations.Nullable;

/** The path attributes of table 3. */
enum AttributeType {
    ROUTE_SEPARATOR(1),
    EXT_INFO(2),
    RD_PATH(3),
    NEXT_HOP(4),
    DIST_LIST_INCL(5),
    DIST_LIST_EXCL(6),
    MULTI_EXIT_DISC(7),
    TRANSIT_DELAY(8),
    RESIDUAL_ERROR(9),
    EXPENSE(10),
    LOCALLY_DEFINED_QOS(11),
    HIERARCHICAL_RECORDING(12),
    RD_HOP_COUNT(13),
    SECURITY(14),
    CAPACITY(15),
    PRIORITY(16);

    static final int OPTIONAL = 0x80;
    static final int TRANSITIVE = 0x40;
    static final int PARTIAL = 0x20;

    private static final AttributeType[] ALL = values();

    final int code;

    AttributeType(int code) {
        this.code = code;
    }

    static @Nullable AttributeType ofCode(int code) {
        return code >= 1 && code <= ALL.length ? ALL[code - 1] : null;
    }

    int flags() {
        return this == MULTI_EXIT_DISC ? OPTIONAL : TRANSITIVE;
    }
}

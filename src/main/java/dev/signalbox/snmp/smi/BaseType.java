package dev.signalbox.snmp.smi;

/** What a varbind can hold (RFC 3416 section 3), with its BER tag. */
public enum BaseType {
    INTEGER(0x02),
    OCTET_STRING(0x04),
    NULL(0x05),
    OBJECT_IDENTIFIER(0x06),
    IP_ADDRESS(0x40),
    COUNTER32(0x41),
    /** Unsigned32 too. */
    GAUGE32(0x42),
    TIME_TICKS(0x43),
    OPAQUE(0x44),
    COUNTER64(0x46),
    NO_SUCH_OBJECT(0x80),
    NO_SUCH_INSTANCE(0x81),
    END_OF_MIB_VIEW(0x82);

    private final int tag;

    BaseType(int tag) {
        this.tag = tag;
    }

    public int tag() {
        return tag;
    }
}

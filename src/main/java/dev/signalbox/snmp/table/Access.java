package dev.signalbox.snmp.table;

/** MAX-ACCESS (RFC 2578 7.3). Index columns are not-accessible, and are not declared at all. */
public enum Access {
    FOR_NOTIFY,
    READ_ONLY,
    READ_WRITE,
    READ_CREATE;

    public boolean isWritable() {
        return this == READ_WRITE || this == READ_CREATE;
    }
}

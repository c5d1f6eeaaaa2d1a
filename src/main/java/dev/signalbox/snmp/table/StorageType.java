package dev.signalbox.snmp.table;

import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;

/** RFC 2579. */
public enum StorageType {
    OTHER(1),
    VOLATILE(2),
    NON_VOLATILE(3),
    PERMANENT(4),
    READ_ONLY(5);

    public static final Syntax<StorageType> SYNTAX = Syntaxes.enumeration(StorageType.class, type -> type.code);

    private final int code;

    StorageType(int code) {
        this.code = code;
    }
}

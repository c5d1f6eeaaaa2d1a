package dev.signalbox.cli.remote;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.Variable;

/** The instances that share an index, by their objects' names. Scalars share the index 0. */
public record Row(OID index, Map<String, Variable> cells, MibNames names) {
    /** As {@link Definition#read} gives it, or null if the agent has no such instance. */
    public @Nullable Object get(String object) {
        Variable cell = cells.get(object);
        return cell == null ? null : names.get(object).read(cell);
    }

    public boolean is(String object, Object value) {
        return value.equals(get(object));
    }

    /** 0 if absent. */
    public long number(String object) {
        Variable cell = cells.get(object);
        return cell == null ? 0 : cell.toLong();
    }
}

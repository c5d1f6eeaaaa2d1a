package dev.signalbox.snmp.target;

import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.table.StorageType;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row of a {@link PlainTable}. Its cells are by column name, and are read through each {@link Field}. */
record Row(Map<String, Value> cells, StorageType storage, boolean active) {
    /** The rows that stand for the file's receivers are read-only: the file is where they are changed. */
    static Row inFile(List<Map.Entry<String, Value>> cells) {
        return of(cells.stream(), StorageType.READ_ONLY, true);
    }

    static Row of(Stream<Map.Entry<String, Value>> cells, StorageType storage, boolean active) {
        return new Row(
                cells.collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue)), storage, active);
    }

    boolean isInFile() {
        return storage == StorageType.READ_ONLY;
    }

    /** Leaves the cells out: one may be a community. */
    @Override
    public String toString() {
        return cells.keySet().toString();
    }
}

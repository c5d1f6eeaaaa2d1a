package dev.signalbox.manage;

import dev.signalbox.config.ini.ValueType;
import org.jspecify.annotations.Nullable;

/** How a kind of row is stored. Every later release must read what this one writes. */
public interface RowFormat<K, V> {
    /** The kind of config section that holds such rows, such as "filter". Unique in a node. */
    String kind();

    ValueType<K> key();

    /** All that a manager can set. */
    Fields toFields(V row);

    /**
     * @param inFile the file's row with this key, the source of whatever no manager can set
     * @throws IllegalArgumentException if the fields do not make a valid row
     */
    V fromFields(K key, Fields fields, @Nullable V inFile);

    /** The row as the log names it. */
    default String describe(K key, V inFile) {
        return "[" + kind() + " " + key().print(key) + "]";
    }
}

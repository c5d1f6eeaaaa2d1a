package dev.signalbox.manage;

import dev.signalbox.store.StoredRow;
import dev.signalbox.store.StoredRow.Origin;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** The rules by which stored rows win over a file's. */
final class Overlay<K, V> {
    private static final Logger LOG = LogManager.getLogger();

    private final RowFormat<K, V> format;
    private final Comparator<? super K> order;

    Overlay(RowFormat<K, V> format, Comparator<? super K> order) {
        this.format = format;
        this.order = order;
    }

    StoredRow created(V row) {
        return new StoredRow(Origin.CREATED, format.toFields(row).texts());
    }

    StoredRow edited(@Nullable StoredRow earlier, V before, V after) {
        Map<String, Optional<String>> changed = new HashMap<>(earlier == null ? Map.of() : earlier.fields());
        Fields fields = format.toFields(after);
        fields.differingFrom(format.toFields(before)).forEach(name -> changed.put(name, fields.text(name)));
        return new StoredRow(Origin.EDITED, changed);
    }

    /** @throws IllegalArgumentException naming a stored row that is not valid with this file */
    Map<K, V> apply(Map<K, StoredRow> stored, Map<K, V> inFile) {
        Map<K, V> rows = new TreeMap<>(order);
        rows.putAll(inFile);
        stored.forEach((key, record) -> rows.compute(key, (unused, row) -> merge(key, record, row)));
        return rows;
    }

    /** Reads a record as the next start will, since one that it could not read would keep the node from starting. */
    void requireReadable(K key, StoredRow record, @Nullable V inFile) throws Refusal {
        try {
            merge(format.key().parse(format.key().print(key)), record, inFile);
        } catch (IllegalArgumentException unreadable) {
            // Its message may quote the value, which may be a secret.
            throw new Refusal(Refusal.Reason.WRONG_VALUE, "this " + format.kind() + " row cannot be stored");
        }
    }

    void logOverrides(Map<K, StoredRow> stored, Map<K, V> inFile) {
        stored.forEach((key, record) -> {
            V original = inFile.get(key);
            if (original != null) {
                logOverride(format.describe(key, original), original, merge(key, record, original));
            } else if (record.origin() == Origin.EDITED) {
                LOG.warn(
                        "stored changes to {} {} are kept but unused, because the file no longer has that row",
                        format.kind(),
                        format.key().print(key));
            }
        });
    }

    private void logOverride(String section, V original, @Nullable V merged) {
        if (merged == null) {
            LOG.info("stored state overrides {}: a manager destroyed it", section);
            return;
        }
        SortedSet<String> keys = format.toFields(merged).differingFrom(format.toFields(original));
        if (!keys.isEmpty()) {
            LOG.info("stored state overrides {} {}", section, String.join(", ", keys));
        }
    }

    private @Nullable V merge(K key, StoredRow record, @Nullable V inFile) {
        try {
            return switch (record.origin()) {
                case CREATED -> format.fromFields(key, new Fields(record.fields()), inFile);
                case EDITED -> inFile == null ? null : edit(key, inFile, record);
                case DESTROYED -> null;
            };
        } catch (IllegalArgumentException clash) {
            throw new IllegalArgumentException(
                    "what a manager set for " + format.kind() + " "
                            + format.key().print(key) + " is not valid with this file: " + clash.getMessage(),
                    clash);
        }
    }

    private V edit(K key, V inFile, StoredRow record) {
        Fields fields = format.toFields(inFile);
        fields.texts().putAll(record.fields());
        return format.fromFields(key, fields, inFile);
    }
}

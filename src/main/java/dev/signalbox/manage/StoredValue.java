package dev.signalbox.manage;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.store.Store;
import dev.signalbox.store.StoreFailure;
import dev.signalbox.store.StoredRow;
import dev.signalbox.store.Write;
import dev.signalbox.view.Broadcast;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** One setting: the file's value until a manager sets it, and the manager's from then on. */
public final class StoredValue<V> {
    private static final Logger LOG = LogManager.getLogger();
    private static final String KIND = "value";
    private static final String FIELD = "value";

    private final String name;
    private final ValueType<V> type;
    private final Broadcast<V> changes = new Broadcast<>();
    private volatile V value;
    private boolean setByManager;
    private @Nullable Transaction staging;
    private V staged;

    /**
     * @param section with {@code key}, where the file gives the value; the two are also its name in the store
     * @throws StoreFailure if the stored value is not of this type
     */
    public StoredValue(Store store, String section, String key, ValueType<V> type, V inFile) {
        this.type = type;
        name = "[" + section + "] " + key;
        StoredRow stored = store.rows(KIND).get(name);
        setByManager = stored != null;
        try {
            value = stored == null ? inFile : new Fields(stored.fields()).get(FIELD, type);
        } catch (IllegalArgumentException wrong) {
            throw new StoreFailure("in the store " + store.file() + ", " + name + ": " + wrong.getMessage(), wrong);
        }
        staged = value;
        logOverride(inFile);
    }

    /** For state that the node keeps for itself, such as its engine ID: no file gives it, so nothing is logged. */
    public static <V> Optional<V> recall(Store store, String name, ValueType<V> type) {
        return Optional.ofNullable(store.rows(KIND).get(name)).map(row -> new Fields(row.fields()).get(FIELD, type));
    }

    /** Stores such state at once, at start-up. Throws {@link StoreFailure} unless it is on disk. */
    public static <V> void remember(Store store, String name, ValueType<V> type, V value) {
        store.commit(List.of(write(name, type, value)));
    }

    public V get() {
        return value;
    }

    /** The value as the transaction would leave it so far. */
    public V get(Transaction transaction) {
        return transaction.equals(staging) ? staged : value;
    }

    /** The listener runs on the loop, whenever a commit or a reload changes the value. */
    public void onChange(Consumer<V> listener) {
        changes.subscribe(listener);
    }

    public void set(Transaction transaction, V next) {
        transaction.write(write(name, type, next));
        transaction.onCommit(() -> setByManager = true);
        stage(transaction, next);
    }

    public void reload(Transaction transaction, V nowInFile) {
        if (!setByManager) {
            stage(transaction, nowInFile);
        }
        transaction.onCommit(() -> logOverride(nowInFile));
    }

    private void stage(Transaction transaction, V next) {
        staging = transaction;
        staged = next;
        transaction.onCommit(() -> {
            V before = value;
            value = next;
            if (!next.equals(before)) {
                changes.accept(next);
            }
        });
    }

    private void logOverride(V inFile) {
        if (!value.equals(inFile)) {
            LOG.info("stored state overrides {}", name);
        }
    }

    private static <V> Write write(String name, ValueType<V> type, V value) {
        var row = new StoredRow(
                StoredRow.Origin.CREATED, new Fields().put(FIELD, type, value).texts());
        return new Write(KIND, name, Optional.of(row));
    }
}

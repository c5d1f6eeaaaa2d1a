package dev.signalbox.manage;

import dev.signalbox.manage.Refusal.Reason;
import dev.signalbox.store.Store;
import dev.signalbox.store.StoreFailure;
import dev.signalbox.store.StoredRow;
import dev.signalbox.store.StoredRow.Origin;
import dev.signalbox.store.Write;
import dev.signalbox.view.Broadcast;
import dev.signalbox.view.View;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows from the config file, overlaid with what managers have created, edited and destroyed. An edit of a file's row
 * stores only the fields that it changed, so the file still governs the others.
 */
public final class StoredTable<K, V> {
    /** A row has been created (no {@code before}), changed, or destroyed (no {@code after}). */
    public record Change<K, V>(
            K key, @Nullable V before, @Nullable V after) {}

    private record Staged<V>(@Nullable V row, @Nullable StoredRow stored) {}

    private final RowFormat<K, V> format;
    private final Overlay<K, V> overlay;
    private final int limit;
    private final NavigableMap<K, V> rows;
    private final Map<K, StoredRow> stored;
    private final Map<K, Staged<V>> staged;
    private final Broadcast<Change<K, V>> changes = new Broadcast<>();
    private Map<K, V> inFile;
    private int size;
    private int stagedGrowth;
    private @Nullable Transaction staging;

    /** @throws StoreFailure if a stored row cannot be laid over the file's */
    public StoredTable(Store store, RowFormat<K, V> format, Comparator<? super K> order, int limit, Map<K, V> inFile) {
        this.format = format;
        this.limit = limit;
        this.inFile = Map.copyOf(inFile);
        overlay = new Overlay<>(format, order);
        rows = new ConcurrentSkipListMap<>(order);
        stored = new TreeMap<>(order);
        staged = new TreeMap<>(order);
        try {
            store.rows(format.kind())
                    .forEach((key, row) -> stored.put(format.key().parse(key), row));
            rows.putAll(overlay.apply(stored, inFile));
        } catch (IllegalArgumentException clash) {
            throw new StoreFailure("in the store " + store.file() + ", " + clash.getMessage(), clash);
        }
        overlay.logOverrides(stored, inFile);
        size = rows.size();
    }

    public View<K, V> view() {
        return View.of(rows);
    }

    /** The listener runs on the loop, for each committed change and each difference that a reload makes. */
    public void onChange(Consumer<Change<K, V>> listener) {
        changes.subscribe(listener);
    }

    /** The row as the transaction would leave it so far. */
    public @Nullable V get(Transaction transaction, K key) {
        Staged<V> row = stagedBy(transaction).get(key);
        return row == null ? rows.get(key) : row.row;
    }

    /** All rows as the transaction would leave them so far, for rules that span rows. */
    public Stream<V> rows(Transaction transaction) {
        Map<K, Staged<V>> pending = stagedBy(transaction);
        return Stream.concat(
                rows.entrySet().stream()
                        .filter(row -> !pending.containsKey(row.getKey()))
                        .map(Map.Entry::getValue),
                pending.values().stream().flatMap(row -> Stream.ofNullable(row.row)));
    }

    public void put(Transaction transaction, K key, V row) throws Refusal {
        V before = get(transaction, key);
        if (before == null && size + stagedGrowth >= limit) {
            throw new Refusal(Reason.NO_ROOM, "the limit of " + limit + " " + format.kind() + " rows is reached");
        }
        StoredRow earlier = storedSoFar(key);
        boolean edit =
                before != null && inFile.containsKey(key) && (earlier == null || earlier.origin() == Origin.EDITED);
        StoredRow record = edit ? overlay.edited(earlier, Objects.requireNonNull(before), row) : overlay.created(row);
        overlay.requireReadable(key, record, inFile.get(key));
        stage(transaction, key, row, record);
    }

    public void remove(Transaction transaction, K key) {
        if (get(transaction, key) != null) {
            stage(transaction, key, null, inFile.containsKey(key) ? new StoredRow(Origin.DESTROYED, Map.of()) : null);
        }
    }

    /** Stages the differences that a changed file makes. What managers did still wins. */
    public void reload(Transaction transaction, Map<K, V> nowInFile) throws Refusal {
        Map<K, V> after;
        try {
            after = overlay.apply(stored, nowInFile);
        } catch (IllegalArgumentException clash) {
            throw new Refusal(Reason.INCONSISTENT, String.valueOf(clash.getMessage()));
        }
        Map<K, Staged<V>> pending = stagedBy(transaction);
        rows.keySet().forEach(key -> pending.put(key, new Staged<>(null, stored.get(key))));
        after.forEach((key, row) -> pending.put(key, new Staged<>(row, stored.get(key))));
        stagedGrowth = after.size() - size;
        transaction.onCommit(() -> {
            inFile = Map.copyOf(nowInFile);
            overlay.logOverrides(stored, inFile);
            // Removals go first, since a new row may take what an old one held.
            rows.keySet().stream().filter(key -> !after.containsKey(key)).forEach(key -> apply(key, null));
            after.forEach(this::apply);
        });
    }

    private void stage(Transaction transaction, K key, @Nullable V row, @Nullable StoredRow record) {
        stagedGrowth += (row == null ? 0 : 1) - (get(transaction, key) == null ? 0 : 1);
        staged.put(key, new Staged<>(row, record));
        transaction.write(new Write(format.kind(), format.key().print(key), Optional.ofNullable(record)));
        transaction.onCommit(() -> {
            stored.compute(key, (unused, old) -> record);
            apply(key, row);
        });
    }

    private void apply(K key, @Nullable V after) {
        V before = after == null ? rows.remove(key) : rows.put(key, after);
        size += (after == null ? 0 : 1) - (before == null ? 0 : 1);
        if (!Objects.equals(before, after)) {
            changes.accept(new Change<>(key, before, after));
        }
    }

    /** Transactions run one at a time, so whatever another one staged is either applied or refused by now. */
    private Map<K, Staged<V>> stagedBy(Transaction transaction) {
        if (!transaction.equals(staging)) {
            staging = transaction;
            staged.clear();
            stagedGrowth = 0;
        }
        return staged;
    }

    private @Nullable StoredRow storedSoFar(K key) {
        Staged<V> row = staged.get(key);
        return row == null ? stored.get(key) : row.stored;
    }
}

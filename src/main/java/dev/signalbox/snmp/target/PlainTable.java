package dev.signalbox.snmp.target;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.manage.Fields;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.RowFormat;
import dev.signalbox.manage.StoredTable;
import dev.signalbox.manage.Transaction;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.RowStatus;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Edit;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.RowLifecycle;
import dev.signalbox.snmp.table.StorageType;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.store.Store;
import dev.signalbox.store.Write;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A stored table whose rows are no more than their columns, followed by a StorageType and a RowStatus. */
final class PlainTable<K> implements RowLifecycle<K, Row>, RowFormat<K, Row> {
    /** @param prefix what the names of the table and its columns start with; also its kind in the store */
    record Layout<K>(
            String prefix, Oid oid, Index<K> index, Comparator<K> order, ValueType<K> key, List<Field<?>> fields) {}

    /** A rule across columns, for a row that is to be active. */
    @FunctionalInterface
    interface Rule {
        void check(Row row) throws Refusal;
    }

    private static final int MAX_ROWS = 512;
    private static final String STORAGE = "storage";
    private static final String ACTIVE = "active";
    private static final ValueType<StorageType> STORAGE_TYPE = Values.choice(StorageType.class);

    private final Layout<K> layout;
    private final Rule rule;
    private final Column<Row, StorageType> storage;
    private final Column<Row, RowStatus> status;
    private final StoredTable<K, Row> rows;

    /** @param storageSuffix what the name of the StorageType column ends with */
    PlainTable(Store store, Layout<K> layout, String storageSuffix, Map<K, Row> inFile, Rule rule) {
        this.layout = layout;
        this.rule = rule;
        int last = layout.fields.get(layout.fields.size() - 1).column().id();
        storage = Column.readCreate(
                last + 1,
                layout.prefix + storageSuffix,
                StorageType.SYNTAX.accepting(type -> type == StorageType.VOLATILE || type == StorageType.NON_VOLATILE),
                Row::storage);
        status = Column.rowStatus(
                last + 2,
                layout.prefix + "RowStatus",
                row -> RowStatus.of(row.active(), row.cells().size() == layout.fields.size()));
        forgetVolatileRows(store);
        rows = new StoredTable<>(store, this, layout.order, MAX_ROWS, inFile);
    }

    void declare(Mibs mibs) {
        List<Column<Row, ?>> columns = new ArrayList<>(List.of(storage, status));
        layout.fields.forEach(field -> columns.add(field.column()));
        mibs.add(Table.of(layout.prefix + "Table", layout.oid, layout.index, rows.view(), columns)
                .withRowStatus(status, this));
    }

    StoredTable<K, Row> stored() {
        return rows;
    }

    Map<K, Row> active() {
        Map<K, Row> active = new TreeMap<>(layout.order);
        rows.view().all().forEachRemaining(row -> active.put(row.getKey(), row.getValue()));
        active.values().removeIf(row -> !row.active());
        return active;
    }

    @Override
    public boolean isReady(Edit<Row> edit) {
        return layout.fields.stream().allMatch(field -> field.after(edit).isPresent());
    }

    @Override
    public void save(Transaction transaction, K key, Edit<Row> edit, boolean active) throws Refusal {
        requireNotInFile(edit.before());
        Row row = Row.of(
                layout.fields.stream().flatMap(field -> field.after(edit).stream()),
                edit.get(storage, StorageType.NON_VOLATILE),
                active);
        if (active) {
            rule.check(row);
        }
        rows.put(transaction, key, row);
    }

    @Override
    public void destroy(Transaction transaction, K key, Row row) throws Refusal {
        requireNotInFile(row);
        rows.remove(transaction, key);
    }

    @Override
    public String kind() {
        return layout.prefix;
    }

    @Override
    public ValueType<K> key() {
        return layout.key;
    }

    @Override
    public Fields toFields(Row row) {
        Fields fields = new Fields().put(STORAGE, STORAGE_TYPE, row.storage()).put(ACTIVE, Values.YES_NO, row.active());
        for (Field<?> field : layout.fields) {
            fields.put(
                    field.column().name(),
                    field.storedAs(),
                    row.cells().get(field.column().name()));
        }
        return fields;
    }

    @Override
    public Row fromFields(K key, Fields fields, @Nullable Row inFile) {
        Map<String, Value> cells = new HashMap<>();
        for (Field<?> field : layout.fields) {
            String name = field.column().name();
            fields.optional(name, field.storedAs()).ifPresent(value -> cells.put(name, value));
        }
        return new Row(Map.copyOf(cells), fields.get(STORAGE, STORAGE_TYPE), fields.get(ACTIVE, Values.YES_NO));
    }

    private static void requireNotInFile(@Nullable Row row) throws Refusal {
        if (row != null && row.isInFile()) {
            throw new Refusal(Refusal.Reason.INCONSISTENT, "this row stands for a [receiver]; change it in the file");
        }
    }

    /** Volatile rows take the same path to the disk as the others, and are dropped here at the next start. */
    private void forgetVolatileRows(Store store) {
        Optional<String> marked = Optional.of(STORAGE_TYPE.print(StorageType.VOLATILE));
        store.commit(store.rows(kind()).entrySet().stream()
                .filter(row -> marked.equals(row.getValue().fields().get(STORAGE)))
                .map(row -> new Write(kind(), row.getKey(), Optional.empty()))
                .toList());
    }
}

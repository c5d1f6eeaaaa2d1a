package dev.signalbox.snmp.table;

import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.RowStatus;
import dev.signalbox.snmp.smi.Varbind;
import dev.signalbox.view.View;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Columns over a view whose rows R have keys K. */
public final class Table<K, R> {
    /** Stages what a SET asks of one row. */
    @FunctionalInterface
    public interface Editor<K, R> {
        void stage(Transaction transaction, K key, Edit<R> edit) throws Refusal;
    }

    private final String name;
    private final Oid oid;
    private final Index<K> index;
    private final View<K, R> rows;
    private final List<Column<R, ?>> columns;
    private final Editor<K, R> editor;

    private Table(
            String name, Oid oid, Index<K> index, View<K, R> rows, List<Column<R, ?>> columns, Editor<K, R> editor) {
        this.name = name;
        this.oid = oid;
        this.index = index;
        this.rows = rows;
        this.columns = columns;
        this.editor = editor;
    }

    /** @param oid the table's own; its entry is .1 beneath */
    public static <K, R> Table<K, R> of(
            String name, Oid oid, Index<K> index, View<K, R> rows, List<Column<R, ?>> columns) {
        return new Table<>(name, oid, index, rows, List.copyOf(columns), (transaction, key, edit) -> {
            throw new IllegalStateException(name + " has a writable column but no editor");
        });
    }

    /** For a table whose rows managers can change but not create. The editor sees only rows that exist. */
    public Table<K, R> editedBy(Editor<K, R> existing) {
        return new Table<>(name, oid, index, rows, columns, (transaction, key, edit) -> {
            if (edit.before() == null) {
                throw edit.first().error(ErrorStatus.NO_CREATION, name + " has no such row");
            }
            existing.stage(transaction, key, edit);
        });
    }

    /** For a table whose rows managers create and destroy through {@code status}, one of its columns. */
    public Table<K, R> withRowStatus(Column<R, RowStatus> status, RowLifecycle<K, R> lifecycle) {
        return new Table<>(name, oid, index, rows, columns, new RowStatusRules<>(status, lifecycle));
    }

    /** A column in a notification, with its row and its value taken from the event. */
    public <E, T> Carried<E> carried(Column<R, T> column, Function<E, K> key, Function<E, T> value) {
        Oid object = oidOf(column);
        return new Carried<>(
                object,
                event -> new Varbind(
                        new IndexWriter(object).instance(index, key.apply(event)),
                        column.syntax().encode(value.apply(event))));
    }

    public String name() {
        return name;
    }

    public Oid oid() {
        return oid;
    }

    public Index<K> index() {
        return index;
    }

    View<K, R> rows() {
        return rows;
    }

    List<MibObject> objects() {
        return columns.stream()
                .<MibObject>map(column -> new TableColumn<>(this, column))
                .toList();
    }

    Oid oidOf(Column<R, ?> column) {
        return oid.append(1, column.id());
    }

    void stage(Transaction transaction, K key, Map<Oid, Assignment> assignments) throws Refusal {
        editor.stage(transaction, key, new Edit<>(this::oidOf, rows.get(key), assignments));
    }
}

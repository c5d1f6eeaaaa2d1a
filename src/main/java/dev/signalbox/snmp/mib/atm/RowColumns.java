package dev.signalbox.snmp.mib.atm;

import dev.signalbox.config.atm.Key;
import dev.signalbox.config.atm.Row;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.manage.atm.ManagedRows;
import dev.signalbox.manage.atm.Named;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.RowStatus;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Edit;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.RowLifecycle;
import dev.signalbox.snmp.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Declares a read-create table over {@link ManagedRows}: each column shows one key, and a SET writes it. */
final class RowColumns<K> {
    private final ManagedRows<K> rows;
    private final List<Column<Named<K>, ?>> columns = new ArrayList<>();
    private final List<BiFunction<Row, Edit<Named<K>>, Row>> writers = new ArrayList<>();

    RowColumns(ManagedRows<K> rows) {
        this.rows = rows;
    }

    /** The column has no instance while the key has no value. */
    <T> RowColumns<K> add(int id, String name, Syntax<T> syntax, Key<T> key) {
        return add(
                id,
                name,
                syntax.accepting(key::allows),
                row -> row.find(key).orElse(null),
                (row, value) -> row.with(key, value));
    }

    /** A number for which -1 stands for no value. */
    RowColumns<K> addOrMinusOne(int id, String name, int max, Key<Integer> key) {
        return add(
                id,
                name,
                Syntaxes.integer(-1, max).accepting(number -> number == -1 || key.allows(number)),
                row -> row.find(key).orElse(-1),
                (row, number) -> row.with(key, number == -1 ? null : number));
    }

    <T> RowColumns<K> add(
            int id, String name, Syntax<T> syntax, Column.Getter<Row, T> read, BiFunction<Row, T, Row> write) {
        Column<Named<K>, T> column = Column.readCreate(id, name, syntax, named -> read.get(named.row()));
        columns.add(column);
        writers.add(
                (row, edit) -> edit.sets(column) ? write.apply(row, Objects.requireNonNull(edit.get(column))) : row);
        return this;
    }

    <T> RowColumns<K> addReadOnly(int id, String name, Syntax<T> syntax, Column.Getter<Named<K>, T> read) {
        columns.add(Column.readOnly(id, name, syntax, read));
        return this;
    }

    /** @param creatable which indexes a row can ever have */
    Table<K, Named<K>> table(
            String name, Oid oid, Index<K> index, Predicate<K> creatable, int statusId, String statusName) {
        Column<Named<K>, RowStatus> status = Column.rowStatus(
                statusId, statusName, named -> RowStatus.of(named.row().isActive(), rows.isComplete(named.row())));
        columns.add(status);
        return Table.of(name, oid, index, rows.view(), columns).withRowStatus(status, new RowLifecycle<>() {
            @Override
            public boolean isReady(Edit<Named<K>> edit) {
                return rows.isComplete(edited(edit));
            }

            @Override
            public void save(Transaction transaction, K key, Edit<Named<K>> edit, boolean active) throws Refusal {
                if (!creatable.test(key)) {
                    throw edit.error(status, ErrorStatus.NO_CREATION, name + " can have no such index");
                }
                rows.put(transaction, key, edited(edit).with(Row.ACTIVE, active));
            }

            @Override
            public void destroy(Transaction transaction, K key, Named<K> row) {
                rows.remove(transaction, key);
            }
        });
    }

    private Row edited(Edit<Named<K>> edit) {
        Named<K> before = edit.before();
        Row row = before == null ? rows.blank() : before.row();
        for (BiFunction<Row, Edit<Named<K>>, Row> writer : writers) {
            row = writer.apply(row, edit);
        }
        return row;
    }
}

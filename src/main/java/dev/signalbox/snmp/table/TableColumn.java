package dev.signalbox.snmp.table;

import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.smi.Varbind;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column in its place in the tree. */
final class TableColumn<K, R> extends MibObject {
    private final Table<K, R> table;
    private final Column<R, ?> column;

    TableColumn(Table<K, R> table, Column<R, ?> column) {
        super(column.name(), table.oidOf(column), column.access());
        this.table = table;
        this.column = column;
    }

    @Override
    public Syntax<?> syntax() {
        return column.syntax();
    }

    @Override
    @Nullable
    Value get(Oid instance) {
        K key = table.index().keyOf(instance.drop(oid().length()));
        R row = key == null ? null : table.rows().get(key);
        return row == null ? null : column.valueIn(row);
    }

    @Override
    Cursor after(Oid start) {
        K nearest = table.index().reader().apply(new IndexReader(start.drop(oid().length())));
        return new Rows(start, table.rows().from(nearest));
    }

    @Override
    void plan(Assignment assignment, SetPlan plan) throws SetError {
        K key = table.index().keyOf(assignment.instance());
        if (key == null) {
            throw assignment.error(ErrorStatus.NO_CREATION, table.name() + " can have no such index");
        }
        plan.add(
                table.oid().append(assignment.instance()),
                this,
                assignment,
                (transaction, all) -> table.stage(transaction, key, all));
    }

    private final class Rows implements Cursor {
        private final IndexWriter names = new IndexWriter(oid());
        private final Iterator<Map.Entry<K, R>> rows;
        private Oid last;

        Rows(Oid start, Iterator<Map.Entry<K, R>> rows) {
            last = start;
            this.rows = rows;
        }

        @Override
        public @Nullable Varbind next() {
            while (rows.hasNext()) {
                Map.Entry<K, R> row = rows.next();
                Value value = column.valueIn(row.getValue());
                if (value == null) {
                    continue;
                }
                Oid name = names.instance(table.index(), row.getKey());
                // Checked for every row, so that not even a view in the wrong order can send a walk backwards.
                if (name.compareTo(last) > 0 && name.length() <= Oid.MAX_LENGTH) {
                    last = name;
                    return new Varbind(name, value);
                }
            }
            return null;
        }
    }
}

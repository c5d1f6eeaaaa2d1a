package dev.signalbox.snmp.table;

import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that one SET asks of one row. Every value already fits its column's syntax. */
public final class Edit<R> {
    private final Function<Column<R, ?>, Oid> oidOf;
    private final @Nullable R before;
    private final Map<Oid, Assignment> assignments;

    Edit(Function<Column<R, ?>, Oid> oidOf, @Nullable R before, Map<Oid, Assignment> assignments) {
        this.oidOf = oidOf;
        this.before = before;
        this.assignments = assignments;
    }

    /** The row as it stands, or null if this SET creates it. */
    public @Nullable R before() {
        return before;
    }

    /** The row as it stands, where it is known to exist. */
    public R existing() {
        return Objects.requireNonNull(before);
    }

    public boolean sets(Column<R, ?> column) {
        return assignments.containsKey(oidOf.apply(column));
    }

    /** The value that the SET gives; or else the row's present one; or else null. */
    public <T> @Nullable T get(Column<R, T> column) {
        Assignment assignment = assignments.get(oidOf.apply(column));
        if (assignment != null) {
            return assignment.as(column.syntax());
        }
        return before == null ? null : column.getter().get(before);
    }

    /** As {@link #get(Column)}, with the column's DEFVAL in place of null. */
    public <T> T get(Column<R, T> column, T defaultValue) {
        return Objects.requireNonNullElse(get(column), defaultValue);
    }

    /** An error that blames this column's varbind or, if the SET has none, the row's first. */
    public SetError error(Column<R, ?> column, ErrorStatus status, String why) {
        return assignments.getOrDefault(oidOf.apply(column), first()).error(status, why);
    }

    Assignment first() {
        return assignments.values().iterator().next();
    }

    int position(Column<R, ?> column) {
        return assignments.getOrDefault(oidOf.apply(column), first()).position();
    }
}

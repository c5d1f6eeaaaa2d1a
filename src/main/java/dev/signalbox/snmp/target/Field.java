package dev.signalbox.snmp.target;

import static java.util.Objects.requireNonNull;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.snmp.smi.BadValue;
import dev.signalbox.snmp.smi.BaseType;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Edit;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A read-create column of a {@link PlainTable}.
 *
 * @param defaultValue null if a row is not ready until it has this column
 */
record Field<T>(Column<Row, T> column, @Nullable T defaultValue) {
    static <T> Field<T> required(int id, String name, Syntax<T> syntax) {
        return of(id, name, syntax, null);
    }

    static <T> Field<T> of(int id, String name, Syntax<T> syntax, @Nullable T defaultValue) {
        return new Field<>(
                Column.readCreate(
                        id, name, syntax, row -> decode(syntax, row.cells().get(name))),
                defaultValue);
    }

    /** Only for a row that is ready. */
    T in(Row row) {
        return requireNonNull(column.getter().get(row));
    }

    Map.Entry<String, Value> is(T value) {
        return Map.entry(column.name(), column.syntax().encode(value));
    }

    Optional<Map.Entry<String, Value>> after(Edit<Row> edit) {
        T value = edit.get(column);
        return Optional.ofNullable(value == null ? defaultValue : value).map(this::is);
    }

    /** How the store spells this column's values. */
    ValueType<Value> storedAs() {
        BaseType type = column.syntax().shape().type();
        if (type == BaseType.OBJECT_IDENTIFIER) {
            return new ValueType<>(
                    text -> new Value.Identifier(Oid.parse(text)),
                    value -> ((Value.Identifier) value).oid().toString());
        }
        return type == BaseType.OCTET_STRING
                ? Values.HEX.map(octets -> new Value.Binary(type, octets), value -> ((Value.Binary) value).octets())
                : Values.number(0, Integer.MAX_VALUE)
                        .map(number -> new Value.Numeric(type, number), value -> ((Value.Numeric) value).number());
    }

    private static <T> @Nullable T decode(Syntax<T> syntax, @Nullable Value value) {
        try {
            return value == null ? null : syntax.decode(value);
        } catch (BadValue impossible) {
            throw new IllegalStateException("a cell was kept without being checked", impossible);
        }
    }
}

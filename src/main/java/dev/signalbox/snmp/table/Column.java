package dev.signalbox.snmp.table;

import dev.signalbox.snmp.smi.RowStatus;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Value;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column over rows of type R. Keep a writable one in a constant: its {@link Edit} is asked by column. */
public record Column<R, T>(int id, String name, Syntax<T> syntax, Access access, Getter<R, T> getter) {
    /** Gives null where the row has no instance of this column. */
    @FunctionalInterface
    public interface Getter<R, T> {
        @Nullable
        T get(R row);
    }

    public static <R, T> Column<R, T> readOnly(int id, String name, Syntax<T> syntax, Getter<R, T> getter) {
        return new Column<>(id, name, syntax, Access.READ_ONLY, getter);
    }

    public static <R, T> Column<R, T> readWrite(int id, String name, Syntax<T> syntax, Getter<R, T> getter) {
        return new Column<>(id, name, syntax, Access.READ_WRITE, getter);
    }

    public static <R, T> Column<R, T> readCreate(int id, String name, Syntax<T> syntax, Getter<R, T> getter) {
        return new Column<>(id, name, syntax, Access.READ_CREATE, getter);
    }

    public static <R> Column<R, RowStatus> rowStatus(int id, String name, Function<R, RowStatus> status) {
        return readCreate(id, name, RowStatus.SYNTAX, status::apply);
    }

    @Nullable
    Value valueIn(R row) {
        T value = getter.get(row);
        return value == null ? null : syntax.encode(value);
    }
}

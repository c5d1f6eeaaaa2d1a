package dev.signalbox.snmp.table;

import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.smi.Varbind;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An object with the one instance .0. */
public final class Scalar<T> extends MibObject {
    /** Gives null while there is no instance. */
    @FunctionalInterface
    public interface Getter<T> {
        @Nullable
        T get();
    }

    @FunctionalInterface
    public interface Setter<T> {
        void stage(Transaction transaction, T value) throws Refusal;
    }

    private static final Oid ZERO = Oid.of(0);

    private final Oid instance;
    private final Syntax<T> syntax;
    private final Getter<T> getter;
    private final Setter<T> setter;

    private Scalar(String name, Oid oid, Access access, Syntax<T> syntax, Getter<T> getter, Setter<T> setter) {
        super(name, oid, access);
        instance = oid.append(ZERO);
        this.syntax = syntax;
        this.getter = getter;
        this.setter = setter;
    }

    public static <T> Scalar<T> readOnly(String name, Oid oid, Syntax<T> syntax, Getter<T> getter) {
        return new Scalar<>(name, oid, Access.READ_ONLY, syntax, getter, Scalar::neverSet);
    }

    public static <T> Scalar<T> readWrite(String name, Oid oid, Syntax<T> syntax, Getter<T> getter, Setter<T> setter) {
        return new Scalar<>(name, oid, Access.READ_WRITE, syntax, getter, setter);
    }

    /** An object that only notifications carry. */
    public static <T> Scalar<T> forNotify(String name, Oid oid, Syntax<T> syntax) {
        return new Scalar<>(name, oid, Access.FOR_NOTIFY, syntax, () -> null, Scalar::neverSet);
    }

    /** This object in a notification, with its value taken from the event. */
    public <E> Carried<E> carried(Function<E, T> value) {
        return new Carried<>(oid(), event -> new Varbind(instance, syntax.encode(value.apply(event))));
    }

    @Override
    public Syntax<T> syntax() {
        return syntax;
    }

    @Override
    @Nullable
    Value get(Oid name) {
        T value = name.equals(instance) ? getter.get() : null;
        return value == null ? null : syntax.encode(value);
    }

    @Override
    Cursor after(Oid start) {
        Value value = start.compareTo(instance) < 0 ? get(instance) : null;
        Iterator<Value> once = Stream.ofNullable(value).iterator();
        return () -> once.hasNext() ? new Varbind(instance, once.next()) : null;
    }

    @Override
    void plan(Assignment assignment, SetPlan plan) throws SetError {
        if (!assignment.instance().equals(ZERO)) {
            throw assignment.error(ErrorStatus.NO_CREATION, name() + " has only the instance 0");
        }
        plan.add(instance, this, assignment, (transaction, all) -> setter.stage(transaction, assignment.as(syntax)));
    }

    private static void neverSet(Transaction transaction, Object value) {
        throw new IllegalStateException("a SET reached an object that is not writable");
    }
}

package dev.signalbox.snmp.table;

import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.smi.Varbind;
import org.jspecify.annotations.Nullable;

/** A leaf of the tree: a scalar, or one column of a table. */
public abstract sealed class MibObject permits Scalar, TableColumn {
    /** Instances in order. */
    @FunctionalInterface
    public interface Cursor {
        /** Null once there are no more. */
        @Nullable
        Varbind next();
    }

    private final String name;
    private final Oid oid;
    private final Access access;

    MibObject(String name, Oid oid, Access access) {
        this.name = name;
        this.oid = oid;
        this.access = access;
    }

    public final String name() {
        return name;
    }

    public final Oid oid() {
        return oid;
    }

    public final Access access() {
        return access;
    }

    public abstract Syntax<?> syntax();

    /** The value of the instance with this full name, if it exists. */
    abstract @Nullable Value get(Oid instance);

    /** The instances greater than {@code start}, which is this object's OID or lies under it. */
    abstract Cursor after(Oid start);

    /** Adds an assignment, already known to fit the syntax, to the request's plan. */
    abstract void plan(Assignment assignment, SetPlan plan) throws SetError;
}

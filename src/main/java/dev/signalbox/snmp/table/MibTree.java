package dev.signalbox.snmp.table;

import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.smi.Varbind;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every object that a node serves, in OID order. It never changes, so readers share it without a lock. */
public final class MibTree {
    private final List<MibObject> objects;
    private final Oid[] oids;

    MibTree(Collection<MibObject> served) {
        objects = served.stream().sorted(Comparator.comparing(MibObject::oid)).toList();
        oids = objects.stream().map(MibObject::oid).toArray(Oid[]::new);
        for (int i = 1; i < oids.length; i++) {
            if (oids[i].startsWith(oids[i - 1])) {
                throw new IllegalStateException(objects.get(i).name() + " overlaps "
                        + objects.get(i - 1).name());
            }
        }
    }

    public List<MibObject> objects() {
        return objects;
    }

    /** The object of which {@code name} would be an instance. */
    public @Nullable MibObject objectAbove(Oid name) {
        int first = firstReaching(name);
        return first < oids.length && name.startsWith(oids[first]) ? objects.get(first) : null;
    }

    /** The instance's value, or noSuchObject or noSuchInstance. */
    public Value get(Oid name) {
        MibObject object = objectAbove(name);
        if (object == null || object.access() == Access.FOR_NOTIFY) {
            return Value.NO_SUCH_OBJECT;
        }
        Value value = object.get(name);
        return value == null ? Value.NO_SUCH_INSTANCE : value;
    }

    /** The instances greater than {@code start}. An object that is not {@code wanted} is passed over unread. */
    public MibObject.Cursor after(Oid start, Predicate<MibObject> wanted) {
        return new MibObject.Cursor() {
            private int next = firstReaching(start);
            private MibObject.Cursor current = () -> null;

            @Override
            public @Nullable Varbind next() {
                Varbind found = current.next();
                while (found == null && next < oids.length) {
                    MibObject object = objects.get(next++);
                    if (wanted.test(object)) {
                        current = object.after(start.startsWith(object.oid()) ? start : object.oid());
                        found = current.next();
                    }
                }
                return found;
            }
        };
    }

    /** As {@link #after}, but starting with {@code start} itself if that is an instance. */
    public MibObject.Cursor from(Oid start, Predicate<MibObject> wanted) {
        MibObject object = objectAbove(start);
        Value value = object != null && wanted.test(object) ? object.get(start) : null;
        Iterator<Value> first = Stream.ofNullable(value).iterator();
        MibObject.Cursor rest = after(start, wanted);
        return () -> first.hasNext() ? new Varbind(start, first.next()) : rest.next();
    }

    /** The first object that holds {@code name} or lies beyond it. */
    private int firstReaching(Oid name) {
        int found = Arrays.binarySearch(oids, name);
        if (found >= 0) {
            return found;
        }
        int beyond = -found - 1;
        return beyond > 0 && name.startsWith(oids[beyond - 1]) ? beyond - 1 : beyond;
    }
}

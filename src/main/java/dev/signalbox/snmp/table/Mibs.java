package dev.signalbox.snmp.table;

import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.view.Broadcast;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Where a node's parts declare what they serve, before the agent starts to listen. */
public final class Mibs {
    /** A row of sysORTable. */
    public record ModuleIdentity(String name, Oid oid) {}

    private final List<ModuleIdentity> modules = new ArrayList<>();
    private final List<MibObject> objects = new ArrayList<>();
    private final List<Table<?, ?>> tables = new ArrayList<>();
    private final List<Notification.Type> notificationTypes = new ArrayList<>();
    private final Broadcast<Notification> notifications = new Broadcast<>();
    private volatile Predicate<Notification.Type> gate = type -> true;

    public void module(String name, Oid identity) {
        modules.add(new ModuleIdentity(name, identity));
    }

    public <T> Scalar<T> add(Scalar<T> scalar) {
        objects.add(scalar);
        return scalar;
    }

    public <K, R> Table<K, R> add(Table<K, R> table) {
        tables.add(table);
        objects.addAll(table.objects());
        return table;
    }

    /** Declares a notification, and gives what sends it for an event. Sending never blocks. */
    public <E> Consumer<E> notification(String name, Oid oid, List<Carried<E>> carried) {
        var type = new Notification.Type(
                name, oid, carried.stream().map(Carried::object).toList());
        notificationTypes.add(type);
        return event -> {
            if (gate.test(type)) {
                notifications.accept(new Notification(
                        type,
                        carried.stream()
                                .map(object -> object.varbind().apply(event))
                                .toList()));
            }
        };
    }

    /** Sets what is asked before each notification is built, so that one which is held back costs next to nothing. */
    public void admitBy(Predicate<Notification.Type> admits) {
        gate = admits;
    }

    public Broadcast<Notification> notifications() {
        return notifications;
    }

    public List<ModuleIdentity> modules() {
        return List.copyOf(modules);
    }

    public List<Table<?, ?>> tables() {
        return List.copyOf(tables);
    }

    public List<Notification.Type> notificationTypes() {
        return List.copyOf(notificationTypes);
    }

    /** The tree of all that has been declared so far. */
    public MibTree tree() {
        return new MibTree(objects);
    }
}

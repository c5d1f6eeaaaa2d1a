package dev.signalbox.cmip.objects;

import static dev.signalbox.cmip.schema.SystemDefinitions.COMMUNICATIONS_ENTITY_ID;
import static dev.signalbox.cmip.schema.SystemDefinitions.NETWORK_ENTITY;
import static dev.signalbox.cmip.schema.SystemDefinitions.NETWORK_SUBSYSTEM;
import static dev.signalbox.cmip.schema.SystemDefinitions.OPERATIONAL_STATE;
import static dev.signalbox.cmip.schema.SystemDefinitions.SUBSYSTEM_ID;
import static dev.signalbox.cmip.schema.SystemDefinitions.SYSTEM;
import static dev.signalbox.cmip.schema.SystemDefinitions.SYSTEM_ID;
import static dev.signalbox.cmip.schema.SystemDefinitions.SYSTEM_TITLE;
import static dev.signalbox.cmip.schema.SystemDefinitions.USAGE_STATE;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.events.Discriminators;
import dev.signalbox.cmip.model.Containment;
import dev.signalbox.cmip.model.ManagedClass;
import dev.signalbox.cmip.model.Tree;
import dev.signalbox.cmip.protocol.Name;
import dev.signalbox.cmip.schema.States;

/** The top of the tree: the system, and below it the network layer that holds a router. */
public final class SystemObjects {
    private static final Ber SUBSYSTEM_NAME = Ber.text("NetworkSubsystem");
    private static final Ber ENTITY_NAME = Ber.text("NetworkEntity");

    // Whoever can read these has reached a running node, and is using it.
    private static final Ber ENABLED = States.operational(true);
    private static final Ber ACTIVE = Ber.enumerated(1);

    /** Where idrpConfig stands. */
    static final Name ENTITY =
            Name.ROOT.child(SUBSYSTEM_ID.is(SUBSYSTEM_NAME)).child(COMMUNICATIONS_ENTITY_ID.is(ENTITY_NAME));

    private SystemObjects() {}

    /** The tree of a node that has no router. */
    public static Tree tree(String nodeName, Discriminators discriminators) {
        return new Tree(system(discriminators), nodeName);
    }

    static <R> Tree tree(String nodeName, Discriminators discriminators, ManagedClass<R> idrpConfig, R router) {
        var entity = new ManagedClass<R>(NETWORK_ENTITY)
                .get(COMMUNICATIONS_ENTITY_ID, same -> ENTITY_NAME)
                .get(OPERATIONAL_STATE, same -> ENABLED)
                .contains(Containment.single(idrpConfig, same -> same));
        var subsystem = new ManagedClass<R>(NETWORK_SUBSYSTEM)
                .get(SUBSYSTEM_ID, same -> SUBSYSTEM_NAME)
                .contains(Containment.single(entity, same -> same));
        return new Tree(system(discriminators).contains(Containment.single(subsystem, name -> router)), nodeName);
    }

    private static ManagedClass<String> system(Discriminators discriminators) {
        return new ManagedClass<String>(SYSTEM)
                .get(SYSTEM_ID, Ber::text)
                .get(SYSTEM_TITLE, name -> Ber.NULL)
                .get(OPERATIONAL_STATE, name -> ENABLED)
                .get(USAGE_STATE, name -> ACTIVE)
                .contains(discriminators.containment());
    }
}

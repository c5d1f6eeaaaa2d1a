package dev.signalbox.cmip.model;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.CmipError;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.protocol.Name;
import dev.signalbox.cmip.protocol.Selection;
import dev.signalbox.cmip.schema.SystemDefinitions;
import dev.signalbox.wire.MalformedPdu;
import java.util.List;
import java.util.Optional;

/** The containment tree below one system. Any thread may read it. */
public final class Tree {
    private final ManagedObject<?> byLocalName;
    private final ManagedObject<?> byFullName;

    public <T> Tree(ManagedClass<T> system, T resource) {
        byLocalName = new ManagedObject<>(system, Name.ROOT, resource);
        byFullName = new ManagedObject<>(system, new Name(false, List.of(system.relativeName(resource))), resource);
    }

    public Optional<ManagedClass<?>> type(Identifier objectClass) {
        return byLocalName
                .type()
                .family()
                .filter(type -> type.definition().id().equals(objectClass))
                .findFirst();
    }

    /** The object keeps the form of name that it was found by, and so do its subordinates. */
    public Optional<ManagedObject<?>> find(Name name) {
        List<AttributeValue> parts = name.parts();
        if (!name.local()
                && (parts.isEmpty() || !parts.get(0).equals(byFullName.name().last()))) {
            return Optional.empty();
        }
        Optional<ManagedObject<?>> found = Optional.of(name.local() ? byLocalName : byFullName);
        for (AttributeValue part : parts.subList(name.local() ? 0 : 1, parts.size())) {
            found = found.flatMap(superior -> superior.child(part));
        }
        return found;
    }

    /** Finds the object that an ObjectInstance names, or throws {@code error} with that name. */
    public ManagedObject<?> require(Ber instance, CmipError error) throws CmipException {
        try {
            return find(Name.decode(instance)).orElseThrow(() -> new CmipException(error, instance));
        } catch (MalformedPdu namesNothing) {
            throw new CmipException(error, instance);
        }
    }

    /** Finds the base object, checks the filter, and starts a walk of the scope. */
    public Walk select(Selection selection) throws CmipException {
        Identifier objectClass = selection.objectClass();
        boolean anyClass = objectClass.equals(SystemDefinitions.ACTUAL_CLASS.id());
        if (!anyClass && type(objectClass).isEmpty()) {
            throw new CmipException(CmipError.NO_SUCH_OBJECT_CLASS, objectClass.encode());
        }
        ManagedObject<?> base = require(selection.instance(), CmipError.NO_SUCH_OBJECT_INSTANCE);
        if (!anyClass && !base.subject().objectClass().equals(objectClass)) {
            throw new CmipException(
                    CmipError.CLASS_INSTANCE_CONFLICT, Ber.sequence(objectClass.encode(), selection.instance()));
        }
        try {
            return new Walk(base, selection.scope(), Criterion.of(selection.filter()));
        } catch (MalformedPdu e) {
            throw new CmipException(CmipError.INVALID_FILTER, selection.filter().encode());
        }
    }
}

package dev.signalbox.cmip.manager;

import static java.util.Objects.requireNonNull;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.notation.Labels;
import dev.signalbox.cmip.notation.NameText;
import dev.signalbox.cmip.notation.ValueParser;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.Filter;
import dev.signalbox.cmip.protocol.Name;
import dev.signalbox.cmip.protocol.Request;
import dev.signalbox.cmip.protocol.Scope;
import dev.signalbox.cmip.protocol.Selection;
import dev.signalbox.cmip.protocol.Subject;
import dev.signalbox.cmip.schema.ObjectClass;
import dev.signalbox.cmip.schema.SystemDefinitions;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a person means by CLASS, CLASS=VALUE or a path from the system. A class alone means its only object, or all of
 * its objects if it can have many.
 */
public record Target(
        @Nullable ObjectClass type,
        @Nullable Ber value,
        @Nullable Name path) {
    /** @throws IllegalArgumentException saying what was expected */
    public static Target parse(String text) {
        if (text.startsWith("/")) {
            return new Target(null, null, NameText.parsePath(text));
        }
        String[] parts = text.split("=", 2);
        ObjectClass type = Labels.require(parts[0].strip(), ObjectClass.class, "a class");
        return new Target(type, parts.length == 1 ? null : ValueParser.parse(type.naming(), parts[1]), null);
    }

    public boolean isWholeClass() {
        return type != null && type.many() && value == null;
    }

    /** Asks the agent for whatever part of the name was not given. A whole class has a scope of its own. */
    public Selection select(Manager manager, Scope scope, Filter filter, boolean atomic) throws IOException {
        if (type == null) {
            return new Selection(
                    SystemDefinitions.ACTUAL_CLASS.id(), requireNonNull(path).encode(), atomic, scope, filter);
        }
        if (!isWholeClass()) {
            return new Selection(type.id(), name(manager, type).encode(), atomic, scope, filter);
        }
        ObjectClass superior = requireNonNull(type.superior());
        Filter both = filter.equals(Filter.ALL) ? isOf(type) : new Filter.And(List.of(isOf(type), filter));
        return new Selection(superior.id(), only(manager, superior).encode(), atomic, Scope.FIRST_LEVEL, both);
    }

    /**
     * Without a value, the agent chooses the name.
     *
     * @param reference an object whose settings the new one starts from
     */
    public Request.Create create(Manager manager, @Nullable Ber reference, List<AttributeValue> attributes)
            throws IOException {
        ObjectClass created = requireNonNull(type);
        return new Request.Create(
                created.id(), value == null ? null : name(manager, created).encode(), null, reference, attributes);
    }

    private Name name(Manager manager, ObjectClass of) throws IOException {
        if (value == null) {
            return only(manager, of);
        }
        Name above = of.superior() == null ? new Name(false, List.of()) : only(manager, of.superior());
        return above.child(of.naming().is(value));
    }

    private static Name only(Manager manager, ObjectClass type) throws IOException {
        if (type.superior() == null) {
            return Name.ROOT;
        }
        var level = new Scope(type.level(), type.level());
        var everyOne = new Selection(SystemDefinitions.SYSTEM.id(), Name.ROOT.encode(), false, level, isOf(type));
        return manager.perform(new Request.Get(everyOne, List.of())).stream()
                .flatMap(reply -> Stream.ofNullable(reply.subject()))
                .map(Subject::name)
                .findFirst()
                .orElseThrow(() -> new IOException("the agent has no " + type.label()));
    }

    private static Filter isOf(ObjectClass type) {
        return new Filter.Comparison(
                Filter.Relation.EQUALITY,
                SystemDefinitions.OBJECT_CLASS.is(type.id().encode()));
    }
}

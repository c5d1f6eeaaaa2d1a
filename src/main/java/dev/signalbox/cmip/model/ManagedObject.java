package dev.signalbox.cmip.model;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.Answer;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.protocol.Name;
import dev.signalbox.cmip.protocol.Subject;
import dev.signalbox.cmip.schema.Attribute;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A live resource seen as an object of its class. It is made for one request, and holds no value of its own. */
public record ManagedObject<T>(ManagedClass<T> type, Name name, T resource) implements Attributes {
    public Subject subject() {
        return new Subject(type.definition().id(), name);
    }

    @Override
    public @Nullable Ber read(Identifier attribute) {
        Property<T> property = type.properties().get(attribute);
        return property == null ? null : property.reader().apply(resource);
    }

    /** The answer to a get of these attributes and groups, or of every attribute if there is no list. */
    public Answer get(@Nullable Collection<Identifier> wanted) {
        Set<Identifier> ids = new LinkedHashSet<>();
        for (Identifier id : wanted == null ? type.properties().keySet() : wanted) {
            List<Attribute> group = type.groups().get(id);
            ids.addAll(
                    group == null
                            ? List.of(id)
                            : group.stream().map(Attribute::id).toList());
        }
        List<Identifier> lacking =
                ids.stream().filter(id -> !type.properties().containsKey(id)).toList();
        return Answer.read(subject(), values(ids), lacking);
    }

    /** The values of those attributes that the object has. */
    public List<AttributeValue> values(Collection<Identifier> attributes) {
        List<AttributeValue> values = new ArrayList<>();
        for (Identifier attribute : attributes) {
            Ber value = read(attribute);
            if (value != null) {
                values.add(new AttributeValue(attribute, value));
            }
        }
        return values;
    }

    public boolean mayBeChangedBy(Caller caller) {
        return type.mayBeChangedBy(caller, resource);
    }

    public Optional<ManagedObject<?>> child(AttributeValue relativeName) {
        return type.subordinates().stream()
                .filter(below -> below.type().definition().naming().id().equals(relativeName.id()))
                .findFirst()
                .flatMap(below -> below.find(resource, name, relativeName.value()));
    }

    /** One iterator for each class of subordinate. */
    List<Iterator<ManagedObject<?>>> children() {
        return type.subordinates().stream()
                .map(below -> below.list(resource, name))
                .toList();
    }
}

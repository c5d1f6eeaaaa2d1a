package dev.signalbox.cmip.model;

import static java.util.Objects.requireNonNull;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.cmip.schema.ObjectClass;
import dev.signalbox.cmip.schema.SystemDefinitions;
import dev.signalbox.cmip.schema.Term;
import dev.signalbox.cmip.schema.Timers;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.wire.MalformedPdu;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class as it is served: its attributes, groups, actions and subordinates, declared once over resources of one type.
 * Scoping, filtering, type checks, access and errors are done for all classes elsewhere. Declare it whole before use.
 */
public final class ManagedClass<T> {
    private final ObjectClass definition;
    private final Map<Identifier, Property<T>> properties = new LinkedHashMap<>();
    private final Map<Identifier, List<Attribute>> groups = new LinkedHashMap<>();
    private final Map<Identifier, Performer<T>> actions = new LinkedHashMap<>();
    private final Set<Identifier> initialSettings = new LinkedHashSet<>();
    private final Set<Identifier> initialStandIns = new HashSet<>();
    private final List<Term> notifications = new ArrayList<>();
    private final List<Containment<T, ?>> subordinates = new ArrayList<>();
    private @Nullable Deleter<T> deleter;
    private @Nullable BiPredicate<T, Caller> ownership;

    @FunctionalInterface
    public interface Performer<T> {
        /**
         * Stages the action, and gives its reply.
         *
         * @throws MalformedPdu if the information is not what the action takes
         * @throws CmipException noSuchArgument, if it holds a parameter that the action does not have
         */
        Ber stage(Transaction transaction, T resource, @Nullable Ber information)
                throws Refusal, MalformedPdu, CmipException;
    }

    @FunctionalInterface
    public interface Deleter<T> {
        void stage(Transaction transaction, T resource) throws Refusal;
    }

    /** Starts with the attributes that every class inherits from top. */
    public ManagedClass(ObjectClass definition) {
        this.definition = definition;
        Ber objectClass = definition.id().encode();
        Ber nameBinding = definition.nameBinding().id().encodePlain();
        get(SystemDefinitions.OBJECT_CLASS, resource -> objectClass);
        get(SystemDefinitions.NAME_BINDING, resource -> nameBinding);
    }

    public ManagedClass<T> get(Attribute attribute, Function<T, Ber> reader) {
        return add(new Property<>(attribute, reader, null, null));
    }

    public ManagedClass<T> count(Attribute attribute, ToLongFunction<T> reader) {
        return get(attribute, resource -> Ber.integer(reader.applyAsLong(resource)));
    }

    public ManagedClass<T> timer(Attribute attribute, Function<T, Duration> reader) {
        return get(attribute, resource -> Timers.encode(reader.apply(resource)));
    }

    public ManagedClass<T> replace(Attribute attribute, Function<T, Ber> reader, Property.Writer<T> writer) {
        return add(new Property<>(attribute, reader, writer, null));
    }

    public ManagedClass<T> replace(
            Attribute attribute, Function<T, Ber> reader, Property.Writer<T> writer, Ber defaultValue) {
        return add(new Property<>(attribute, reader, writer, defaultValue));
    }

    public ManagedClass<T> group(Term group, Attribute... members) {
        groups.put(group.id(), List.of(members));
        return this;
    }

    public ManagedClass<T> action(Term action, Performer<T> performer) {
        actions.put(action.id(), performer);
        return this;
    }

    public ManagedClass<T> emits(Term... types) {
        notifications.addAll(List.of(types));
        return this;
    }

    public ManagedClass<T> contains(Containment<T, ?> containment) {
        subordinates.add(containment);
        return this;
    }

    /** Names what a create may give besides the name, and what it copies from a reference object. */
    public ManagedClass<T> createdWith(Attribute... settings) {
        Arrays.stream(settings).map(Attribute::id).forEach(initialSettings::add);
        return this;
    }

    /** Names attributes that a create may give in place of a setting. They are never copied. */
    public ManagedClass<T> alsoCreatedWith(Attribute... standIns) {
        Arrays.stream(standIns).map(Attribute::id).forEach(initialStandIns::add);
        return this;
    }

    public ManagedClass<T> deletedBy(Deleter<T> stager) {
        deleter = stager;
        return this;
    }

    /** Lets a read-only manager create objects of this class, and change those that it owns. */
    public ManagedClass<T> ownedWhen(BiPredicate<T, Caller> owns) {
        ownership = owns;
        return this;
    }

    public ObjectClass definition() {
        return definition;
    }

    public Map<Identifier, Property<T>> properties() {
        return Collections.unmodifiableMap(properties);
    }

    public Map<Identifier, List<Attribute>> groups() {
        return Collections.unmodifiableMap(groups);
    }

    public Map<Identifier, Performer<T>> actions() {
        return Collections.unmodifiableMap(actions);
    }

    public List<Term> notifications() {
        return Collections.unmodifiableList(notifications);
    }

    public List<Containment<T, ?>> subordinates() {
        return Collections.unmodifiableList(subordinates);
    }

    public Optional<Deleter<T>> deleter() {
        return Optional.ofNullable(deleter);
    }

    /** This class and every class below it. */
    public Stream<ManagedClass<?>> family() {
        return Stream.concat(
                Stream.of(this),
                subordinates.stream().flatMap(below -> below.type().family()));
    }

    public Set<Identifier> initialSettings() {
        return Collections.unmodifiableSet(initialSettings);
    }

    /** Whether a create may give this attribute. The class and the name binding may be given, if they are the right ones. */
    public boolean acceptsAtCreation(AttributeValue given) {
        return initialSettings.contains(given.id())
                || initialStandIns.contains(given.id())
                || given.id().equals(definition.naming().id())
                || given.equals(
                        SystemDefinitions.OBJECT_CLASS.is(definition.id().encode()))
                || given.equals(SystemDefinitions.NAME_BINDING.is(
                        definition.nameBinding().id().encodePlain()));
    }

    public boolean mayBeCreatedBy(Caller caller) {
        return caller.mayWrite() || ownership != null;
    }

    boolean mayBeChangedBy(Caller caller, T resource) {
        return caller.mayWrite() || (ownership != null && ownership.test(resource, caller));
    }

    AttributeValue relativeName(T resource) {
        Attribute naming = definition.naming();
        return naming.is(requireNonNull(properties.get(naming.id())).reader().apply(resource));
    }

    private ManagedClass<T> add(Property<T> property) {
        properties.put(property.attribute().id(), property);
        return this;
    }
}

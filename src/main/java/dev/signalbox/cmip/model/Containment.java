package dev.signalbox.cmip.model;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.Name;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.wire.MalformedPdu;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A name binding at work: how the subordinates of one class are listed, found and created below a resource. */
public record Containment<S, T>(
        ManagedClass<T> type,
        Function<S, Iterator<T>> lister,
        Finder<S, T> finder,
        @Nullable Creator<S> creator) {
    @FunctionalInterface
    public interface Finder<S, T> {
        /** Null, or MalformedPdu, if nothing has this value of the naming attribute. */
        @Nullable
        T find(S superior, Ber name) throws MalformedPdu;
    }

    @FunctionalInterface
    public interface Creator<S> {
        /** Stages the new object, and gives the value of its naming attribute. */
        Ber stage(Transaction transaction, S superior, InitialValues values, Caller caller)
                throws Refusal, CmipException;
    }

    /** Exactly one subordinate, which no manager creates. */
    public static <S, T> Containment<S, T> single(ManagedClass<T> type, Function<S, T> subordinate) {
        return new Containment<>(
                type,
                superior -> List.of(subordinate.apply(superior)).iterator(),
                (superior, name) -> {
                    T only = subordinate.apply(superior);
                    return type.relativeName(only).value().equals(name) ? only : null;
                },
                null);
    }

    Iterator<ManagedObject<?>> list(S superior, Name superiorName) {
        Iterator<T> resources = lister.apply(superior);
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return resources.hasNext();
            }

            @Override
            public ManagedObject<?> next() {
                return object(resources.next(), superiorName);
            }
        };
    }

    Optional<ManagedObject<?>> find(S superior, Name superiorName, Ber name) {
        try {
            return Optional.ofNullable(finder.find(superior, name)).map(resource -> object(resource, superiorName));
        } catch (MalformedPdu noSuchName) {
            return Optional.empty();
        }
    }

    private ManagedObject<?> object(T resource, Name superiorName) {
        return new ManagedObject<>(type, superiorName.child(type.relativeName(resource)), resource);
    }
}

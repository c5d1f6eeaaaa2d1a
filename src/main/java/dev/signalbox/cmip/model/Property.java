package dev.signalbox.cmip.model;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.cmip.schema.Syntax;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.wire.MalformedPdu;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one attribute of a resource is read, and written if it can be.
 *
 * @param defaultValue what set-to-default gives it
 */
public record Property<T>(
        Attribute attribute,
        Function<T, Ber> reader,
        @Nullable Writer<T> writer,
        @Nullable Ber defaultValue) {
    /** Stages a new value, which has the attribute's syntax. */
    @FunctionalInterface
    public interface Writer<T> {
        /** @throws MalformedPdu if the value is out of range, as does IllegalArgumentException */
        void stage(Transaction transaction, T resource, Ber value) throws Refusal, MalformedPdu;

        /** Stages a set that was made by adding to {@code before} and removing from it. It may have moved on since. */
        default void stageEdit(Transaction transaction, T resource, Ber before, Ber value)
                throws Refusal, MalformedPdu {
            stage(transaction, resource, value);
        }
    }

    /** Whether values can be added and removed. */
    public boolean isWritableSet() {
        return writer != null && attribute.syntax() instanceof Syntax.SetOf;
    }
}

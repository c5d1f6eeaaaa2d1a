package dev.signalbox.cmip.agent;

import static java.util.Objects.requireNonNull;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.ManagedObject;
import dev.signalbox.cmip.model.Property;
import dev.signalbox.cmip.model.Tree;
import dev.signalbox.cmip.notation.ModificationText;
import dev.signalbox.cmip.protocol.Answer;
import dev.signalbox.cmip.protocol.CmipError;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.protocol.Modification;
import dev.signalbox.cmip.schema.Syntax;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.wire.MalformedPdu;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** M-SET on one object. Its modifications are made all or not at all, and an error lists those that are at fault. */
record SetChange(List<Modification> modifications, Tree tree) implements Change {
    @Override
    public String describe(String objects) {
        return "set " + objects + " "
                + modifications.stream().map(ModificationText::print).collect(Collectors.joining(" "));
    }

    @Override
    public <T> Supplier<Answer> stage(Transaction transaction, ManagedObject<T> object) throws Refusal {
        Map<Identifier, Ber> values = new LinkedHashMap<>();
        Map<Identifier, Ber> edited = new HashMap<>();
        Map<Modification, CmipError> faults = new LinkedHashMap<>();
        for (Modification modification : modifications) {
            try {
                Ber soFar = values.get(modification.attribute());
                values.put(modification.attribute(), newValue(object, modification, soFar, edited));
            } catch (CmipException e) {
                faults.put(modification, e.error());
            } catch (MalformedPdu e) {
                faults.put(modification, CmipError.INVALID_ATTRIBUTE_VALUE);
            }
        }
        if (!faults.isEmpty()) {
            String why =
                    faults.values().stream().distinct().map(CmipError::label).collect(Collectors.joining(", "));
            throw new Denial(Refusal.Reason.WRONG_VALUE, why, Answer.notModified(object.subject(), faults));
        }
        for (Map.Entry<Identifier, Ber> value : values.entrySet()) {
            write(transaction, object, value.getKey(), edited.get(value.getKey()), value.getValue());
        }
        // The resource may be a row that the change has replaced, so it is found again.
        return () -> Answer.modified(
                object.subject(), tree.find(object.name()).orElse(object).values(values.keySet()));
    }

    /**
     * @param soFar what earlier modifications of this request have made of the attribute, if anything
     * @param edited takes the value of a set as it was read, if values are added to it or removed
     */
    private static <T> Ber newValue(
            ManagedObject<T> object, Modification modification, @Nullable Ber soFar, Map<Identifier, Ber> edited)
            throws CmipException, MalformedPdu {
        Property<T> property = object.type().properties().get(modification.attribute());
        long operator = modification.operator();
        if (property == null) {
            throw new CmipException(CmipError.NO_SUCH_ATTRIBUTE, null);
        }
        if (operator < Modification.REPLACE || operator > Modification.SET_TO_DEFAULT) {
            throw new CmipException(CmipError.INVALID_OPERATOR, null);
        }
        if (property.writer() == null) {
            throw new CmipException(CmipError.INVALID_OPERATION, null);
        }
        if (operator == Modification.SET_TO_DEFAULT && property.defaultValue() != null) {
            return property.defaultValue();
        }
        if (operator == Modification.SET_TO_DEFAULT
                || (operator != Modification.REPLACE && !property.isWritableSet())) {
            throw new CmipException(CmipError.INVALID_OPERATION, null);
        }
        if (modification.value() == null) {
            throw new MalformedPdu("no value");
        }
        Syntax syntax = property.attribute().syntax();
        Ber given = syntax.canonical(modification.value());
        if (operator == Modification.REPLACE) {
            return given;
        }
        Ber before = soFar == null ? syntax.canonical(property.reader().apply(object.resource())) : soFar;
        if (soFar == null) {
            edited.put(modification.attribute(), before);
        }
        Set<Ber> members = new LinkedHashSet<>(before.members());
        given.members().forEach(operator == Modification.ADD_VALUES ? members::add : members::remove);
        return Ber.of(Ber.SET, List.copyOf(members));
    }

    private <T> void write(
            Transaction transaction, ManagedObject<T> object, Identifier attribute, @Nullable Ber before, Ber value)
            throws Refusal {
        Property.Writer<T> writer = requireNonNull(
                requireNonNull(object.type().properties().get(attribute)).writer());
        try {
            if (before == null) {
                writer.stage(transaction, object.resource(), value);
            } else {
                writer.stageEdit(transaction, object.resource(), before, value);
            }
        } catch (MalformedPdu | IllegalArgumentException wrong) {
            throw invalid(object, attribute, wrong);
        } catch (Refusal refusal) {
            throw refusal.reason() == Refusal.Reason.WRONG_VALUE ? invalid(object, attribute, refusal) : refusal;
        }
    }

    private Denial invalid(ManagedObject<?> object, Identifier attribute, Exception why) {
        Map<Modification, CmipError> faults = new LinkedHashMap<>();
        modifications.stream()
                .filter(modification -> modification.attribute().equals(attribute))
                .forEach(modification -> faults.put(modification, CmipError.INVALID_ATTRIBUTE_VALUE));
        return new Denial(
                Refusal.Reason.WRONG_VALUE,
                String.valueOf(why.getMessage()),
                Answer.notModified(object.subject(), faults));
    }
}

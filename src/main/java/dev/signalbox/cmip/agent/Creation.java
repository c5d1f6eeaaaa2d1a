package dev.signalbox.cmip.agent;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.Containment;
import dev.signalbox.cmip.model.InitialValues;
import dev.signalbox.cmip.model.ManagedClass;
import dev.signalbox.cmip.model.ManagedObject;
import dev.signalbox.cmip.model.Tree;
import dev.signalbox.cmip.model.Walk;
import dev.signalbox.cmip.notation.ValueText;
import dev.signalbox.cmip.protocol.Answer;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.CmipError;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.Filter;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.protocol.Name;
import dev.signalbox.cmip.protocol.Request;
import dev.signalbox.cmip.protocol.Scope;
import dev.signalbox.cmip.protocol.Selection;
import dev.signalbox.cmip.protocol.Subject;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.cmip.schema.ObjectClass;
import dev.signalbox.cmip.schema.Schema;
import dev.signalbox.cmip.schema.SystemDefinitions;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.wire.MalformedPdu;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** M-CREATE. All of it runs on the change thread, inside the transaction, so that what it finds stays true. */
final class Creation {
    private final Request.Create request;
    private final Exchange exchange;
    private final Tree tree;
    private Name name = Name.ROOT;
    private @Nullable CmipException error;

    Creation(Request.Create request, Exchange exchange) {
        this.request = request;
        this.exchange = exchange;
        tree = exchange.tree();
    }

    Exchange.Step make() {
        try {
            exchange.changes().make(exchange.caller().requester(), describe(), transaction -> {
                try {
                    stage(transaction);
                } catch (CmipException e) {
                    error = e;
                    throw new Refusal(Refusal.Reason.WRONG_VALUE, e.error().label());
                }
            });
        } catch (Refusal refusal) {
            CmipException named = error;
            return named == null
                    ? () -> exchange.finish(Denial.answer(refusal, new Subject(request.objectClass(), name)))
                    : () -> exchange.fail(named);
        }
        return () -> exchange.finish(tree.find(name)
                .map(created -> created.get(null))
                .orElseGet(() -> Answer.read(new Subject(request.objectClass(), name), List.of(), List.of())));
    }

    private void stage(Transaction transaction) throws Refusal, CmipException {
        ManagedClass<?> type = tree.type(request.objectClass())
                .orElseThrow(() -> new CmipException(
                        CmipError.NO_SUCH_OBJECT_CLASS, request.objectClass().encode()));
        ObjectClass superiorClass = type.definition().superior();
        if (superiorClass == null || !type.mayBeCreatedBy(exchange.caller())) {
            throw new CmipException(CmipError.ACCESS_DENIED, null);
        }
        Map<Identifier, Ber> values = values(type);
        ManagedObject<?> superior;
        if (request.instance() != null) {
            name = ownName(type, request.instance());
            superior = tree.require(name.parent().encode(), CmipError.NO_SUCH_OBJECT_INSTANCE);
            Ber given = values.put(name.last().id(), name.last().value());
            if (given != null && !given.equals(name.last().value())) {
                throw new CmipException(
                        CmipError.INVALID_ATTRIBUTE_VALUE,
                        new AttributeValue(name.last().id(), given).encode());
            }
        } else if (request.superior() != null) {
            superior = tree.require(request.superior(), CmipError.NO_SUCH_OBJECT_INSTANCE);
        } else {
            superior = onlyObjectOf(superiorClass);
        }
        stageBelow(transaction, superior, type.definition(), values);
    }

    private <S> void stageBelow(
            Transaction transaction, ManagedObject<S> superior, ObjectClass type, Map<Identifier, Ber> values)
            throws Refusal, CmipException {
        Ber ownName = values.get(type.naming().id());
        name = ownName == null
                ? superior.name()
                : superior.name().child(type.naming().is(ownName));
        Containment.Creator<S> creator = superior.type().subordinates().stream()
                .filter(below -> below.type().definition().equals(type))
                .findFirst()
                .orElseThrow(() -> new CmipException(CmipError.INVALID_OBJECT_INSTANCE, name.encode()))
                .creator();
        if (ownName != null && tree.find(name).isPresent()) {
            throw new CmipException(CmipError.DUPLICATE_MANAGED_OBJECT_INSTANCE, name.encode());
        }
        if (creator == null) {
            throw new CmipException(CmipError.ACCESS_DENIED, null);
        }
        Ber chosen = creator.stage(transaction, superior.resource(), new InitialValues(values), exchange.caller());
        name = superior.name().child(type.naming().is(chosen));
    }

    private static Name ownName(ManagedClass<?> type, Ber instance) throws CmipException {
        Attribute naming = type.definition().naming();
        try {
            Name decoded = Name.decode(instance);
            if (!decoded.parts().isEmpty()
                    && decoded.last().id().equals(naming.id())
                    && naming.syntax().fits(decoded.last().value())) {
                return decoded;
            }
        } catch (MalformedPdu e) {
            throw new CmipException(CmipError.INVALID_OBJECT_INSTANCE, instance);
        }
        throw new CmipException(CmipError.INVALID_OBJECT_INSTANCE, instance);
    }

    /** Each class that can hold new objects has one object, so a request need not name the superior. */
    private ManagedObject<?> onlyObjectOf(ObjectClass type) throws CmipException {
        var level = new Scope(type.level(), type.level());
        Walk walk =
                tree.select(new Selection(SystemDefinitions.SYSTEM.id(), Name.ROOT.encode(), false, level, Filter.ALL));
        while (!walk.isDone()) {
            Optional<ManagedObject<?>> found =
                    walk.visit().filter(object -> object.type().definition().equals(type));
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new CmipException(CmipError.NO_SUCH_OBJECT_INSTANCE, Name.ROOT.encode());
    }

    /** The reference object's settings, overlaid with the request's. */
    private Map<Identifier, Ber> values(ManagedClass<?> type) throws CmipException {
        Map<Identifier, Ber> values = new HashMap<>();
        if (request.reference() != null) {
            ManagedObject<?> model = tree.require(request.reference(), CmipError.NO_SUCH_REFERENCE_OBJECT);
            if (!model.type().equals(type)) {
                throw new CmipException(
                        CmipError.CLASS_INSTANCE_CONFLICT,
                        Ber.sequence(request.objectClass().encode(), request.reference()));
            }
            model.values(type.initialSettings()).forEach(copied -> values.put(copied.id(), copied.value()));
        }
        for (AttributeValue given : request.attributes()) {
            if (!type.properties().containsKey(given.id())) {
                throw new CmipException(CmipError.NO_SUCH_ATTRIBUTE, given.id().encode());
            }
            if (!type.acceptsAtCreation(given)) {
                throw new CmipException(CmipError.INVALID_ATTRIBUTE_VALUE, given.encode());
            }
            values.put(given.id(), given.value());
        }
        return values;
    }

    private String describe() {
        StringJoiner words = new StringJoiner(" ").add("create").add(Schema.label(request.objectClass()));
        if (request.instance() != null) {
            words.add(ValueText.print(SystemDefinitions.MANAGED_OBJECT_INSTANCE.is(request.instance())));
        }
        request.attributes().forEach(given -> words.add(ValueText.printPair(given)));
        return words.toString();
    }
}

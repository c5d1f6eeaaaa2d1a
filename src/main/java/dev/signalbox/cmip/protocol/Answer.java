package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the agent says about one object, in both its forms: as the operation's only reply, and as a linked reply. */
public final class Answer {
    static final int GET_RESULT = 0xA0;
    static final int GET_LIST_ERROR = 0xA1;
    static final int SET_RESULT = 0xA2;
    static final int SET_LIST_ERROR = 0xA3;
    static final int ACTION_RESULT = 0xA4;
    static final int PROCESSING_FAILURE = 0xA5;
    static final int DELETE_RESULT = 0xA6;
    static final int ACTION_ERROR = 0xA7;
    static final int DELETE_ERROR = 0xA8;

    /** What follows the class and the name in most replies. */
    static final int BODY = 0xA6;

    static final int ATTRIBUTE_ERROR = 0xA0;
    static final int ATTRIBUTE = 0xA1;
    static final int SPECIFIC_ERROR = 0xA5;

    private final @Nullable CmipError error;
    private final @Nullable Ber alone;
    private final int linkedTag;
    private final Ber linked;

    private Answer(@Nullable CmipError error, @Nullable Ber alone, int linkedTag, Ber linked) {
        this.error = error;
        this.alone = alone;
        this.linkedTag = linkedTag;
        this.linked = linked;
    }

    private Answer(@Nullable CmipError error, int linkedTag, Ber bothForms) {
        this(error, bothForms, linkedTag, bothForms);
    }

    /** The result of a get or a create; a list error if the object lacks some of what was asked for. */
    public static Answer read(Subject subject, List<AttributeValue> values, List<Identifier> lacking) {
        if (lacking.isEmpty()) {
            return new Answer(null, GET_RESULT, subject.head(attributes(values)));
        }
        List<Ber> entries = new ArrayList<>();
        values.forEach(value -> entries.add(value.encode(ATTRIBUTE)));
        lacking.forEach(id -> entries.add(Ber.of(ATTRIBUTE_ERROR, status(CmipError.NO_SUCH_ATTRIBUTE), id.encode())));
        return new Answer(CmipError.GET_LIST_ERROR, GET_LIST_ERROR, subject.head(Ber.of(BODY, entries)));
    }

    public static Answer modified(Subject subject, List<AttributeValue> values) {
        return new Answer(null, SET_RESULT, subject.head(attributes(values)));
    }

    public static Answer notModified(Subject subject, Map<Modification, CmipError> faults) {
        List<Ber> entries = new ArrayList<>();
        faults.forEach((refused, status) -> entries.add(Ber.of(
                ATTRIBUTE_ERROR,
                status(status),
                refused.encodeOperator(),
                refused.attribute().encode(),
                refused.value())));
        return new Answer(CmipError.SET_LIST_ERROR, SET_LIST_ERROR, subject.head(Ber.of(BODY, entries)));
    }

    public static Answer acted(Subject subject, Identifier action, Ber reply) {
        Ber body = Ber.of(BODY, action.encode(Identifier.ACTION), Ber.of(Request.Action.INFORMATION, reply));
        return new Answer(null, ACTION_RESULT, subject.head(body));
    }

    /** The status is accessDenied, noSuchAction, noSuchArgument or invalidArgumentValue. */
    public static Answer notActed(Subject subject, Request.Action action, CmipError status) {
        Ber objectClass = subject.objectClass().encode();
        Ber type = action.type().encode(Identifier.ACTION);
        Ber alone = status == CmipError.NO_SUCH_ACTION ? Ber.sequence(objectClass, type) : null;
        Ber info = type;
        if (status == CmipError.NO_SUCH_ARGUMENT) {
            alone = Ber.of(0xA0, objectClass, type);
            info = Ber.of(0xA0, alone);
        } else if (status == CmipError.INVALID_ARGUMENT_VALUE) {
            alone = Ber.of(0xA0, type, Ber.explicit(Request.Action.INFORMATION, action.information()));
            info = Ber.of(0xA1, alone);
        }
        return new Answer(status, alone, ACTION_ERROR, subject.head(Ber.of(BODY, Ber.sequence(status(status), info))));
    }

    public static Answer deleted(Subject subject) {
        return new Answer(null, DELETE_RESULT, subject.head());
    }

    public static Answer notDeletable(Subject subject) {
        CmipError denied = CmipError.ACCESS_DENIED;
        return new Answer(denied, null, DELETE_ERROR, subject.head(Ber.of(BODY, status(denied))));
    }

    /** processingFailure, with a specific error and its information. */
    public static Answer failed(Subject subject, Identifier specificError, Ber information) {
        Ber specific = Ber.of(SPECIFIC_ERROR, Ber.sequence(specificError.encodePlain(), information));
        return new Answer(CmipError.PROCESSING_FAILURE, PROCESSING_FAILURE, subject.head(specific));
    }

    public Rose alone(long invokeId, Operation operation) {
        return error == null
                ? new Rose.Result(invokeId, operation.code(), alone)
                : new Rose.Failure(invokeId, error, alone);
    }

    public Rose linked(long ownId, long invokeId) {
        return new Rose.Invoke(ownId, invokeId, Operation.LINKED_REPLY.code(), linked.as(linkedTag));
    }

    private static Ber attributes(List<AttributeValue> values) {
        return Ber.of(BODY, values, (AttributeValue value) -> value.encode());
    }

    private static Ber status(CmipError status) {
        return Ber.enumerated(status.code());
    }
}

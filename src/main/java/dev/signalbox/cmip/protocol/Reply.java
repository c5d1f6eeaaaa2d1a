package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A manager's reading of what an agent said about one object, or about a whole operation.
 *
 * @param subject null if the agent left it out
 */
public record Reply(@Nullable Subject subject, List<AttributeValue> attributes, List<Fault> faults) {
    /**
     * One error.
     *
     * @param about the attribute, action or class that it concerns
     * @param detail a processing failure's specific information
     */
    public record Fault(
            CmipError error,
            @Nullable Identifier about,
            @Nullable Ber detail) {}

    public static Reply ofResult(Operation operation, Ber result) throws MalformedPdu {
        Ber body = operation == Operation.CONFIRMED_ACTION ? null : result.find(Answer.BODY);
        return new Reply(
                Subject.in(result), body == null ? List.of() : body.members(AttributeValue::decode), List.of());
    }

    public static Reply ofLinked(Ber reply) throws MalformedPdu {
        return switch (reply.tag()) {
            case Answer.GET_RESULT, Answer.SET_RESULT, Answer.DELETE_RESULT -> ofResult(Operation.GET, reply);
            case Answer.ACTION_RESULT -> ofResult(Operation.CONFIRMED_ACTION, reply);
            case Answer.GET_LIST_ERROR, Answer.SET_LIST_ERROR -> ofListError(reply);
            case Answer.PROCESSING_FAILURE -> ofError(CmipError.PROCESSING_FAILURE, reply);
            case Answer.ACTION_ERROR ->
                failed(
                        Subject.in(reply),
                        status(reply.require("error", Answer.BODY).inner()),
                        null,
                        null);
            case Answer.DELETE_ERROR ->
                failed(Subject.in(reply), status(reply.require("error", Answer.BODY)), null, null);
            default -> throw reply.unexpected("a linked reply");
        };
    }

    public static Reply ofError(CmipError error, @Nullable Ber parameter) throws MalformedPdu {
        if (parameter == null) {
            return failed(null, error, null, null);
        }
        return switch (error) {
            case GET_LIST_ERROR, SET_LIST_ERROR -> ofListError(parameter);
            case PROCESSING_FAILURE -> {
                Ber specific = parameter
                        .require("specific error", Answer.SPECIFIC_ERROR)
                        .inner();
                yield failed(Subject.in(parameter), error, null, specific.member(1, "error information"));
            }
            case NO_SUCH_OBJECT_CLASS, NO_SUCH_ATTRIBUTE -> failed(null, error, Identifier.decode(parameter), null);
            case INVALID_ATTRIBUTE_VALUE ->
                failed(null, error, AttributeValue.decode(parameter).id(), null);
            case MISSING_ATTRIBUTE_VALUE ->
                new Reply(null, List.of(), parameter.members(id -> new Fault(error, Identifier.decode(id), null)));
            default -> failed(null, error, null, null);
        };
    }

    private static Reply ofListError(Ber error) throws MalformedPdu {
        List<AttributeValue> attributes = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (Ber entry : error.require("attribute list", Answer.BODY).members()) {
            if (entry.tag() == Answer.ATTRIBUTE) {
                attributes.add(AttributeValue.decode(entry));
            } else {
                CmipError status = status(entry);
                List<Ber> members = entry.members();
                faults.add(new Fault(
                        status,
                        Modification.decode(members.subList(1, members.size())).attribute(),
                        null));
            }
        }
        return new Reply(Subject.in(error), attributes, faults);
    }

    private static CmipError status(Ber holder) throws MalformedPdu {
        return CmipError.of(holder.member(0, "error status").asLong());
    }

    private static Reply failed(
            @Nullable Subject subject, CmipError error, @Nullable Identifier about, @Nullable Ber detail) {
        return new Reply(subject, List.of(), List.of(new Fault(error, about, detail)));
    }
}

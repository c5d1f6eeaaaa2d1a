package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The argument of an operation that a manager invokes on managed objects. */
public sealed interface Request {
    /** Holds what is an operation's own, after the selection. */
    int BODY = 0xAC;

    /** The confirmed form of the operation. */
    Operation operation();

    Ber encode();

    /** Refuses an operation that takes no such argument. A bad scope or filter is a CMIP error. */
    static Request decode(Operation operation, Ber argument) throws MalformedPdu, CmipException {
        argument.expect(Ber.SEQUENCE, "an argument");
        return switch (operation) {
            case GET -> {
                Ber attributes = argument.find(BODY);
                List<Identifier> listed = attributes == null ? null : attributes.members(Identifier::decode);
                yield new Get(Selection.decode(argument), listed);
            }
            case SET, CONFIRMED_SET -> {
                List<Modification> modifications =
                        argument.require("modifications", BODY).members(Modification::decode);
                yield new Modify(Selection.decode(argument), modifications);
            }
            case ACTION, CONFIRMED_ACTION -> {
                Ber info = argument.require("action", BODY);
                Identifier type = Identifier.in(info, Identifier.ACTION, "action type");
                yield new Action(Selection.decode(argument), type, info.find(Ber::inner, Action.INFORMATION));
            }
            case CREATE -> Create.decode(argument);
            case DELETE -> new Delete(Selection.decode(argument));
            case EVENT_REPORT, CONFIRMED_EVENT_REPORT, LINKED_REPLY, CANCEL_GET ->
                throw new MalformedPdu(operation + " is not asked of a managed object");
        };
    }

    /** M-GET. With no list it reads every attribute. */
    record Get(Selection selection, @Nullable List<Identifier> attributes) implements Request {
        @Override
        public Operation operation() {
            return Operation.GET;
        }

        @Override
        public Ber encode() {
            return selection.encode(
                    attributes == null ? null : Ber.of(BODY, attributes, (Identifier id) -> id.encode()));
        }
    }

    /** M-SET. */
    record Modify(Selection selection, List<Modification> modifications) implements Request {
        @Override
        public Operation operation() {
            return Operation.CONFIRMED_SET;
        }

        @Override
        public Ber encode() {
            return selection.encode(Ber.of(BODY, modifications, Modification::encode));
        }
    }

    /** M-ACTION. */
    record Action(
            Selection selection, Identifier type, @Nullable Ber information) implements Request {
        static final int INFORMATION = 0xA4;

        @Override
        public Operation operation() {
            return Operation.CONFIRMED_ACTION;
        }

        @Override
        public Ber encode() {
            return selection.encode(
                    Ber.of(BODY, type.encode(Identifier.ACTION), Ber.explicit(INFORMATION, information)));
        }
    }

    /** M-DELETE. */
    record Delete(Selection selection) implements Request {
        @Override
        public Operation operation() {
            return Operation.DELETE;
        }

        @Override
        public Ber encode() {
            return selection.encode(null);
        }
    }

    /** M-CREATE. It names the new object, or its superior, or neither; names are kept as they were sent. */
    record Create(
            Identifier objectClass,
            @Nullable Ber instance,
            @Nullable Ber superior,
            @Nullable Ber reference,
            List<AttributeValue> attributes)
            implements Request {
        private static final int REFERENCE = 0xA6;
        private static final int ATTRIBUTES = 0xA7;
        private static final int SUPERIOR = 0xA8;

        private static Create decode(Ber argument) throws MalformedPdu {
            Ber attributes = argument.find(ATTRIBUTES);
            return new Create(
                    Identifier.in(argument, Identifier.CLASS_OR_ATTRIBUTE, "class"),
                    Name.in(argument),
                    argument.find(Ber::inner, SUPERIOR),
                    argument.find(Ber::inner, REFERENCE),
                    attributes == null ? List.of() : attributes.members(AttributeValue::decode));
        }

        @Override
        public Operation operation() {
            return Operation.CREATE;
        }

        @Override
        public Ber encode() {
            return Ber.sequence(
                    objectClass.encode(),
                    instance,
                    Ber.explicit(SUPERIOR, superior),
                    Ber.explicit(REFERENCE, reference),
                    attributes.isEmpty()
                            ? null
                            : Ber.of(ATTRIBUTES, attributes, (AttributeValue each) -> each.encode()));
        }
    }
}

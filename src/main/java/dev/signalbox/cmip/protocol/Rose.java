package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The four APDUs of remote operations, as CMIP uses them. */
public sealed interface Rose {
    Ber encode();

    static Rose decode(Ber apdu) throws MalformedPdu {
        return switch (apdu.tag()) {
            case Invoke.TAG -> Invoke.decode(apdu);
            case Result.TAG -> Result.decode(apdu);
            case Failure.TAG -> new Failure(invokeId(apdu), code(apdu.member(1, "error")), optional(apdu, 2));
            case Reject.TAG -> Reject.decode(apdu);
            default -> throw apdu.unexpected("a ROSE APDU");
        };
    }

    private static long invokeId(Ber apdu) throws MalformedPdu {
        return apdu.member(0, "invoke identifier")
                .expect(Ber.INTEGER, "an invoke identifier")
                .asLong();
    }

    /** CMIP has only local codes, so a global one reads as a local one that nothing uses. */
    private static long code(Ber code) throws MalformedPdu {
        return code.tag() == Ber.OID
                ? -1
                : code.expect(Ber.INTEGER, "an operation or error code").asLong();
    }

    private static @Nullable Ber optional(Ber apdu, int index) throws MalformedPdu {
        List<Ber> members = apdu.members();
        return index < members.size() ? members.get(index) : null;
    }

    record Invoke(
            long id,
            @Nullable Long linkedId,
            long operation,
            @Nullable Ber argument) implements Rose {
        private static final int TAG = 0xA1;
        private static final int LINKED_ID = 0x80;

        public Invoke(long id, Operation operation, Ber argument) {
            this(id, null, operation.code(), argument);
        }

        private static Invoke decode(Ber apdu) throws MalformedPdu {
            Ber second = apdu.member(1, "operation");
            Long linkedId = second.tag() == LINKED_ID ? Long.valueOf(second.asLong()) : null;
            int index = linkedId == null ? 1 : 2;
            return new Invoke(
                    invokeId(apdu), linkedId, code(apdu.member(index, "operation")), optional(apdu, index + 1));
        }

        @Override
        public Ber encode() {
            Ber linked = linkedId == null ? null : Ber.integer(linkedId).as(LINKED_ID);
            return Ber.of(TAG, Ber.integer(id), linked, Ber.integer(operation), argument);
        }
    }

    /** With no value, it holds the invoke identifier alone. */
    record Result(long id, long operation, @Nullable Ber value) implements Rose {
        private static final int TAG = 0xA2;

        public static Result empty(long id) {
            return new Result(id, 0, null);
        }

        private static Result decode(Ber apdu) throws MalformedPdu {
            Ber body = optional(apdu, 1);
            return body == null || body.members().isEmpty()
                    ? empty(invokeId(apdu))
                    : new Result(invokeId(apdu), code(body.member(0, "operation")), optional(body, 1));
        }

        @Override
        public Ber encode() {
            return Ber.of(TAG, Ber.integer(id), value == null ? null : Ber.sequence(Ber.integer(operation), value));
        }
    }

    /** Return error. */
    record Failure(long id, long error, @Nullable Ber parameter) implements Rose {
        private static final int TAG = 0xA3;

        public Failure(long id, CmipError error, @Nullable Ber parameter) {
            this(id, error.code(), parameter);
        }

        @Override
        public Ber encode() {
            return Ber.of(TAG, Ber.integer(id), Ber.integer(error), parameter);
        }
    }

    record Reject(@Nullable Long id, Problem problem) implements Rose {
        private static final int TAG = 0xA4;

        /** The answer to an APDU that {@link Rose#decode} refused; none to a reject, lest two ends trade them for ever. */
        public static Optional<Reject> of(Ber refused) {
            if (refused.tag() == TAG) {
                return Optional.empty();
            }
            if (refused.tag() < Invoke.TAG || refused.tag() > TAG) {
                return Optional.of(new Reject(null, Problem.UNRECOGNIZED_APDU));
            }
            try {
                return Optional.of(new Reject(invokeId(refused), Problem.MISTYPED_APDU));
            } catch (MalformedPdu e) {
                return Optional.of(new Reject(null, Problem.MISTYPED_APDU));
            }
        }

        private static Reject decode(Ber apdu) throws MalformedPdu {
            Long id = apdu.member(0, "invoke identifier").equals(Ber.NULL) ? null : Long.valueOf(invokeId(apdu));
            Ber problem = apdu.member(1, "problem");
            return new Reject(
                    id,
                    Arrays.stream(Problem.values())
                            .filter(known -> known.encode().equals(problem))
                            .findFirst()
                            .orElse(Problem.BADLY_STRUCTURED_APDU));
        }

        @Override
        public Ber encode() {
            return Ber.of(TAG, id == null ? Ber.NULL : Ber.integer(id), problem.encode());
        }
    }

    /** Why an APDU is rejected. */
    enum Problem {
        UNRECOGNIZED_APDU(0x80, 0),
        MISTYPED_APDU(0x80, 1),
        BADLY_STRUCTURED_APDU(0x80, 2),
        DUPLICATE_INVOCATION(0x81, 0),
        UNRECOGNIZED_OPERATION(0x81, 1),
        MISTYPED_ARGUMENT(0x81, 2),
        RESOURCE_LIMITATION(0x81, 3),
        RELEASE_IN_PROGRESS(0x81, 4),
        UNRECOGNIZED_LINKED_ID(0x81, 5),
        RESULT_OF_NO_INVOCATION(0x82, 0),
        ERROR_OF_NO_INVOCATION(0x83, 0);

        private final int tag;
        private final int code;

        Problem(int tag, int code) {
            this.tag = tag;
            this.code = code;
        }

        private Ber encode() {
            return Ber.integer(code).as(tag);
        }
    }
}

package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of an M-SET. The operator stays a number, since an unknown one is given back in the error. */
public record Modification(
        long operator, Identifier attribute, @Nullable Ber value) {
    public static final int REPLACE = 0;
    public static final int ADD_VALUES = 1;
    public static final int REMOVE_VALUES = 2;
    public static final int SET_TO_DEFAULT = 3;

    private static final int OPERATOR = 0x82;

    static Modification decode(Ber entry) throws MalformedPdu {
        return decode(entry.expect(Ber.SEQUENCE, "a modification").members());
    }

    static Modification decode(List<Ber> members) throws MalformedPdu {
        int index = !members.isEmpty() && members.get(0).tag() == OPERATOR ? 1 : 0;
        if (index >= members.size()) {
            throw new MalformedPdu("a modification names no attribute");
        }
        return new Modification(
                index == 0 ? REPLACE : members.get(0).asLong(),
                Identifier.decode(members.get(index)),
                index + 1 < members.size() ? members.get(index + 1) : null);
    }

    Ber encode() {
        return Ber.sequence(operator == REPLACE ? null : encodeOperator(), attribute.encode(), value);
    }

    Ber encodeOperator() {
        return Ber.integer(operator).as(OPERATOR);
    }
}

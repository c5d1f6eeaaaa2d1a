package dev.signalbox.cmip.protocol;

import dev.signalbox.wire.MalformedPdu;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** CMIP's errors. The statuses inside list errors and action errors share their numbers. */
public enum CmipError {
    NO_SUCH_OBJECT_CLASS(0),
    NO_SUCH_OBJECT_INSTANCE(1),
    ACCESS_DENIED(2),
    SYNC_NOT_SUPPORTED(3),
    INVALID_FILTER(4),
    NO_SUCH_ATTRIBUTE(5),
    INVALID_ATTRIBUTE_VALUE(6),
    GET_LIST_ERROR(7),
    SET_LIST_ERROR(8),
    NO_SUCH_ACTION(9),
    PROCESSING_FAILURE(10),
    DUPLICATE_MANAGED_OBJECT_INSTANCE(11),
    NO_SUCH_REFERENCE_OBJECT(12),
    NO_SUCH_EVENT_TYPE(13),
    NO_SUCH_ARGUMENT(14),
    INVALID_ARGUMENT_VALUE(15),
    INVALID_SCOPE(16),
    INVALID_OBJECT_INSTANCE(17),
    MISSING_ATTRIBUTE_VALUE(18),
    CLASS_INSTANCE_CONFLICT(19),
    COMPLEXITY_LIMITATION(20),
    MISTYPED_OPERATION(21),
    NO_SUCH_INVOKE_ID(22),
    OPERATION_CANCELLED(23),
    /** Only a status: the attribute does not allow this modification. */
    INVALID_OPERATION(24),
    /** Only a status: there is no such modify operator. */
    INVALID_OPERATOR(25);

    private final int code;

    CmipError(int code) {
        this.code = code;
    }

    public static CmipError of(long code) throws MalformedPdu {
        return Arrays.stream(values())
                .filter(known -> known.code == code)
                .findFirst()
                .orElseThrow(() -> new MalformedPdu("CMIP has no error " + code));
    }

    public int code() {
        return code;
    }

    /** As X.711 spells it. */
    public String label() {
        return Pattern.compile("_(.)")
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
    }
}

package dev.signalbox.atm.q2931;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The cause values that we send or can name. The last two appear only inside a Crankback element. */
public enum CauseCode {
    UNALLOCATED_NUMBER(1),
    NO_ROUTE_TO_DESTINATION(3),
    NORMAL_CLEARING(16),
    USER_BUSY(17),
    NO_ANSWER(19),
    CALL_REJECTED(21),
    DESTINATION_OUT_OF_ORDER(27),
    RESPONSE_TO_STATUS_ENQUIRY(30),
    NORMAL_UNSPECIFIED(31),
    SOFT_PVC_ENDPOINT_UNAVAILABLE(34),
    REQUESTED_CHANNEL_UNAVAILABLE(35),
    CHANNEL_ASSIGNMENT_FAILURE(36),
    CELL_RATE_UNAVAILABLE(37),
    NETWORK_OUT_OF_ORDER(38),
    TEMPORARY_FAILURE(41),
    NO_CHANNEL_AVAILABLE(45),
    RESOURCE_UNAVAILABLE(47),
    QUALITY_OF_SERVICE_UNAVAILABLE(49),
    FACILITY_NOT_SUBSCRIBED(50),
    SERVICE_UNAVAILABLE(63),
    BEARER_CAPABILITY_NOT_IMPLEMENTED(65),
    FACILITY_NOT_IMPLEMENTED(69),
    UNSUPPORTED_TRAFFIC_COMBINATION(73),
    INVALID_CALL_REFERENCE(81),
    NO_SUCH_CHANNEL(82),
    MANDATORY_ELEMENT_MISSING(96),
    UNKNOWN_MESSAGE(97),
    UNKNOWN_ELEMENT(99),
    INVALID_ELEMENT(100),
    WRONG_CALL_STATE(101),
    TIMER_EXPIRY(102),
    PROTOCOL_ERROR(111),
    NEXT_NODE_UNREACHABLE(128),
    NOT_MY_NODE_ID(160);

    private static final Map<Integer, String> WORDS = Arrays.stream(values())
            .collect(Collectors.toMap(
                    CauseCode::value,
                    code -> code.name()
                            .toLowerCase(Locale.ROOT)
                            .replace('_', ' ')
                            .replace("pvc", "PVC")));

    private final int value;

    CauseCode(int value) {
        this.value = value;
    }

    public int value() {
        return value;
    }

    public static String describe(int value) {
        return WORDS.getOrDefault(value, "unlisted cause");
    }
}

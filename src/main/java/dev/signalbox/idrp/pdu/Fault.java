package dev.signalbox.idrp.pdu;

import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.wire.Octets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The reasons for an ERROR, with their code and subcode (6.4). */
public enum Fault {
    UNSUPPORTED_VERSION(1, 1),
    BAD_MAX_PDU_SIZE(1, 2),
    BAD_PEER_RD(1, 3),
    UNSUPPORTED_AUTHENTICATION_CODE(1, 4),
    AUTHENTICATION_FAILURE(1, 5),
    BAD_RIB_ATTS_SET(1, 6),
    CONFEDERATION_MISMATCH(1, 7),
    MALFORMED_ATTRIBUTE_LIST(2, 1),
    UNRECOGNIZED_WELL_KNOWN_ATTRIBUTE(2, 2),
    MISSING_WELL_KNOWN_ATTRIBUTE(2, 3),
    ATTRIBUTE_FLAGS(2, 4),
    ATTRIBUTE_LENGTH(2, 5),
    RD_ROUTING_LOOP(2, 6),
    INVALID_NEXT_HOP(2, 7),
    OPTIONAL_ATTRIBUTE(2, 8),
    INVALID_REACHABILITY(2, 9),
    MISCONFIGURED_CONFEDERATIONS(2, 10),
    MALFORMED_NLRI(2, 11),
    DUPLICATED_ATTRIBUTES(2, 12),
    ILLEGAL_RD_PATH_SEGMENT(2, 13),
    HOLD_TIMER_EXPIRED(3, 0),
    /** Its subcode is made from the BISPDU and the state: see {@link #outOfTurn}. */
    FSM(4, 0),
    INVALID_OPCODE(5, 1),
    UNSUPPORTED_RIB_ATTS(5, 2);

    private final int code;
    private final int subcode;

    Fault(int code, int subcode) {
        this.code = code;
        this.subcode = subcode;
    }

    public static ProtocolViolation outOfTurn(BispduType received, ConnectionState state) {
        return new ProtocolViolation(
                new ErrorReport(FSM.code, (received.code() << 4) | state.wireCode(), Octets.EMPTY));
    }

    /** The error in words, such as "2/6 (rd routing loop)". */
    static String describe(int code, int subcode) {
        return Arrays.stream(values())
                .filter(fault -> fault.code == code && (fault == FSM || fault.subcode == subcode))
                .map(fault -> " (" + fault.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ")")
                .collect(Collectors.joining("", code + "/" + subcode, ""));
    }

    public ProtocolViolation violation() {
        return violation(Octets.EMPTY);
    }

    public ProtocolViolation violation(Octets data) {
        return new ProtocolViolation(new ErrorReport(code, subcode, data));
    }
}

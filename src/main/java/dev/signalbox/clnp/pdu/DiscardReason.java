package dev.signalbox.clnp.pdu;

import java.util.Arrays;

/** Why a PDU was dropped, as an error report gives it. */
public enum DiscardReason {
    UNSPECIFIED(0x00, "no reason given"),
    PROCEDURE_ERROR(0x01, "protocol procedure error"),
    BAD_CHECKSUM(0x02, "incorrect checksum"),
    CONGESTION(0x03, "congestion"),
    HEADER_SYNTAX(0x04, "header syntax error"),
    SEGMENTATION_NEEDED(0x05, "segmentation needed but not permitted"),
    INCOMPLETE(0x06, "incomplete PDU"),
    DUPLICATE_OPTION(0x07, "duplicate option"),
    UNREACHABLE(0x80, "destination unreachable"),
    UNKNOWN_ADDRESS(0x81, "destination address unknown"),
    LIFETIME_EXPIRED(0xa0, "lifetime expired in transit"),
    REASSEMBLY_EXPIRED(0xa1, "lifetime expired during reassembly"),
    UNSUPPORTED_OPTION(0xb0, "unsupported option"),
    UNSUPPORTED_VERSION(0xb1, "unsupported protocol version"),
    UNSUPPORTED_SECURITY(0xb2, "unsupported security option"),
    UNSUPPORTED_SOURCE_ROUTE(0xb3, "unsupported source routing option"),
    UNSUPPORTED_ROUTE_RECORD(0xb4, "unsupported route recording option"),
    REASSEMBLY_INTERFERENCE(0xc0, "reassembly interference");

    private final int code;
    private final String words;

    DiscardReason(int code, String words) {
        this.code = code;
        this.words = words;
    }

    public int code() {
        return code;
    }

    public String words() {
        return words;
    }

    /** A code that we do not know reads as unspecified. */
    public static DiscardReason ofCode(int code) {
        return Arrays.stream(values())
                .filter(reason -> reason.code == code)
                .findFirst()
                .orElse(UNSPECIFIED);
    }
}
